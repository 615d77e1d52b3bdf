package org.winnow.core.particles;

/**
 * Sticks in floats, whose sums are as precise as the values were.
 *
 * <p>A row is too short for a vectorised loop to pay. So a block of rows is reduced by folding its
 * later half onto its earlier half, again and again. HotSpot vectorises only loops that index all
 * their arrays alike, which is why the later half is copied first.
 */
final class FloatSticks implements StickMatrix {
  private static final int RUN_VALUES = 2048;

  private final float[] values;
  private final int width;
  private final int bins;
  private final float[] folded;
  private final float[] other;

  FloatSticks(float[] values, int bins) {
    this.values = values;
    this.bins = bins;
    width = values.length / Math.max(1, bins);
    folded = new float[values.length];
    other = new float[values.length];
  }

  @Override
  public int bins() {
    return bins;
  }

  @Override
  public double at(int bin, int column) {
    return values[bin * width + column];
  }

  @Override
  public void addColumn(int column, double zero, double factor, double[] sums) {
    // Most values are zeros, and each conversion to a double waits for the one before it.
    double ofNothing = (0 - zero) * factor;
    for (int bin = 0, at = column; bin < sums.length; bin++, at += width) {
      float value = values[at];
      sums[bin] += value == 0 ? ofNothing : (value - zero) * factor;
    }
  }

  @Override
  public Sums sums(int offset, int window) {
    loadDifferences(offset, window, offset);
    double[] first = total(window);
    loadDifferences(offset, window, offset);
    square(folded, window * width);
    double[] squares = total(window);
    loadDifferences(bins - window, window, offset);
    double[] last = total(window);
    return new Sums(first, squares, last, highest(offset));
  }

  /** Some rows, each less the row {@code origin}. */
  private void loadDifferences(int from, int rows, int origin) {
    int length = rows * width;
    System.arraycopy(values, from * width, folded, 0, length);
    System.arraycopy(values, origin * width, other, 0, width);
    for (int filled = width; filled < length; filled *= 2) {
      System.arraycopy(other, 0, other, filled, Math.min(filled, length - filled));
    }
    add(folded, -1, other, length);
  }

  private double[] total(int rows) {
    for (int left = rows; left > 1; left -= left / 2) {
      add(folded, 1, other, copyLaterHalf(left));
    }
    return firstRow();
  }

  /** In runs of rows that stay in the fastest cache. A row that is met twice does no harm. */
  private double[] highest(int from) {
    int run = Math.min(bins - from, Math.max(1, RUN_VALUES / Math.max(1, width)));
    System.arraycopy(values, from * width, folded, 0, run * width);
    for (int bin = from; bin < bins; bin += run) {
      int length = Math.min(run, bins - bin) * width;
      System.arraycopy(values, bin * width, other, 0, length);
      raise(folded, other, length);
    }
    for (int left = run; left > 1; left -= left / 2) {
      raise(folded, other, copyLaterHalf(left));
    }
    return firstRow();
  }

  /** Returns the number of values copied. */
  private int copyLaterHalf(int rows) {
    int length = rows / 2 * width;
    System.arraycopy(folded, rows * width - length, other, 0, length);
    return length;
  }

  private double[] firstRow() {
    double[] row = new double[width];
    for (int i = 0; i < row.length; i++) {
      row[i] = folded[i];
    }
    return row;
  }

  private static void add(float[] sums, float sign, float[] terms, int length) {
    for (int i = 0; i < length; i++) {
      sums[i] += sign * terms[i];
    }
  }

  private static void square(float[] terms, int length) {
    for (int i = 0; i < length; i++) {
      terms[i] *= terms[i];
    }
  }

  /** The product with zero is NaN for an infinity of either sign, which marks the column. */
  private static void raise(float[] highest, float[] rivals, int length) {
    for (int i = 0; i < length; i++) {
      highest[i] = Math.max(highest[i], rivals[i]) + rivals[i] * 0f;
    }
  }
}
