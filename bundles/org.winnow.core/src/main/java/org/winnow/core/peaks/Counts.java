package org.winnow.core.peaks;

import org.winnow.core.BadInputException;

/** A spectrum's counts, with sums over any run of bins. Bin i spans i - 0.5 to i + 0.5. */
final class Counts {
  /** Keeps every running sum exact enough, and is beyond any counter. */
  private static final double MAX_IN_A_BIN = 1e12;

  private final double[] values;
  private final DeadTime deadTime;
  private final double[] countSums;
  private final double[] exposureSums;

  /** NaN marks a missing bin. */
  Counts(double[] values, DeadTime deadTime) {
    this.values = values;
    this.deadTime = deadTime;
    for (double value : values) {
      if (value < 0 || value > MAX_IN_A_BIN || Math.abs(value - Math.rint(value)) > 0) {
        throw BadInputException.of(
            "The fitter needs raw counts, which are whole numbers from 0 to 10^12, but the spectrum"
                + " holds %s. Choose the column as it was before any correction or scaling.",
            value);
      }
    }
    double[] live = deadTime.isPresent() ? deadTime.liveShares(bridged(values)) : null;
    countSums = new double[values.length + 1];
    exposureSums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      countSums[i + 1] = countSums[i] + (isMissing(i) ? 0 : values[i]);
      exposureSums[i + 1] = exposureSums[i] + (isMissing(i) ? 0 : live == null ? 1 : live[i]);
    }
  }

  int size() {
    return values.length;
  }

  DeadTime deadTime() {
    return deadTime;
  }

  boolean isMissing(int bin) {
    return Double.isNaN(values[bin]);
  }

  /** The counts from one bin up to another. The ends may lie outside the spectrum. */
  double sum(int from, int to) {
    return countSums[clamp(to)] - countSums[clamp(from)];
  }

  /** How many bins' worth of live, measured time those bins hold. */
  double exposure(int from, int to) {
    return exposureSums[clamp(to)] - exposureSums[clamp(from)];
  }

  /** The ions for each bin; NaN without exposure. */
  double rate(int from, int to) {
    return sum(from, to) / exposure(from, to);
  }

  int clamp(int edge) {
    return Math.max(0, Math.min(values.length, edge));
  }

  /** Ions in a missing bin blinded the detector too: a lone one is guessed from its neighbours. */
  private static double[] bridged(double[] values) {
    double[] bridged = values.clone();
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        boolean inside = i > 0 && i < values.length - 1;
        double guess = inside ? Math.sqrt(values[i - 1] * values[i + 1]) : 0;
        bridged[i] = Double.isNaN(guess) ? 0 : guess;
      }
    }
    return bridged;
  }
}
