package org.winnow.core.stats;

/** Sums over arrays. */
public final class Sums {
  private Sums() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** The sum of products from one index up to another. */
  public static double dot(double[] a, double[] b, int from, int to) {
    // Four sums, so that an addition need not wait for the one before.
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      sum0 += a[i] * b[i];
      sum1 += a[i + 1] * b[i + 1];
      sum2 += a[i + 2] * b[i + 2];
      sum3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      sum0 += a[i] * b[i];
    }
    return sum0 + sum1 + sum2 + sum3;
  }

  /** Summed about the first value, so that an offset costs no precision. Needs one value. */
  public static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value - values[0];
    }
    return values[0] + sum / values.length;
  }
}
