package org.winnow.core.svd;

/** Inner loops. Each indexes all its arrays alike, which is what lets HotSpot vectorise it. */
final class Vectors {
  private Vectors() {}

  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value - values[0];
    }
    return values[0] + sum / values.length;
  }

  static double dot(double[] a, double[] b) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int whole = a.length & ~3;
    for (int i = 0; i < whole; i += 4) {
      sum0 += a[i] * b[i];
      sum1 += a[i + 1] * b[i + 1];
      sum2 += a[i + 2] * b[i + 2];
      sum3 += a[i + 3] * b[i + 3];
    }
    for (int i = whole; i < a.length; i++) {
      sum0 += a[i] * b[i];
    }
    return sum0 + sum1 + sum2 + sum3;
  }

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
