package org.winnow.core.peaks.sampling;

import java.util.function.ToDoubleFunction;
import org.winnow.core.linalg.Cholesky;
import org.winnow.core.random.Draws;

/** The state of one Markov chain, and the Metropolis-Hastings rule that moves it. */
final class Chain {
  /** The random walk's covariance is this over the dimension, times the density's. */
  private static final double WALK_VARIANCE = 2.4 * 2.4;

  private static final int START_ATTEMPTS = 50;

  private final ToDoubleFunction<double[]> logDensity;
  private final Draws draws;
  private final double[] normals;
  private double[] point;
  private double[] proposed;
  private double height;

  /** The mixture's log density at the point, or NaN once the point or the mixture has changed. */
  private double proposalHeight = Double.NaN;

  /** Starts at a draw from the hump, or at its centre if the draws keep missing the support. */
  Chain(ToDoubleFunction<double[]> logDensity, Hump start, Draws draws) {
    this.logDensity = logDensity;
    this.draws = draws;
    normals = new double[start.centre().length];
    point = new double[normals.length];
    proposed = new double[normals.length];
    height = Double.NEGATIVE_INFINITY;
    for (int attempt = START_ATTEMPTS; attempt >= 0 && !Double.isFinite(height); attempt--) {
      scatter(start.centre(), (double) attempt / START_ATTEMPTS, start.covariance(), point);
      height = logDensity.applyAsDouble(point);
    }
  }

  double[] point() {
    return point;
  }

  /** One step of the paper's equation 6. */
  void walk(Cholesky covariance, double scale) {
    scatter(point, scale * Math.sqrt(WALK_VARIANCE / point.length), covariance, proposed);
    if (moveIfAccepted(0)) {
      proposalHeight = Double.NaN;
    }
  }

  /** One step to a point that is drawn without regard to the present one. */
  void jump(Mixture mixture) {
    if (Double.isNaN(proposalHeight)) {
      proposalHeight = mixture.logDensity(point);
    }
    double there = mixture.draw(draws, proposed);
    if (moveIfAccepted(proposalHeight - there)) {
      proposalHeight = there;
    }
  }

  void forgetMixture() {
    proposalHeight = Double.NaN;
  }

  private boolean moveIfAccepted(double logCorrection) {
    double there = logDensity.applyAsDouble(proposed);
    double logRatio = there - height + logCorrection;
    if (!(logRatio >= 0 || logRatio > -draws.exponential())) {
      return false;
    }
    double[] left = point;
    point = proposed;
    proposed = left;
    height = there;
    return true;
  }

  private void scatter(double[] centre, double scale, Cholesky covariance, double[] into) {
    for (int i = 0; i < normals.length; i++) {
      normals[i] = draws.normal();
    }
    covariance.displace(centre, scale, normals, into);
  }
}
