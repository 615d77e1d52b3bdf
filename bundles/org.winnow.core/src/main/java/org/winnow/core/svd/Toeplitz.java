package org.winnow.core.svd;

import java.util.Arrays;
import java.util.function.Consumer;
import org.winnow.core.fft.BlockFilter;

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
  private final Consumer<double[]> filter;
  private final double[] block;
  private final double norm;

  Toeplitz(Autocorrelation autocorrelation, int rows) {
    this.rows = rows;
    double[] diagonals = new double[2 * rows - 1];
    Arrays.setAll(diagonals, i -> autocorrelation.at(Math.abs(i - rows + 1)));
    BlockFilter convolution = new BlockFilter(diagonals, diagonals.length);
    filter = convolution.newWorker();
    block = convolution.newBlock();
    norm = Arrays.stream(diagonals).map(Math::abs).sum();
  }

  /** An upper bound on the eigenvalues, which sets the size of round-off. */
  double norm() {
    return norm;
  }

  /** Replaces both halves by their products with the matrix. */
  void multiply(double[] even, double[] odd) {
    unfold(even, odd, block);
    Arrays.fill(block, rows, block.length, 0);
    filter.accept(block);
    int first = rows - 1;
    int last = 2 * first;
    for (int i = 0; i < odd.length; i++) {
      even[i] = (block[first + i] + block[last - i]) * ROOT_HALF;
      odd[i] = (block[first + i] - block[last - i]) * ROOT_HALF;
    }
    if (even.length > odd.length) {
      even[odd.length] = block[first + odd.length];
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
