package org.winnow.core.particles;

import java.util.Arrays;

/**
 * One particle's sticks, seen in Hz with the duty cycle corrected and each m/z's baseline removed.
 * It is a view: the matrix is neither copied nor rescaled, since the correction is one factor for
 * each column.
 */
public final class ZeroedSticks {
  private final StickMatrix sticks;
  private final MassAxis axis;
  private final int offset;
  private final int window;

  // The three means are in the sticks' own unit; deviation and maximum are in Hz.
  private final double[] first;
  private final double[] last;
  private final double[] baseline;
  private final double[] deviation;
  private final double[] maximum;
  private final int[] rising;

  /** The air's columns are the fullest, and are measured only for those who ask. */
  private final boolean[] postponed;

  private int unusable;

  /** The sticks must {@link #fits fit}, and stay unchanged while the view is in use. */
  public ZeroedSticks(StickMatrix sticks, MassAxis axis) {
    this.sticks = sticks;
    this.axis = axis;
    offset = axis.options().binOffset();
    window = axis.options().baselineBins();
    StickMatrix.Sums sums = sticks.sums(offset, window, axis::isAnalysed);
    first = sums.first();
    last = sums.last();
    deviation = sums.firstSquares();
    maximum = sums.highest();
    baseline = new double[first.length];
    postponed = new boolean[first.length];
    int[] found = new int[first.length];
    int count = 0;
    for (int column = 0; column < first.length; column++) {
      if (!axis.isAnalysed(column) && !Double.isNaN(maximum[column])) {
        postponed[column] = true;
      } else if (isEmpty(column)) {
        deviation[column] = axis.options().leastDeviation();
      } else {
        finish(column);
        found[count] = column;
        count += maximum[column] > 0 ? 1 : 0;
      }
    }
    rising = Arrays.copyOf(found, count);
  }

  /** Whether there are enough bins for a baseline. */
  public static boolean fits(int bins, MassOptions options) {
    return options.baselineBins() <= bins - options.binOffset();
  }

  public MassAxis axis() {
    return axis;
  }

  public int bins() {
    return sticks.bins();
  }

  /** The mean of the first bins from the offset. */
  public double firstMean(int column) {
    catchUp(column);
    return first[column] * axis.hertzPerUnit(column);
  }

  public double lastMean(int column) {
    catchUp(column);
    return last[column] * axis.hertzPerUnit(column);
  }

  /** The standard deviation of the first bins from the offset, or the floor if that is more. */
  public double deviation(int column) {
    catchUp(column);
    return deviation[column];
  }

  /** NaN where the value is left out. */
  public double at(int bin, int column) {
    catchUp(column);
    double value = (sticks.at(bin, column) - baseline[column]) * axis.hertzPerUnit(column);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  public double[] profile(int column) {
    double[] profile = new double[bins()];
    Arrays.setAll(profile, bin -> at(bin, column));
    return profile;
  }

  /** The largest zeroed value from the offset on. */
  public double maximum(int column) {
    catchUp(column);
    return maximum[column];
  }

  /** The first bin that holds the {@link #maximum}; -1 if the column has no values. */
  public int maximumBin(int column) {
    return Waves.highest(profile(column), offset);
  }

  /** Infinite for a signal over a baseline without spread, and 0 for no signal at all. */
  public double snr(int column) {
    return maximum(column) == 0 ? 0 : maximum[column] / deviation[column];
  }

  public boolean isInProfile(int column) {
    return axis.isAerosol(column)
        && maximum[column] > axis.options().profileMultiple() * deviation[column];
  }

  /** Whether a place lies before the end of the first baseline, or after the start of the last. */
  public boolean isBaseline(double bin) {
    return bin < offset + window - 0.5 || bin > bins() - window - 0.5;
  }

  /** The columns with a value above their baseline, but for those that are never analysed. */
  int[] risingColumns() {
    return rising;
  }

  int unusable() {
    return unusable;
  }

  /** The sum of some columns' zeroed values in each bin, skipping those that are left out. */
  double[] sum(int[] columns) {
    double[] sum = new double[bins()];
    for (int column : columns) {
      sticks.addColumn(column, baseline[column], axis.hertzPerUnit(column), sum);
    }
    for (int bin = 0; bin < sum.length; bin++) {
      if (!Double.isFinite(sum[bin])) {
        int spoilt = bin;
        sum[bin] =
            Arrays.stream(columns)
                .mapToDouble(column -> at(spoilt, column))
                .filter(Double::isFinite)
                .sum();
      }
    }
    return sum;
  }

  private void catchUp(int column) {
    if (postponed[column]) {
      postponed[column] = false;
      measureWithGaps(column);
      convertToHertz(column);
    }
  }

  /** Whether both baselines and the maximum are zero, as they are for most m/z. */
  private boolean isEmpty(int column) {
    return maximum[column] == 0
        && deviation[column] == 0
        && first[column] == 0
        && last[column] == 0
        && sticks.at(offset, column) == 0;
  }

  /** Sums from a column's first value give a flat column a spread and a signal of exactly zero. */
  private void finish(int column) {
    double squares = deviation[column];
    boolean underflowed = squares < Float.MIN_NORMAL && first[column] != 0;
    if (Double.isFinite(maximum[column] + squares + last[column]) && !underflowed) {
      double origin = sticks.at(offset, column);
      deviation[column] = squares == 0 ? 0 : Spread.deviation(first[column], squares, window);
      first[column] = origin + first[column] / window;
      last[column] = origin + last[column] / window;
    } else {
      measureWithGaps(column);
    }
    convertToHertz(column);
  }

  private void convertToHertz(int column) {
    double hertz = axis.hertzPerUnit(column);
    baseline[column] = (first[column] + last[column]) / 2;
    deviation[column] = Math.max(deviation[column] * hertz, axis.options().leastDeviation());
    maximum[column] = (maximum[column] - baseline[column]) * hertz;
  }

  private void measureWithGaps(int column) {
    double[] raw = new double[bins()];
    Arrays.setAll(raw, bin -> sticks.at(bin, column));
    unusable += Waves.markUnusable(raw, offset);
    Spread start = Spread.of(raw, offset, offset + window);
    first[column] = start.mean();
    deviation[column] = start.deviation();
    last[column] = Spread.of(raw, bins() - window, bins()).mean();
    int top = Waves.highest(raw, offset);
    maximum[column] = top < 0 ? Double.NaN : raw[top];
  }
}
