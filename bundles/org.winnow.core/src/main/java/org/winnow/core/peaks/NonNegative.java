package org.winnow.core.peaks;

import java.util.stream.IntStream;
import org.winnow.core.linalg.Cholesky;
import org.winnow.core.stats.Sums;

/** Maximises b·x - x·A·x/2 over x ≥ 0, by the active sets of Lawson and Hanson (1974). */
final class NonNegative {
  private NonNegative() {}

  /** From a feasible start. */
  static double[] maximise(double[][] a, double[] b, double[] start) {
    int size = b.length;
    double[] x = start.clone();
    boolean[] free = new boolean[size];
    IntStream.range(0, size).forEach(i -> free[i] = x[i] > 0);
    for (int round = 0; round < 6 * size; round++) {
      if (!advance(x, solve(a, b, free), free)) {
        continue;
      }
      int entering = -1;
      double steepest = 1e-4;
      for (int i = 0; i < size; i++) {
        double slope = (b[i] - Sums.dot(a[i], x)) / Math.sqrt(a[i][i]);
        if (!free[i] && slope > steepest) {
          entering = i;
          steepest = slope;
        }
      }
      if (entering < 0) {
        break;
      }
      free[entering] = true;
    }
    return x;
  }

  /** Moves towards the goal until an entry reaches zero, and returns whether none did. */
  private static boolean advance(double[] x, double[] goal, boolean[] free) {
    double share = 1;
    int blocking = -1;
    for (int i = 0; i < x.length; i++) {
      if (goal[i] < 0 && x[i] / (x[i] - goal[i]) < share) {
        share = x[i] / (x[i] - goal[i]);
        blocking = i;
      }
    }
    for (int i = 0; i < x.length; i++) {
      x[i] = i == blocking ? 0 : Math.max(0, x[i] + share * (goal[i] - x[i]));
      free[i] &= i != blocking;
    }
    return blocking < 0;
  }

  private static double[] solve(double[][] a, double[] b, boolean[] free) {
    double[][] matrix = new double[b.length][b.length];
    double[] right = new double[b.length];
    for (int i = 0; i < b.length; i++) {
      for (int j = 0; j < b.length; j++) {
        matrix[i][j] = free[i] && free[j] ? a[i][j] : i == j ? 1 : 0;
      }
      right[i] = free[i] ? b[i] : 0;
    }
    return Cholesky.of(matrix).solve(right);
  }
}
