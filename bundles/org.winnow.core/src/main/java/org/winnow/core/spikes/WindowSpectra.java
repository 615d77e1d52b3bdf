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
    double sum = 0;
    for (int bin = 0; bin < weights.length; bin++) {
      sum += weights[bin] * (a[2 * bin] * b[2 * bin] + a[2 * bin + 1] * b[2 * bin + 1]);
    }
    return sum;
  }

  static void addMultiple(double[] sum, double factor, double[] spectrum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * spectrum[i];
    }
  }
}
