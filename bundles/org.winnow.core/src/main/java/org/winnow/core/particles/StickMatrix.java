package org.winnow.core.particles;

import java.util.function.IntPredicate;

/**
 * One particle's sticks as they were stored, {@code [bin][m/z]}. They are not widened to doubles,
 * which would cost more than the rest of the analysis. It is a view, for one thread.
 */
public sealed interface StickMatrix permits PackedSticks, ShortSticks, FloatSticks, DoubleSticks {
  /**
   * For each column, with sums taken from its value in the first bin that is looked at.
   *
   * @param highest NaN if the column holds anything that is not finite
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Sums(double[] first, double[] firstSquares, double[] last, double[] highest) {}

  static StickMatrix of(float[][] values) {
    return new FloatSticks(values);
  }

  /** Over one bin's values after another. */
  static StickMatrix of(short[] values, int bins, boolean signed) {
    return new ShortSticks(values, bins, signed);
  }

  static StickMatrix of(double[][] values) {
    return new DoubleSticks(values);
  }

  int bins();

  double at(int bin, int column);

  /** Adds (value - zero) * factor to each bin's sum. */
  void addColumn(int column, double zero, double factor, double[] sums);

  /** Over {@code window} bins from the offset, as many at the end, and all from the offset on. */
  Sums sums(int offset, int window);

  /** Likewise, but an unwanted column may be left at zero if all its values are finite. */
  default Sums sums(int offset, int window, IntPredicate wanted) {
    return sums(offset, window);
  }
}
