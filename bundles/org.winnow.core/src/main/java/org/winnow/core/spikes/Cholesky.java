package org.winnow.core.spikes;

import java.util.Arrays;

/** The factor of a small positive definite matrix, without the overhead of a library's. */
final class Cholesky {
  private final double[][] lower;

  /** Reads the lower triangle. A direction that the matrix leaves free gets a tiny pivot. */
  Cholesky(double[][] matrix) {
    lower = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = Arrays.copyOf(matrix[i], i + 1);
      lower[i] = row;
      for (int j = 0; j <= i; j++) {
        double[] above = lower[j];
        double sum = row[j];
        for (int k = 0; k < j; k++) {
          sum -= row[k] * above[k];
        }
        row[j] = j < i ? sum / above[j] : Math.sqrt(Math.max(sum, 1e-15 * matrix[i][i] + 1e-200));
      }
    }
  }

  double[] solve(double[] right) {
    double[] x = right.clone();
    for (int i = 0; i < x.length; i++) {
      double[] row = lower[i];
      double sum = x[i];
      for (int k = 0; k < i; k++) {
        sum -= row[k] * x[k];
      }
      x[i] = sum / row[i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double value = x[i] / row[i];
      x[i] = value;
      for (int k = 0; k < i; k++) {
        x[k] -= row[k] * value;
      }
    }
    return x;
  }

  double[] inverseColumn(int column) {
    double[] unit = new double[lower.length];
    unit[column] = 1;
    return solve(unit);
  }

  double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += 2 * Math.log(lower[i][i]);
    }
    return sum;
  }
}
