package org.winnow.core.peaks.sampling;

import java.util.List;
import org.winnow.core.random.Draws;

/** A proposal of Student's t distributions, whose heavy tails cover a skewed density. */
final class Mixture {
  private static final int LEAST_FREEDOM = 10;

  private final Hump[] humps;
  private final double[] logFactors;
  private final double[] terms;
  private final double[] work;
  private final double totalWeight;

  /** Even, so that a chi-square variate is a sum of exponential ones. */
  private final int freedom;

  Mixture(List<Hump> parts) {
    humps = parts.toArray(Hump[]::new);
    work = new double[humps[0].centre().length];
    terms = new double[humps.length];
    freedom = Math.max(LEAST_FREEDOM, work.length / 2 * 2);
    totalWeight = parts.stream().mapToDouble(Hump::weight).sum();
    logFactors =
        parts.stream()
            .mapToDouble(h -> Math.log(h.weight()) - h.covariance().logDeterminant() / 2)
            .toArray();
  }

  /** Writes a draw, and returns its {@link #logDensity}. */
  double draw(Draws draws, double[] into) {
    int chosen = 0;
    if (humps.length > 1) {
      double left = draws.uniform() * totalWeight - humps[0].weight();
      while (left > 0 && chosen < humps.length - 1) {
        left -= humps[++chosen].weight();
      }
    }
    double product = 1;
    for (int i = 0; i < freedom; i += 2) {
      product *= 1 - draws.uniform();
    }
    double variance = freedom / (-2 * Math.log(product));
    double squares = 0;
    for (int i = 0; i < work.length; i++) {
      work[i] = draws.normal();
      squares += work[i] * work[i];
    }
    humps[chosen].covariance().displace(humps[chosen].centre(), Math.sqrt(variance), work, into);
    return humps.length == 1 ? term(0, variance * squares) : logDensity(into);
  }

  /** Up to a constant. */
  double logDensity(double[] point) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int h = 0; h < humps.length; h++) {
      terms[h] = term(h, humps[h].covariance().distance(point, humps[h].centre(), work));
      largest = Math.max(largest, terms[h]);
    }
    double sum = 0;
    for (double term : terms) {
      sum += Math.exp(term - largest);
    }
    return largest + Math.log(sum);
  }

  /** Each hump's share of the density at a point. */
  double[] shares(double[] point) {
    double total = logDensity(point);
    double[] shares = new double[humps.length];
    for (int h = 0; h < shares.length; h++) {
      shares[h] = Math.exp(terms[h] - total);
    }
    return shares;
  }

  private double term(int hump, double distance) {
    return logFactors[hump] - 0.5 * (freedom + work.length) * Math.log(1 + distance / freedom);
  }
}
