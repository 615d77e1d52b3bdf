package org.winnow.core.particles;

/** A mean and a sample standard deviation (n - 1); NaN where there are too few values. */
public record Spread(double mean, double deviation) {
  static final Spread UNKNOWN = new Spread(Double.NaN, Double.NaN);

  /** Of the values from {@code from} up to {@code to}, leaving out NaN. */
  static Spread of(double[] values, int from, int to) {
    // Measured from the first value, so that a flat stretch has a spread of exactly zero.
    double origin = Double.NaN;
    double sum = 0;
    double squares = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      if (!Double.isNaN(values[i])) {
        origin = count++ == 0 ? values[i] : origin;
        double offset = values[i] - origin;
        sum += offset;
        squares += offset * offset;
      }
    }
    return new Spread(origin + sum / count, deviation(sum, squares, count));
  }

  static double deviation(double sum, double squares, int count) {
    return count < 2
        ? Double.NaN
        : Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1));
  }
}
