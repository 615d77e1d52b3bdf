package org.winnow.core.svd;

import org.winnow.core.fft.Convolution;
import org.winnow.core.stats.Sums;

/** The rival: local polynomials, with the end windows' own fits at the ends, as in SciPy. */
final class SavitzkyGolay {
  private SavitzkyGolay() {}

  /** The least error of any window and of degrees 2 to 4, chosen with the truth in hand. */
  static double leastError(double[] noisy, double[] truth) {
    double least = Double.POSITIVE_INFINITY;
    for (int window = 5; window <= noisy.length; window = (int) (window * 1.12 + 1) | 1) {
      double[][] basis = orthonormalPolynomials(window);
      double best = Double.POSITIVE_INFINITY;
      for (int degree = 2; degree <= 4; degree++) {
        best = Math.min(best, Signals.distance(smooth(noisy, basis, degree), truth));
      }
      least = Math.min(least, best);
      if (best > 2 * least) {
        break;
      }
    }
    return least;
  }

  static double[] smooth(double[] x, double[][] basis, int degree) {
    int window = basis[0].length;
    int half = window / 2;
    double[] kernel = new double[window];
    double[] head = new double[window];
    double[] tail = new double[window];
    for (int k = 0; k <= degree; k++) {
      double headTerm = 0;
      double tailTerm = 0;
      for (int i = 0; i < window; i++) {
        headTerm += basis[k][i] * x[i];
        tailTerm += basis[k][i] * x[x.length - window + i];
      }
      Vectors.addScaled(kernel, basis[k][half], basis[k]);
      Vectors.addScaled(head, headTerm, basis[k]);
      Vectors.addScaled(tail, tailTerm, basis[k]);
    }
    double[] smooth = Convolution.same(x, kernel);
    System.arraycopy(head, 0, smooth, 0, half);
    System.arraycopy(tail, half + 1, smooth, x.length - half, half);
    return smooth;
  }

  static double[][] orthonormalPolynomials(int window) {
    double[][] basis = new double[5][];
    for (int k = 0; k < basis.length; k++) {
      int degree = k;
      basis[k] = Signals.of(window, i -> Math.pow(2.0 * i / (window - 1) - 1, degree));
      for (int lower = 0; lower < k; lower++) {
        Vectors.addScaled(basis[k], -Sums.dot(basis[k], basis[lower]), basis[lower]);
      }
      Vectors.scale(basis[k], 1 / Math.sqrt(Sums.dot(basis[k], basis[k])));
    }
    return basis;
  }
}
