package org.winnow.core.peaks;

/**
 * Given the counts before it, a bin's count n is binomial: each of L live shots records with
 * probability 1 - exp(-x), for x ions per shot. The logarithm, n·ln(2·sinh(x/2)) - (L - n/2)·x, is
 * Poisson's for the live share of the bin plus a small term, and exactly Poisson's without dead
 * time.
 */
final class LiveShotLikelihood implements Likelihood {
  private final double[] counts;
  private final double[] live;

  /** Turns a cell's ions into x; zero where a shot can record several times in a bin. */
  private final double[] perShot;

  /** The inverse of the ions that would fit each cell best. It keeps the terms small. */
  private final double[] inverseBest;

  private final boolean binomial;

  LiveShotLikelihood(Window window) {
    counts = window.counts;
    live = window.live;
    binomial = window.deadTime.isBinomial();
    perShot = new double[counts.length];
    inverseBest = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      perShot[i] = binomial ? 1 / (window.deadTime.shots() * window.sizes[i]) : 0;
      inverseBest[i] = counts[i] > 1e6 ? live[i] / counts[i] : 1;
    }
  }

  @Override
  public double log(double[] ions) {
    double sum = 0;
    double previous = 1;
    double logarithm = 0;
    for (int i = 0; i < counts.length; i++) {
      double term = -live[i] * ions[i];
      if (counts[i] > 0) {
        // Logarithms take most of a fit's time, and a flat background repeats its value.
        double relative = ions[i] * inverseBest[i];
        if (relative != previous) {
          previous = relative;
          logarithm = Math.log(relative);
        }
        term += counts[i] * (binomial ? logarithm + excess(ions[i] * perShot[i]) : logarithm);
      }
      sum += term + counts[i];
    }
    return sum;
  }

  @Override
  public double[] score(double[] ions) {
    double[] score = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      double half = ions[i] * perShot[i] / 2;
      score[i] = counts[i] / ions[i] * (half > 1e-4 ? half / Math.tanh(half) : 1) - live[i];
    }
    return score;
  }

  @Override
  public double[] recorded(double[] ions) {
    double[] recorded = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      recorded[i] = live[i] * ions[i];
      if (binomial) {
        recorded[i] = (live[i] / perShot[i] + counts[i] / 2) * -Math.expm1(-ions[i] * perShot[i]);
      }
    }
    return recorded;
  }

  /** ln(sinh(x/2) / (x/2)). */
  private static double excess(double x) {
    double square = x * x;
    return x < 0.5
        ? square * (1.0 / 24 - square * (1.0 / 2880 - square * (1.0 / 181440)))
        : x / 2 + Math.log(-Math.expm1(-x) / x);
  }
}
