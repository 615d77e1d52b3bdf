package org.winnow.core.linalg;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.winnow.core.stats.Sums;

/** The factor L of a small symmetric matrix L·Lᵀ. Only the matrix's lower triangle is read. */
public final class Cholesky {
  /** Stands in for a diagonal element of zero. */
  private static final double TINY = 1e-200;

  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Raises the whole diagonal, and only if the matrix is singular. */
  public static Cholesky of(double[][] matrix) {
    return damped(matrix, 0);
  }

  /** Raises the diagonal by a share of itself, and by more if the matrix is singular. */
  public static Cholesky damped(double[][] matrix, double share) {
    for (double raise = share; raise < 1e12; raise = Math.max(1e-12, 100 * raise)) {
      Cholesky factor = factor(matrix, raise, false);
      if (factor != null) {
        return factor;
      }
    }
    throw new IllegalArgumentException("The matrix is far from positive definite");
  }

  /** A direction that the matrix leaves free gets a tiny pivot. */
  public static Cholesky floored(double[][] matrix) {
    return Objects.requireNonNull(factor(matrix, 0, true));
  }

  /** Null if a pivot is not positive. */
  private static @Nullable Cholesky factor(double[][] matrix, double raise, boolean floored) {
    double[][] lower = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = Arrays.copyOf(matrix[i], i + 1);
      lower[i] = row;
      double diagonal = row[i];
      double pivot = diagonal + raise * Math.max(diagonal, TINY);
      for (int j = 0; j < i; j++) {
        double[] above = lower[j];
        row[j] = (row[j] - Sums.dot(row, above, 0, j)) / above[j];
        pivot -= row[j] * row[j];
      }
      if (!floored && pivot <= 0) {
        return null;
      }
      row[i] = Math.sqrt(floored ? Math.max(pivot, 1e-15 * diagonal + TINY) : pivot);
    }
    return new Cholesky(lower);
  }

  public double[] solve(double[] right) {
    double[] x = right.clone();
    solveLower(x);
    for (int i = lower.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double value = x[i] / row[i];
      x[i] = value;
      for (int k = 0; k < i; k++) {
        x[k] -= row[k] * value;
      }
    }
    return x;
  }

  public double[] inverseColumn(int column) {
    double[] unit = new double[lower.length];
    unit[column] = 1;
    return solve(unit);
  }

  public double[][] inverse() {
    int size = lower.length;
    // The columns of L⁻¹, each of which is zero above the diagonal.
    double[][] columns = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] row = lower[i];
      columns[i][i] = 1 / row[i];
      for (int j = 0; j < i; j++) {
        columns[j][i] = -Sums.dot(row, columns[j], j, i) * columns[i][i];
      }
    }
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        inverse[i][j] = Sums.dot(columns[i], columns[j], i, size);
        inverse[j][i] = inverse[i][j];
      }
    }
    return inverse;
  }

  /** That of the matrix, which is twice that of L. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += 2 * Math.log(lower[i][i]);
    }
    return sum;
  }

  /** Writes centre + scale·L·normals. */
  public void displace(double[] centre, double scale, double[] normals, double[] into) {
    for (int i = 0; i < lower.length; i++) {
      double[] row = lower[i];
      double sum = 0;
      for (int j = 0; j < row.length; j++) {
        sum += row[j] * normals[j];
      }
      into[i] = centre[i] + scale * sum;
    }
  }

  /** The squared Mahalanobis distance between two points. Overwrites {@code work}. */
  public double distance(double[] point, double[] centre, double[] work) {
    for (int i = 0; i < lower.length; i++) {
      work[i] = point[i] - centre[i];
    }
    solveLower(work);
    return Sums.dot(work, work, 0, lower.length);
  }

  private void solveLower(double[] x) {
    for (int i = 0; i < lower.length; i++) {
      double[] row = lower[i];
      x[i] = (x[i] - Sums.dot(row, x, 0, i)) / row[i];
    }
  }
}
