package org.winnow.core.peaks;

import java.util.Arrays;
import org.winnow.core.linalg.Cholesky;
import org.winnow.core.peaks.sampling.Hump;
import org.winnow.core.stats.Sums;

/**
 * A model at its posterior mode.
 *
 * @param height the log posterior there, with the barrier
 * @param logEvidence by Laplace's method, up to a constant that all models of a window share
 */
record Fit(
    Posterior posterior,
    Model model,
    double[] vector,
    double[][] curvature,
    double height,
    double logEvidence) {
  private static final int MAX_STEPS = 60;
  private static final double NEGLIGIBLE_GAIN = 2e-3;
  private static final double MAX_DAMPING = 1e8;

  /** Climbs from a model to the nearest mode, by Fisher scoring with Marquardt's damping. */
  static Fit of(Window window, Response response, Model start) {
    Posterior posterior = new Posterior(window, response, start);
    double[] vector = posterior.parameters.start;
    double height = height(posterior, vector);
    double damping = 1e-4;
    for (int step = 0; ; step++) {
      double[] gradient = new double[vector.length];
      double[][] curvature = derivatives(posterior, vector, gradient);
      double before = height;
      while (step < MAX_STEPS && damping < MAX_DAMPING && height == before) {
        double[] move = Cholesky.damped(curvature, damping).solve(gradient);
        if (!(Sums.dot(move, gradient) > NEGLIGIBLE_GAIN)) {
          break;
        }
        double[] trial = moved(posterior.parameters, vector, move);
        double there = height(posterior, trial);
        damping = there > height ? damping / 10 : Math.max(1e-3, damping * 10);
        if (there > height) {
          vector = trial;
          height = there;
        }
      }
      if (height == before) {
        return at(posterior, vector, curvature, height);
      }
    }
  }

  Window window() {
    return posterior.window;
  }

  double[] ions() {
    return posterior.ions(vector);
  }

  Hump hump(double weight) {
    return new Hump(weight, vector, Cholesky.of(covariance()));
  }

  double[][] covariance() {
    return Cholesky.of(curvature).inverse();
  }

  private static Fit at(Posterior posterior, double[] vector, double[][] curvature, double height) {
    double logVolume =
        vector.length * Math.log(2 * Math.PI) / 2 - Cholesky.of(curvature).logDeterminant() / 2;
    Prior prior = posterior.prior;
    double logEvidence = height - prior.barrier(vector) + prior.logNormaliser(vector) + logVolume;
    return new Fit(
        posterior,
        posterior.parameters.model(vector),
        vector,
        curvature,
        height,
        Double.isNaN(logEvidence) ? Double.NEGATIVE_INFINITY : logEvidence);
  }

  private static double height(Posterior posterior, double[] vector) {
    return posterior.log(vector) + posterior.prior.barrier(vector);
  }

  private static double[][] derivatives(Posterior posterior, double[] vector, double[] gradient) {
    double[] ions = posterior.ions(vector);
    double[] score = posterior.likelihood.score(ions);
    double[][] slopes = posterior.slopes(vector);
    Arrays.setAll(gradient, i -> Sums.dot(slopes[i], score));
    double[][] curvature = posterior.information(slopes, ions);
    posterior.prior.addDerivatives(vector, gradient, curvature);
    return curvature;
  }

  /** Each entry moves no further than its linearisation can be trusted. */
  private static double[] moved(Parameters parameters, double[] vector, double[] move) {
    double[] trial = new double[vector.length];
    for (int i = 0; i < trial.length; i++) {
      trial[i] =
          vector[i]
              + switch (parameters.kinds[i]) {
                case AREA -> Math.max(move[i], -0.9 * vector[i]);
                case LEVEL -> Math.min(2 * vector[i], Math.max(move[i], -0.7 * vector[i]));
                case POSITION, OFFSET -> limited(move[i], parameters.scales[i]);
                case LOG_WIDTH -> limited(move[i], 0.5);
                case CURVE -> limited(move[i], 2);
              };
    }
    return trial;
  }

  private static double limited(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }
}
