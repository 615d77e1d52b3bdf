package org.winnow.core.svd;

import java.util.Arrays;
import org.winnow.core.stats.Robust;

/**
 * The noise under a spectrum, estimated without denoising it. Its power at angular frequency ω is
 * variance·(1 + 2·correlation·cos ω), and never below the floor.
 *
 * @param correlation between neighbours, as a tapered transform or a slow amplifier leaves it
 */
record Noise(double variance, double correlation, double floor) {
  private static final int BLOCK = 32;

  /** Differences beyond this many local standard deviations are signal: a step or a spike. */
  private static final double OUTLIER = 4.5;

  /** The lesser of two noisy estimates runs low, unless the coarser one must be clearly less. */
  private static final double FLOOR_ALLOWANCE = 1.1;

  /** The natural logarithm of the odds against noise passing the {@link #edge}. */
  private static final double LOG_ODDS = 7;

  static Noise of(double[] x) {
    // Below this the eigenvalues are round-off.
    double least = 1e-13 * Vectors.dot(x, x) / x.length;
    // Differences overlook sparse signal and short-time spectra overlook fast signal; whatever
    // either one fails to overlook can only add.
    double white =
        Math.max(least, Math.min(fromDifferences(x), ShortTimeSpectra.floor(x) * FLOOR_ALLOWANCE));
    return ShortTimeSpectra.correlatedNoise(x, white).orElse(new Noise(white, 0, white));
  }

  /**
   * How many times the typical eigenvalue of white noise the largest of {@code contenders} seldom
   * exceeds. Each is like a χ² variable with 2n/m degrees of freedom.
   */
  static double edge(int points, int rows, double contenders) {
    double spread = (Math.log(contenders) + LOG_ODDS) * rows / points;
    return 1 + Math.sqrt(1.5 * spread) + 0.55 * spread;
  }

  double power(double frequency) {
    return correlation == 0
        ? floor
        : Math.max(floor, variance * (1 + 2 * correlation * Math.cos(frequency)));
  }

  private static double fromDifferences(double[] x) {
    int order = x.length >= 64 ? 6 : x.length >= 16 ? 3 : 2;
    double[] differences = x.clone();
    double gain = 1;
    for (int pass = 1; pass <= order; pass++) {
      for (int i = 0; i < x.length - pass; i++) {
        differences[i] = differences[i + 1] - differences[i];
      }
      gain *= (4.0 * pass - 2) / pass;
    }
    int count = x.length - order;
    int blocks = Math.max(1, count / BLOCK);
    double sum = 0;
    for (int block = 0; block < blocks; block++) {
      int from = (int) ((long) count * block / blocks);
      int to = (int) ((long) count * (block + 1) / blocks);
      sum += clippedMeanSquare(Arrays.copyOfRange(differences, from, to));
    }
    return sum / blocks / gain;
  }

  /** Clips by the local spread, so that noise which grows with the signal is counted in full. */
  private static double clippedMeanSquare(double[] block) {
    Arrays.setAll(block, i -> block[i] * block[i]);
    double median = Robust.quantileInPlace(block, block.length, 0.5);
    // Sparse counts are mostly zeros, and all the rest is noise.
    double limit =
        median == 0
            ? Double.POSITIVE_INFINITY
            : median * Math.pow(OUTLIER * Robust.SIGMA_PER_MAD, 2);
    double sum = 0;
    int kept = 0;
    for (double square : block) {
      if (square <= limit) {
        sum += square;
        kept++;
      }
    }
    return sum / kept;
  }
}
