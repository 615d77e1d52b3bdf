package org.winnow.core.interferogram;

/**
 * A spectrum from zero to the Nyquist frequency. A cosine of amplitude A gives a line of area A,
 * with frequency in cycles per sample.
 *
 * @param phase in radians
 * @param centre the sample of zero path difference
 * @param reach the longest path difference used, in samples
 * @param shortSide the samples on the shorter side of the centre
 */
public record Transformed(
    double[] intensity,
    double[] phase,
    int centre,
    TransformOptions.Sides sides,
    int reach,
    int shortSide) {
  /** In cycles per sample. */
  public double frequency(int bin) {
    return 0.5 * bin / (intensity.length - 1);
  }
}
