package org.winnow.core.peaks;

import org.winnow.core.BadInputException;

/**
 * A detector that is blind for a number of bins after each ion that it records in a shot.
 *
 * @param shots how many shots the spectrum sums
 */
public record DeadTime(double shots, double bins, Model model) {
  public static final DeadTime NONE = new DeadTime(Double.POSITIVE_INFINITY, 0, Model.BINOMIAL);

  /** Keeps the slope of a few counts from being mostly noise. */
  private static final double SLOPE_SOFTENER = 10;

  private static final double LARGEST_SHIFT = 0.3;

  /** How the loss enters the likelihood. */
  public enum Model {
    /** Each shot that is still live records at most one ion in a bin. */
    BINOMIAL,
    /** The paper's equation 10, with Poisson counts. */
    POISSON
  }

  boolean isPresent() {
    return bins > 0 && Double.isFinite(shots);
  }

  /** Whether the likelihood lets a shot record only once in a bin. */
  boolean isBinomial() {
    return isPresent() && bins >= 1 && model == Model.BINOMIAL;
  }

  /** For how much of a bin an ion from {@code lag} bins before blinds a shot, on average. */
  static double weight(double blindBins, int lag) {
    return triangular(blindBins - lag) - triangular(-lag);
  }

  /**
   * The share of each bin for which the average shot was live. The recorded ions tell it, since
   * they alone blind the detector; only their times within a bin must be estimated.
   */
  double[] liveShares(double[] counts) {
    requireEnoughShots(counts);
    double[] even = liveShares(counts, new double[counts.length], new double[counts.length]);
    double[] arrived = new double[counts.length];
    for (int i = 0; i < counts.length; i++) {
      arrived[i] = counts[i] / even[i];
    }
    return bins < 2 ? even : liveShares(counts, meanTimes(counts), meanTimes(arrived));
  }

  private double[] liveShares(double[] counts, double[] recordedAt, double[] arrivingAt) {
    double[] live = new double[counts.length];
    int surelyBlind = (int) Math.max(0, Math.min(counts.length, bins - 2));
    double blindSum = 0;
    for (int i = 0; i < counts.length; i++) {
      double blind = blindSum + counts[i] * weight(bins, 0);
      for (int lag = surelyBlind + 1; lag <= i && lag < bins + 2; lag++) {
        blind += counts[i - lag] * weight(bins + recordedAt[i - lag] - arrivingAt[i], lag);
      }
      live[i] = Math.max(1e-3 + counts[i] * weight(bins, 0), shots - blind) / shots;
      blindSum += counts[i] - (i >= surelyBlind ? counts[i - surelyBlind] : 0);
    }
    return live;
  }

  /** The mean time from each bin's centre, which on a slope leans to the higher side. */
  private static double[] meanTimes(double[] counts) {
    double[] times = new double[counts.length];
    for (int i = 1; i < counts.length - 1; i++) {
      double ratio = (counts[i + 1] + SLOPE_SOFTENER) / (counts[i - 1] + SLOPE_SOFTENER);
      times[i] = Math.max(-LARGEST_SHIFT, Math.min(LARGEST_SHIFT, Math.log(ratio) / 24));
    }
    return times;
  }

  private void requireEnoughShots(double[] counts) {
    int span = (int) Math.max(1, Math.min(counts.length, bins));
    double most = shots * Math.ceil(1 / bins);
    double sum = 0;
    for (int i = 0; i < counts.length; i++) {
      sum += counts[i] - (i >= span ? counts[i - span] : 0);
      if (sum > most) {
        throw BadInputException.of(
            "%.0f ions were counted within one dead time near sample %d, which %.0f shots cannot"
                + " give. Correct the number of shots (--shots) or the dead time (--dead-time).",
            sum, i, shots);
      }
    }
  }

  /** The distribution function of the difference of two times that are uniform within a bin. */
  private static double triangular(double x) {
    double beyond = Math.max(0, 1 - Math.abs(x));
    return x < 0 ? beyond * beyond / 2 : 1 - beyond * beyond / 2;
  }
}
