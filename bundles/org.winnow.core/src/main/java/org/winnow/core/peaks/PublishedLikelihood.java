package org.winnow.core.peaks;

import java.util.Arrays;

/** Poisson counts about the paper's equation 10, corrected to give the ions that are recorded. */
final class PublishedLikelihood implements Likelihood {
  private final Window window;

  /** By lag in cells, and per shot. */
  private final double[] weights;

  PublishedLikelihood(Window window) {
    this.window = window;
    double blind = window.deadTime.bins() / window.binsPerCell;
    weights = new double[(int) Math.min(window.cells(), blind + 2)];
    Arrays.setAll(weights, lag -> DeadTime.weight(blind, lag) / window.deadTime.shots());
  }

  @Override
  public double log(double[] ions) {
    double[] recorded = recorded(ions);
    double sum = 0;
    for (int i = 0; i < recorded.length; i++) {
      double count = window.counts[i];
      sum += count - recorded[i] + (count > 0 ? count * Math.log(recorded[i] / count) : 0);
    }
    return sum;
  }

  @Override
  public double[] score(double[] ions) {
    double[] recorded = recorded(ions);
    double[] score = new double[ions.length];
    for (int i = 0; i < score.length; i++) {
      double surplus = window.counts[i] - recorded[i];
      score[i] += surplus / ions[i];
      for (int lag = 0; lag < weights.length; lag++) {
        score[Math.max(0, i - lag)] -= surplus * weights[lag];
      }
    }
    return score;
  }

  @Override
  public double[] recorded(double[] ions) {
    double[] recorded = new double[ions.length];
    for (int i = 0; i < recorded.length; i++) {
      double blinding = 0;
      for (int lag = 0; lag < weights.length; lag++) {
        blinding += weights[lag] * ions[Math.max(0, i - lag)];
      }
      recorded[i] = window.live[i] > 0 ? ions[i] * Math.exp(-blinding) : 0;
    }
    return recorded;
  }
}
