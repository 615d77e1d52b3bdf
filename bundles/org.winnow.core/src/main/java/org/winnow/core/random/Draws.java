package org.winnow.core.random;

import java.util.SplittableRandom;
import org.apache.commons.math3.special.Gamma;

/** A seeded stream of random variates. One instance serves one thread. */
public final class Draws {
  private static final double LARGE_POISSON_MEAN = 10;

  private final SplittableRandom random;

  public Draws(long seed) {
    random = new SplittableRandom(seed);
  }

  /** 64 random bits. */
  public long bits() {
    return random.nextLong();
  }

  /** Uniform in [0, 1). */
  public double uniform() {
    return random.nextDouble();
  }

  public double uniform(double low, double high) {
    return low + (high - low) * uniform();
  }

  /** A whole number from 0 to {@code bound - 1}. */
  public int index(int bound) {
    return random.nextInt(bound);
  }

  /** Standard normal. */
  public double normal() {
    return random.nextGaussian();
  }

  /** Exponential with mean 1. */
  public double exponential() {
    return random.nextExponential();
  }

  public long poisson(double mean) {
    if (mean >= LARGE_POISSON_MEAN) {
      return poissonByRejection(mean);
    }
    long count = 0;
    for (double clock = exponential(); clock < mean; clock += exponential()) {
      count++;
    }
    return count;
  }

  /** Transformed rejection with squeeze (Hörmann, 1993). */
  private long poissonByRejection(double mean) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    double inverseAlpha = 1.1239 + 1.1328 / (b - 3.4);
    double squeeze = 0.9277 - 3.6224 / (b - 2);
    while (true) {
      double u = uniform() - 0.5;
      double v = uniform();
      double edge = 0.5 - Math.abs(u);
      long k = (long) Math.floor((2 * a / edge + b) * u + mean + 0.43);
      if (edge >= 0.07 && v <= squeeze) {
        return k;
      }
      if (k >= 0
          && (edge >= 0.013 || v <= edge)
          && Math.log(v * inverseAlpha / (a / (edge * edge) + b))
              <= k * Math.log(mean) - mean - Gamma.logGamma(k + 1.0)) {
        return k;
      }
    }
  }
}
