package org.winnow.core.peaks.sampling;

import org.winnow.core.linalg.Cholesky;

/** The running mean and covariance of weighted points (West, 1979). */
final class Moments {
  private final double[] mean;
  private final double[] offset;
  private final double[][] scatter;
  private double weight;

  /** Starts as if points of this total weight had been drawn from a normal distribution. */
  Moments(double[] centre, Cholesky covariance, double priorWeight) {
    int size = centre.length;
    mean = centre.clone();
    offset = new double[size];
    scatter = new double[size][size];
    weight = priorWeight;
    for (int column = 0; column < size; column++) {
      double[] unit = new double[size];
      unit[column] = 1;
      covariance.displace(new double[size], 1, unit, offset);
      spread(priorWeight);
    }
  }

  void add(double[] point, double pointWeight) {
    double share = pointWeight / (weight + pointWeight);
    for (int i = 0; i < mean.length; i++) {
      offset[i] = point[i] - mean[i];
      mean[i] += share * offset[i];
    }
    spread(weight * share);
    weight += pointWeight;
  }

  Hump hump() {
    double[][] covariance = new double[mean.length][mean.length];
    for (int i = 0; i < mean.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = scatter[i][j] / weight;
        covariance[j][i] = covariance[i][j];
      }
    }
    return new Hump(weight, mean.clone(), Cholesky.damped(covariance, 1e-10));
  }

  private void spread(double factor) {
    for (int i = 0; i < mean.length; i++) {
      for (int j = 0; j <= i; j++) {
        scatter[i][j] += factor * offset[i] * offset[j];
      }
    }
  }
}
