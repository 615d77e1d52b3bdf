package org.winnow.core.svd;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The paper's steps 2, 3, 6 and 7 word for word, on EJML's SVD of the matrix itself. */
record DenseSvd(double[] smooth, int rank, double sigma, double[] singularValues, double[] nmtvs) {

  /** A rank of 0 asks for the NMTV rule. */
  static DenseSvd of(double[] x, int m, int givenRank) {
    int n = x.length;
    DMatrixRMaj matrix = new DMatrixRMaj(m, n);
    for (int i = 0; i < m * n; i++) {
      matrix.set(i / n, i % n, x[(i / n + i % n) % n]);
    }
    var svd = DecompositionFactory_DDRM.svd(m, n, true, true, true);
    if (!svd.decompose(matrix)) {
      throw new AssertionError("EJML did not converge");
    }
    DMatrixRMaj u = svd.getU(null, false);
    DMatrixRMaj w = svd.getW(null);
    DMatrixRMaj v = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(u, false, w, v, false);
    double[] s = Signals.of(m, k -> w.get(k, k));
    double[] nmtvs = Signals.of(m, k -> nmtv(Signals.of(m, i -> u.get(i, k))));
    int rank = givenRank;
    if (rank == 0) {
      do {
        rank++;
      } while (!(nmtvs[rank - 1] < 0.1 && nmtvs[rank] >= 0.1));
    }
    double[] smooth = new double[n];
    for (int k = 0; k < rank; k++) {
      for (int i = 0; i < m * n; i++) {
        smooth[(i / n + i % n) % n] += s[k] * u.get(i / n, k) * v.get(i % n, k) / m;
      }
    }
    double dropped = Arrays.stream(s, rank, m).map(value -> value * value).sum();
    return new DenseSvd(smooth, rank, Math.sqrt(dropped / (m * n)), s, nmtvs);
  }

  static double nmtv(double[] w) {
    double variation =
        Arrays.stream(Signals.of(w.length - 1, i -> Math.abs(w[i] - w[i + 1]))).sum();
    var range = Arrays.stream(w).summaryStatistics();
    double height = range.getMax() - range.getMin();
    return height < 1e-10 ? 0 : variation / ((w.length - 1) * height);
  }
}
