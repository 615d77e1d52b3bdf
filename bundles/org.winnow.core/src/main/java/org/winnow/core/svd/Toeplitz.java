package org.winnow.core.svd;

import java.util.Arrays;
import org.winnow.core.fft.RealFft;

/**
 * X·Xᵀ of the centred sequence, applied by FFT.
 *
 * <p>The matrix commutes with reversal, so its eigenvectors are even or odd about their middle.
 * Either kind is stored as its first half, scaled to keep its norm, and one transform multiplies
 * one of each. That also parts the close pairs of eigenvalues, which are one even and one odd.
 */
final class Toeplitz {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  private final int rows;
  private final RealFft fft;
  private final double[] response;
  private final double[] buffer;
  private final double norm;

  Toeplitz(Autocorrelation autocorrelation, int rows) {
    this.rows = rows;
    fft = RealFft.atLeast(2 * rows - 1);
    response = autocorrelation.spectrum(rows, fft);
    buffer = new double[fft.size() + 2];
    norm = Arrays.stream(response).map(Math::abs).max().orElse(0);
  }

  /** An upper bound on the eigenvalues, which sets the size of round-off. */
  double norm() {
    return norm;
  }

  /** Replaces both halves by their products with the matrix. */
  void multiply(double[] even, double[] odd) {
    unfold(even, odd, buffer);
    Arrays.fill(buffer, rows, buffer.length, 0);
    fft.forwardInPlace(buffer);
    for (int bin = 0; bin < response.length; bin++) {
      buffer[2 * bin] *= response[bin];
      buffer[2 * bin + 1] *= response[bin];
    }
    fft.inverseInPlace(buffer);
    for (int i = 0; i < odd.length; i++) {
      even[i] = (buffer[i] + buffer[rows - 1 - i]) * ROOT_HALF;
      odd[i] = (buffer[i] - buffer[rows - 1 - i]) * ROOT_HALF;
    }
    if (even.length > odd.length) {
      even[odd.length] = buffer[odd.length];
    }
  }

  /** Writes the sum of an even and an odd vector in full. */
  static void unfold(double[] even, double[] odd, double[] full) {
    int last = even.length + odd.length - 1;
    for (int i = 0; i < odd.length; i++) {
      full[i] = (even[i] + odd[i]) * ROOT_HALF;
      full[last - i] = (even[i] - odd[i]) * ROOT_HALF;
    }
    if (even.length > odd.length) {
      full[odd.length] = even[odd.length];
    }
  }
}
