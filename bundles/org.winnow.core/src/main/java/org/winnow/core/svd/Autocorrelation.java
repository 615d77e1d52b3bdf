package org.winnow.core.svd;

import java.util.Arrays;
import org.winnow.core.fft.Convolution;
import org.winnow.core.fft.RealFft;
import org.winnow.core.stats.Sums;

/**
 * The circular autocorrelation of a sequence. X·Xᵀ of equation 3 is its Toeplitz matrix, so X is
 * never formed. The mean is kept apart, because a large one would drown the rest in round-off.
 */
final class Autocorrelation {
  private final int length;
  private final double mean;
  private final double[] centred;
  private final double[] products;

  /** Prepares lags 0 to {@code lags - 1} of the sequence {@code centred + mean}. */
  Autocorrelation(double[] centred, double mean, int lags) {
    this.length = centred.length;
    this.mean = mean;
    this.centred = centred;
    this.products = products(centred, Math.min(lags, length / 2 + 1));
  }

  static Autocorrelation of(double[] sequence, int lags) {
    double mean = Sums.mean(sequence);
    return new Autocorrelation(Vectors.plus(sequence, -mean), mean, lags);
  }

  int length() {
    return length;
  }

  double mean() {
    return mean;
  }

  double[] centred() {
    return centred;
  }

  /** Σ x[i]·x[(i + lag) mod n] of the centred sequence. */
  double at(int lag) {
    return products[Math.min(lag, length - lag)];
  }

  /** Bins 0 to size / 2 of the transform of lags {@code 1 - lags} to {@code lags - 1}. */
  double[] spectrum(int lags, RealFft fft) {
    double[] buffer = new double[fft.size() + 2];
    buffer[0] = at(0);
    for (int lag = 1; lag < lags; lag++) {
      buffer[lag] = at(lag);
      buffer[fft.size() - lag] = at(lag);
    }
    fft.forwardInPlace(buffer);
    double[] spectrum = new double[fft.size() / 2 + 1];
    for (int bin = 0; bin < spectrum.length; bin++) {
      spectrum[bin] = buffer[2 * bin];
    }
    return spectrum;
  }

  private static double[] products(double[] x, int lags) {
    int n = x.length;
    boolean wrapsByItself = RealFft.goodSize(n) == n;
    RealFft fft = RealFft.atLeast(wrapsByItself ? n : n + lags);
    double[] buffer = fft.forward(x);
    for (int i = 0; i < buffer.length; i += 2) {
      buffer[i] = buffer[i] * buffer[i] + buffer[i + 1] * buffer[i + 1];
      buffer[i + 1] = 0;
    }
    fft.inverseInPlace(buffer);
    double[] products = Arrays.copyOf(buffer, lags);
    if (!wrapsByItself) {
      double[] tail = new double[lags];
      Arrays.setAll(tail, i -> x[n - 1 - i]);
      double[] acrossTheEnds = Convolution.of(tail, lags).range(Arrays.copyOf(x, lags), -1, lags);
      Vectors.addScaled(products, 1, acrossTheEnds);
    }
    return products;
  }
}
