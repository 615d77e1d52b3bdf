package org.winnow.core.svd;

import java.util.Arrays;
import org.winnow.core.stats.Sums;

/**
 * The least-squares polynomial of the degree that the data support. A ramp or a slow decay needs
 * fewer terms this way than any circular filter spends on it.
 *
 * @param squares the residual sum of squares
 * @param price what its terms add to the risk
 */
record PolynomialTrend(double[] values, int degree, double squares, double price) {
  private static final int HIGHEST_DEGREE = 16;

  /** In noise variances. Above Stein's 2, because the degree is itself chosen from the data. */
  static final double PRICE_PER_TERM = 3;

  static PolynomialTrend fit(double[] centred, double variance) {
    int n = centred.length;
    double[] residual = centred.clone();
    double[] lower = new double[n];
    double[] term = new double[n];
    Arrays.fill(term, 1);
    double[] best = centred.clone();
    int bestDegree = 0;
    double leastRisk = Sums.dot(centred, centred);
    for (int degree = 1; degree <= Math.min(HIGHEST_DEGREE, n / 4); degree++) {
      double step = gramStep(degree - 1, n) / ((double) n * n);
      for (int i = 0; i < n; i++) {
        lower[i] = (i - (n - 1) / 2.0) / n * term[i] - step * lower[i];
      }
      double[] higher = lower;
      lower = term;
      term = higher;
      Vectors.addScaled(residual, -Sums.dot(residual, term) / Sums.dot(term, term), term);
      double risk = Sums.dot(residual, residual) + PRICE_PER_TERM * variance * degree;
      if (risk < leastRisk) {
        leastRisk = risk;
        bestDegree = degree;
        System.arraycopy(residual, 0, best, 0, n);
      }
    }
    double price = PRICE_PER_TERM * variance * bestDegree;
    return new PolynomialTrend(Vectors.minus(centred, best), bestDegree, leastRisk - price, price);
  }

  /** The b of p[k+1](t) = t·p[k](t) - b·p[k-1](t), for polynomials orthogonal on even steps. */
  static double gramStep(int k, double points) {
    return k * k * (points * points - k * k) / (4.0 * (4 * k * k - 1));
  }
}
