package org.winnow.core.peaks.sampling;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** The factor L of a small symmetric matrix L·Lᵀ. */
public final class Cholesky {
  private final int size;
  private final double[] lower;

  private Cholesky(DMatrixRMaj factor) {
    size = factor.numRows;
    lower = factor.data;
  }

  public static Cholesky of(double[][] matrix) {
    return damped(matrix, 0);
  }

  /** Raises the diagonal by a share of itself, and by more if the matrix is singular. */
  public static Cholesky damped(double[][] matrix, double share) {
    int size = matrix.length;
    for (double raise = share; raise < 1e12; raise = Math.max(1e-12, 100 * raise)) {
      DMatrixRMaj work = new DMatrixRMaj(size, size);
      for (int i = 0; i < size; i++) {
        System.arraycopy(matrix[i], 0, work.data, i * size, size);
        work.add(i, i, raise * Math.max(matrix[i][i], 1e-200));
      }
      if (new CholeskyDecompositionInner_DDRM(true).decompose(work)) {
        return new Cholesky(work);
      }
    }
    throw new IllegalArgumentException("The matrix is far from positive definite");
  }

  public double[] solve(double[] right) {
    double[] solution = right.clone();
    TriangularSolver_DDRM.solveL(lower, solution, size);
    TriangularSolver_DDRM.solveTranL(lower, solution, size);
    return solution;
  }

  public double[][] inverse() {
    double[][] inverse = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] unit = new double[size];
      unit[i] = 1;
      inverse[i] = solve(unit);
    }
    return inverse;
  }

  /** The logarithm of L's determinant, which is half that of the matrix. */
  public double logRoot() {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += Math.log(lower[i * size + i]);
    }
    return sum;
  }

  /** Writes centre + scale·L·normals. */
  void displace(double[] centre, double scale, double[] normals, double[] into) {
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j <= i; j++) {
        sum += lower[i * size + j] * normals[j];
      }
      into[i] = centre[i] + scale * sum;
    }
  }

  /** The squared Mahalanobis distance between two points. */
  double distance(double[] point, double[] centre, double[] work) {
    for (int i = 0; i < size; i++) {
      work[i] = point[i] - centre[i];
    }
    TriangularSolver_DDRM.solveL(lower, work, size);
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += work[i] * work[i];
    }
    return sum;
  }
}
