package org.winnow.core.spikes;

/**
 * Arithmetic on the spectra of a {@link Window}, which have two values and one weight for each bin.
 */
final class WindowSpectra {
  private WindowSpectra() {}

  static double power(double[] spectrum, int bin) {
    return spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
  }

  /** The inner product that gives χ². */
  static double dot(double[] a, double[] b, double[] weights) {
    double even = weights[0] * product(a, b, 0);
    double odd = 0;
    // The number of bins is odd. Two sums, so that an addition need not wait for the one before.
    for (int bin = 1; bin + 1 < weights.length; bin += 2) {
      odd += weights[bin] * product(a, b, bin);
      even += weights[bin + 1] * product(a, b, bin + 1);
    }
    return even + odd;
  }

  static void addMultiple(double[] sum, double factor, double[] spectrum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * spectrum[i];
    }
  }

  private static double product(double[] a, double[] b, int bin) {
    return a[2 * bin] * b[2 * bin] + a[2 * bin + 1] * b[2 * bin + 1];
  }
}
