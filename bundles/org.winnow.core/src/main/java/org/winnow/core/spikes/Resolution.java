package org.winnow.core.spikes;

/** How finely a record's values are stored. */
final class Resolution {
  private static final int LEAST_STEPS = 8;

  private Resolution() {}

  /** The step between the levels of a digitiser that is coarse enough to repeat values, else 0. */
  static double quantum(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    int repeats = 0;
    for (int i = 1; i < values.length; i++) {
      double step = Math.abs(values[i] - values[i - 1]);
      repeats += step == 0 ? 1 : 0;
      least = step > 0 && step < least ? step : least;
    }
    int steps = 0;
    for (int i = 1; i < values.length; i++) {
      steps += Math.abs(Math.abs(values[i] - values[i - 1]) / least - 1) < 0.05 ? 1 : 0;
    }
    return steps >= LEAST_STEPS && repeats > values.length / 50 ? least : 0;
  }

  /** The least noise to assume, so that neither rounding nor a noise-free curve looks sharp. */
  static double floor(double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    double rounding = high >= low ? 1e-7 * (high - low) + 1e-13 * Math.abs(high) : 0;
    return Math.max(0.4 * quantum(values), rounding > 0 ? rounding : 1e-100);
  }
}
