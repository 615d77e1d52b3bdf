package org.winnow.core.spikes;

import java.util.stream.IntStream;

/** How finely a record's values are stored. */
final class Resolution {
  private static final int MIN_STEPS = 8;

  private Resolution() {}

  /** The step between the levels of a digitiser that is coarse enough to repeat values, else 0. */
  static double quantum(double[] values) {
    int repeats = 0;
    for (int i = 1; i < values.length; i++) {
      repeats += values[i] == values[i - 1] ? 1 : 0;
    }
    if (repeats <= values.length / 50) {
      return 0;
    }
    // The least step that recurs: repaired samples lie between the levels.
    double[] steps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    for (int i = 0; i + MIN_STEPS <= steps.length; i++) {
      if (steps[i + MIN_STEPS - 1] < 1.001 * steps[i]) {
        return steps[i];
      }
    }
    return 0;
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
