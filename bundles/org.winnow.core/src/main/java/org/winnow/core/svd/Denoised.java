package org.winnow.core.svd;

import java.util.List;

/**
 * A denoised spectrum and how it was made. In log mode, sigma and the singular values are those of
 * the natural logarithm.
 *
 * @param sigma the estimated standard deviation of the noise
 * @param trendDegree of the polynomial that was taken out first and put back after; 0 for none
 * @param whiteResidual false if what was removed holds more than the noise explains
 * @param components the kept components and then the leading dropped ones
 */
public record Denoised(
    double[] values,
    int rows,
    int rank,
    double sigma,
    int trendDegree,
    boolean whiteResidual,
    List<Component> components) {

  /** The same result with other values, and its sizes in another unit. */
  Denoised with(double[] otherValues, double unit) {
    List<Component> scaled =
        components.stream().map(c -> new Component(c.singularValue() * unit, c.nmtv())).toList();
    return new Denoised(otherValues, rows, rank, sigma * unit, trendDegree, whiteResidual, scaled);
  }
}
