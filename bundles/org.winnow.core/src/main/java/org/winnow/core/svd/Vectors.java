package org.winnow.core.svd;

/** Inner loops. Each indexes all its arrays alike, which is what lets HotSpot vectorise it. */
final class Vectors {
  private Vectors() {}

  static void addScaled(double[] target, double factor, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }

  static void scale(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
  }

  static double[] plus(double[] values, double offset) {
    double[] shifted = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      shifted[i] = values[i] + offset;
    }
    return shifted;
  }

  static double[] minus(double[] a, double[] b) {
    double[] difference = a.clone();
    addScaled(difference, -1, b);
    return difference;
  }

  /** Normalised mean total variation, equation 8. A sequence flat to round-off has none. */
  static double nmtv(double[] values) {
    double variation = 0;
    double low = values[0];
    double high = values[0];
    for (int i = 1; i < values.length; i++) {
      double value = values[i];
      variation += Math.abs(value - values[i - 1]);
      if (value < low) {
        low = value;
      } else if (value > high) {
        high = value;
      }
    }
    boolean flat = high - low <= 1e-12 * Math.abs(high);
    return flat ? 0 : variation / ((values.length - 1) * (high - low));
  }
}
