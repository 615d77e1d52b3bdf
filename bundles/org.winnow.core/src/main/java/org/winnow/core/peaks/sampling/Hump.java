package org.winnow.core.peaks.sampling;

import org.winnow.core.linalg.Cholesky;

/** The normal approximation of a part of a density, with its weight among the other parts. */
public record Hump(double weight, double[] centre, Cholesky covariance) {
  Hump weighted(double newWeight) {
    return new Hump(newWeight, centre, covariance);
  }
}
