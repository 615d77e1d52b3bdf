package org.winnow.core.svd;

import java.util.Arrays;
import org.winnow.core.stats.Robust;
import org.winnow.core.stats.Sums;

/**
 * The noise under a spectrum, estimated without denoising it. Its power at angular frequency ω is
 * variance·(1 + 2·correlation·cos ω), and never below the floor.
 *
 * @param correlation between neighbours, as a tapered transform or a slow amplifier leaves it
 * @param points how many points' worth of noise there is: fewer where it gathers under peaks
 */
record Noise(double variance, double correlation, double floor, double points) {
  private static final int BLOCK = 32;

  /** Differences beyond this many local standard deviations are signal: a step or a spike. */
  private static final double OUTLIER = 4.5;

  /** The lesser of two noisy estimates runs low, unless the coarser one must be clearly less. */
  private static final double FLOOR_ALLOWANCE = 1.1;

  /** The mean square over the squared mean of the blocks' variances, when the noise is even. */
  private static final double EVEN_SCATTER = 1.25;

  /** The natural logarithm of the odds against noise passing the {@link #edge}. */
  private static final double LOG_ODDS = 7;

  static Noise of(double[] x) {
    double[] local = localVariances(x);
    double mean = Sums.mean(local);
    double scatter = mean > 0 ? Sums.dot(local, local) / (local.length * mean * mean) : 1;
    double points = x.length / Math.max(1, scatter / EVEN_SCATTER);
    // Below this the eigenvalues are round-off.
    double least = 1e-13 * Sums.dot(x, x) / x.length;
    // Differences overlook sparse signal and short-time spectra overlook fast signal; whatever
    // either one fails to overlook can only add.
    double white = Math.max(least, Math.min(mean, ShortTimeSpectra.floor(x) * FLOOR_ALLOWANCE));
    return ShortTimeSpectra.correlatedNoise(x)
        .map(shape -> new Noise(shape.variance(), shape.correlation(), white, points))
        .orElse(new Noise(white, 0, white, points));
  }

  /**
   * How many times the typical eigenvalue of white noise the largest of {@code contenders} seldom
   * exceeds. Each is like a χ² variable with 2n/m degrees of freedom.
   */
  static double edge(double points, int rows, double contenders) {
    double spread = (Math.log(contenders) + Math.min(LOG_ODDS, Math.log(points))) * rows / points;
    return 1 + Math.sqrt(1.5 * spread) + 0.55 * spread;
  }

  double edge(int rows, double contenders) {
    return edge(points, rows, contenders);
  }

  double power(double frequency) {
    return correlation == 0
        ? floor
        : Math.max(floor, variance * (1 + 2 * correlation * Math.cos(frequency)));
  }

  /** The variance block by block, from differences of a high order. */
  private static double[] localVariances(double[] x) {
    int order = x.length >= 64 ? 6 : x.length >= 8 ? 4 : x.length - 2;
    double[] differences = x.clone();
    double gain = 1;
    for (int pass = 1; pass <= order; pass++) {
      for (int i = 0; i < x.length - pass; i++) {
        differences[i] = differences[i + 1] - differences[i];
      }
      gain *= (4.0 * pass - 2) / pass;
    }
    int count = x.length - order;
    // Among sparse counts every difference is noise; on a curve that is all but flat, none is.
    boolean counts = Arrays.stream(differences, 0, count).filter(d -> d != 0).count() > count / 10;
    double[] variances = new double[Math.max(1, count / BLOCK)];
    for (int block = 0; block < variances.length; block++) {
      int from = (int) ((long) count * block / variances.length);
      int to = (int) ((long) count * (block + 1) / variances.length);
      double[] squares = Arrays.copyOfRange(differences, from, to);
      Arrays.setAll(squares, i -> squares[i] * squares[i]);
      double median = Robust.quantileInPlace(squares, squares.length, 0.5);
      double limit =
          median == 0 && counts
              ? Double.POSITIVE_INFINITY
              : median * Math.pow(OUTLIER * Robust.SIGMA_PER_MAD, 2);
      variances[block] = meanUpTo(squares, limit) / gain;
    }
    return variances;
  }

  static double meanUpTo(double[] values, double limit) {
    double sum = 0;
    int kept = 0;
    for (double value : values) {
      if (value <= limit) {
        sum += value;
        kept++;
      }
    }
    return sum / Math.max(1, kept);
  }
}
