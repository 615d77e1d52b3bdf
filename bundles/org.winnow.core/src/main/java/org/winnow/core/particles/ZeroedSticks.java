package org.winnow.core.particles;

import java.util.Arrays;

/**
 * One particle's sticks, {@code [bin][m/z]}, seen in Hz with the duty cycle corrected and each
 * m/z's baseline removed. It is a view: the matrix is neither copied nor rescaled, since the
 * correction is one factor per column.
 */
public final class ZeroedSticks {
  private final double[][] sticks;
  private final MassAxis axis;
  private final int offset;
  private final int window;
  private final double[] first;
  private final double[] last;
  private final double[] deviation;
  private final double[] highest;
  private int unusable;

  private ZeroedSticks(double[][] sticks, MassAxis axis) {
    this.sticks = sticks;
    this.axis = axis;
    offset = axis.options().binOffset();
    window = axis.options().baselineBins();
    first = new double[axis.size()];
    last = new double[axis.size()];
    deviation = new double[axis.size()];
    highest = sticks[offset].clone();
  }

  /** Whether there are enough bins for a baseline. */
  public static boolean fits(int bins, MassOptions options) {
    return options.baselineBins() <= bins - options.binOffset();
  }

  /** The sticks must {@link #fits fit}, and stay unchanged while the view is in use. */
  public static ZeroedSticks of(double[][] sticks, MassAxis axis) {
    ZeroedSticks zeroed = new ZeroedSticks(sticks, axis);
    zeroed.measure();
    return zeroed;
  }

  public MassAxis axis() {
    return axis;
  }

  public int bins() {
    return sticks.length;
  }

  /** The mean of the first bins from the offset. */
  public double firstMean(int column) {
    return first[column] * axis.hertzPerUnit(column);
  }

  public double lastMean(int column) {
    return last[column] * axis.hertzPerUnit(column);
  }

  /** The standard deviation of the first bins from the offset, or the floor if that is more. */
  public double deviation(int column) {
    return Math.max(deviation[column] * axis.hertzPerUnit(column), axis.options().leastDeviation());
  }

  /** NaN where the value is left out. */
  public double at(int bin, int column) {
    double value = zero(sticks[bin][column], column);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  public double[] profile(int column) {
    double[] profile = new double[bins()];
    Arrays.setAll(profile, bin -> at(bin, column));
    return profile;
  }

  /** The largest zeroed value from the offset on. */
  public double maximum(int column) {
    return zero(highest[column], column);
  }

  /** The first bin that holds the {@link #maximum}; -1 if the column has no values. */
  public int maximumBin(int column) {
    return Waves.highest(profile(column), offset);
  }

  /** Infinite for a signal over a baseline without spread, and 0 for no signal at all. */
  public double snr(int column) {
    return maximum(column) == 0 ? 0 : maximum(column) / deviation(column);
  }

  public boolean isInProfile(int column) {
    return axis.isAerosol(column)
        && maximum(column) > axis.options().profileMultiple() * deviation(column);
  }

  int unusable() {
    return unusable;
  }

  /** Adds a column's zeroed values, skipping those that are left out. */
  void addTo(double[] sum, int column) {
    double baseline = (first[column] + last[column]) / 2;
    double hertz = axis.hertzPerUnit(column);
    for (int bin = 0; bin < sum.length; bin++) {
      double value = (sticks[bin][column] - baseline) * hertz;
      if (Double.isFinite(value)) {
        sum[bin] += value;
      }
    }
  }

  private double zero(double value, int column) {
    return (value - (first[column] + last[column]) / 2) * axis.hertzPerUnit(column);
  }

  // Each loop over m/z below is one that HotSpot vectorises. Sums are taken from the first bin's
  // values, so that a flat column has a spread and a signal of exactly zero.
  private void measure() {
    double[] origin = sticks[offset];
    for (int bin = 0; bin < window; bin++) {
      addWithSquares(sticks[offset + bin], origin, first, deviation);
      add(sticks[bins() - window + bin], origin, last);
    }
    for (int bin = offset; bin < bins(); bin += 2) {
      raise(highest, sticks[bin], sticks[Math.min(bin + 1, bins() - 1)]);
    }
    for (int column = 0; column < first.length; column++) {
      if (Double.isFinite(highest[column])) {
        deviation[column] = Spread.deviation(first[column], deviation[column], window);
        first[column] = origin[column] + first[column] / window;
        last[column] = origin[column] + last[column] / window;
      } else {
        measureWithGaps(column);
      }
    }
  }

  private void measureWithGaps(int column) {
    double[] raw = new double[bins()];
    Arrays.setAll(raw, bin -> sticks[bin][column]);
    unusable += Waves.markUnusable(raw, offset);
    Spread start = Spread.of(raw, offset, offset + window);
    first[column] = start.mean();
    deviation[column] = start.deviation();
    last[column] = Spread.of(raw, bins() - window, bins()).mean();
    int top = Waves.highest(raw, offset);
    highest[column] = top < 0 ? Double.NaN : raw[top];
  }

  private static void addWithSquares(
      double[] row, double[] origin, double[] sums, double[] squares) {
    for (int i = 0; i < sums.length; i++) {
      double value = row[i] - origin[i];
      sums[i] += value;
      squares[i] += value * value;
    }
  }

  private static void add(double[] row, double[] origin, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += row[i] - origin[i];
    }
  }

  /** The product with zero is NaN for an infinity of either sign, which marks the column. */
  private static void raise(double[] highest, double[] one, double[] other) {
    for (int i = 0; i < highest.length; i++) {
      highest[i] = Math.max(highest[i], Math.max(one[i], other[i])) + (one[i] + other[i]) * 0.0;
    }
  }
}
