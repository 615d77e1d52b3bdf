package org.winnow.core.particles;

/**
 * One particle's sticks as they were stored, {@code [bin][m/z]}. Floats stay floats, because
 * widening them all would cost as much as the rest of the analysis.
 */
public sealed interface StickMatrix permits FloatSticks, DoubleSticks {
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

  static StickMatrix of(double[][] values) {
    return new DoubleSticks(values);
  }

  int bins();

  double at(int bin, int column);

  /** Over {@code window} bins from the offset, as many at the end, and all from the offset on. */
  Sums sums(int offset, int window);
}
