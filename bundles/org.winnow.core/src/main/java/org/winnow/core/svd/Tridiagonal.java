package org.winnow.core.svd;

/**
 * The eigenvalues of a symmetric tridiagonal matrix, largest first, by implicit QL. Library solvers
 * give whole eigenvectors or none; a convergence test needs only their last elements, in O(k²).
 *
 * @param vectors for each eigenvalue, the elements of its vector that were asked for
 */
record Tridiagonal(double[] values, double[][] vectors) {
  private static final double EPSILON = Math.ulp(1.0);
  private static final int MAX_SWEEPS = 100;

  /** Solves the leading {@code size} rows and keeps vector elements {@code from} onward. */
  static Tridiagonal solve(double[] diagonal, double[] beside, int size, int from) {
    // Reversed, since Lanczos puts the large elements first and QL is accurate with them last.
    double[] d = new double[size];
    double[] e = new double[size];
    double[][] z = new double[size][size - from];
    for (int i = 0; i < size; i++) {
      int source = size - 1 - i;
      d[i] = diagonal[source];
      e[i] = source > 0 ? beside[source - 1] : 0;
      if (source >= from) {
        z[i][source - from] = 1;
      }
    }
    for (int top = 0; top < size; top++) {
      for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
        int end = top;
        while (end < size - 1
            && Math.abs(e[end]) > EPSILON * (Math.abs(d[end]) + Math.abs(d[end + 1]))) {
          end++;
        }
        if (end == top) {
          break;
        }
        sweep(d, e, z, top, end);
      }
    }
    return sorted(d, z);
  }

  private static Tridiagonal sorted(double[] d, double[][] z) {
    double[] values = new double[d.length];
    double[][] vectors = new double[d.length][];
    // QL leaves the largest nearly last, so inserting from that end moves little.
    for (int count = 0; count < d.length; count++) {
      int source = d.length - 1 - count;
      int place = count;
      for (; place > 0 && values[place - 1] < d[source]; place--) {
        values[place] = values[place - 1];
        vectors[place] = vectors[place - 1];
      }
      values[place] = d[source];
      vectors[place] = z[source];
    }
    return new Tridiagonal(values, vectors);
  }

  /** Chases one Wilkinson-shifted bulge from {@code end} up to {@code top}. */
  private static void sweep(double[] d, double[] e, double[][] z, int top, int end) {
    double half = (d[top + 1] - d[top]) / (2 * e[top]);
    double shift = d[top] - e[top] / (half + Math.copySign(Math.sqrt(half * half + 1), half));
    double pivot = d[end] - shift;
    double sine = 1;
    double cosine = 1;
    double moved = 0;
    for (int i = end - 1; i >= top; i--) {
      double bulge = sine * e[i];
      double coupling = cosine * e[i];
      double radius = Math.sqrt(bulge * bulge + pivot * pivot);
      e[i + 1] = radius;
      if (radius == 0) {
        d[i + 1] -= moved;
        e[end] = 0;
        return;
      }
      sine = bulge / radius;
      cosine = pivot / radius;
      double lower = d[i + 1] - moved;
      double mixed = (d[i] - lower) * sine + 2 * cosine * coupling;
      moved = sine * mixed;
      d[i + 1] = lower + moved;
      pivot = cosine * mixed - coupling;
      rotate(z[i], z[i + 1], cosine, sine);
    }
    d[top] -= moved;
    e[top] = pivot;
    e[end] = 0;
  }

  private static void rotate(double[] upper, double[] lower, double cosine, double sine) {
    for (int k = 0; k < upper.length; k++) {
      double a = upper[k];
      double b = lower[k];
      upper[k] = cosine * a - sine * b;
      lower[k] = sine * a + cosine * b;
    }
  }
}
