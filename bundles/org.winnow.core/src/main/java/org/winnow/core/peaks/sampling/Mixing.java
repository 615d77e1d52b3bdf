package org.winnow.core.peaks.sampling;

import java.util.Arrays;
import org.winnow.core.stats.Sums;

/** Split R-hat and effective sample size, as in Gelman et al. (2013), sections 11.4 and 11.5. */
public record Mixing(double rHat, double effectiveSize) {
  /** From one coordinate's draws in chains of equal length. */
  public static Mixing of(double[][] chains) {
    int length = chains[0].length / 2;
    double[][] halves = new double[2 * chains.length][];
    double[] means = new double[halves.length];
    for (int h = 0; h < halves.length; h++) {
      halves[h] = Arrays.copyOfRange(chains[h / 2], h % 2 * length, (h % 2 + 1) * length);
      means[h] = centre(halves[h]);
    }
    centre(means);
    double between = Sums.dot(means, means) / (means.length - 1);
    Autocovariance covariance = new Autocovariance(halves);
    double variance = covariance.at(0);
    if (!(variance > 0)) {
      return new Mixing(Double.POSITIVE_INFINITY, chains.length);
    }
    double pooled = variance + between;
    double within = variance * length / (length - 1);
    // Geyer's initial monotone sequence: sum pairs of correlations while they fall towards zero.
    double time = -1;
    double previous = Double.POSITIVE_INFINITY;
    for (int lag = 0; lag + 1 < Math.min(length, Autocovariance.LAGS); lag += 2) {
      double even = lag == 0 ? within : covariance.at(lag);
      double pair = 2 - (2 * within - even - covariance.at(lag + 1)) / pooled;
      if (pair <= 0) {
        break;
      }
      previous = Math.min(previous, pair);
      time += 2 * previous;
    }
    return new Mixing(Math.sqrt(pooled / within), halves.length * length / Math.max(1, time));
  }

  public Mixing worse(Mixing other) {
    return new Mixing(Math.max(rHat, other.rHat), Math.min(effectiveSize, other.effectiveSize));
  }

  /** Subtracts the mean, and returns it. */
  private static double centre(double[] values) {
    double mean = Sums.mean(values);
    for (int i = 0; i < values.length; i++) {
      values[i] -= mean;
    }
    return mean;
  }
}
