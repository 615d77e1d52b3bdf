package org.winnow.core.stats;

/** Sums over arrays. */
public final class Sums {
  private Sums() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** The sum of products from one index up to another. */
  public static double dot(double[] a, double[] b, int from, int to) {
    // Two sums, so that an addition need not wait for the one before.
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i + 1 < to; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (i < to ? a[i] * b[i] : 0);
  }
}
