package org.winnow.core.peaks;

import java.util.Arrays;
import java.util.List;
import org.winnow.core.Monitor;
import org.winnow.core.Parallel;
import org.winnow.core.linalg.Cholesky;
import org.winnow.core.stats.Sums;

/** A line shape, with the windows of strong lines fitted under it. */
record ShapeFit(Response response, List<Fit> fits) {
  private static final int MAX_STEPS = 12;
  private static final double NEGLIGIBLE_GAIN = 0.3;
  private static final double MAX_DAMPING = 1e4;

  double logEvidence() {
    return fits.stream().mapToDouble(Fit::logEvidence).sum();
  }

  int lines() {
    return fits.stream().mapToInt(fit -> fit.model().lines().size()).sum();
  }

  /** The same models under another shape, each window under the tails of the others. */
  ShapeFit under(LineShape shape, Monitor monitor) {
    Response changed = response.with(shape);
    return new ShapeFit(
        changed, Parallel.map(monitor, fits.size(), w -> refit(fits.get(w), changed)));
  }

  private Fit refit(Fit fit, Response changed) {
    List<Line> others =
        fits.stream()
            .filter(other -> !other.equals(fit))
            .flatMap(other -> other.model().lines().stream())
            .toList();
    return Fit.of(fit.window().under(others, changed.shape()), changed, fit.model());
  }

  /**
   * The best blend of the given parts, by Gauss-Newton steps on the likelihood from which every
   * window's own parameters have been profiled out.
   */
  ShapeFit blended(int[] parts, Monitor monitor) {
    ShapeFit best = this;
    double damping = 1e-4;
    for (int step = 0; step < MAX_STEPS && damping < MAX_DAMPING; step++) {
      monitor.checkCancelled();
      double[] weights = Arrays.stream(parts).mapToDouble(best.response.shape()::weight).toArray();
      double[] gradient = new double[parts.length];
      double[][] curvature = new double[parts.length][parts.length];
      best.fits.forEach(fit -> addProfile(fit, parts, gradient, curvature));
      double[] proposed = step(weights, gradient, curvature, damping);
      double slope = 0;
      for (int i = 0; i < parts.length; i++) {
        slope += gradient[i] * (proposed[i] - weights[i]);
      }
      if (!(slope > NEGLIGIBLE_GAIN && Arrays.stream(proposed).sum() > 0)) {
        break;
      }
      ShapeFit trial = best.under(LineShape.blend(parts, proposed), monitor);
      boolean better = trial.height() > best.height();
      best = better ? trial : best;
      damping *= better ? 0.2 : 20;
    }
    return best;
  }

  private double height() {
    return fits.stream().mapToDouble(Fit::height).sum();
  }

  private static double[] step(
      double[] weights, double[] gradient, double[][] curvature, double damping) {
    int size = weights.length;
    double largest = 1;
    double smallest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, curvature[i][i]);
      smallest = weights[i] > 0 ? smallest : Math.min(smallest, curvature[i][i]);
    }
    double ridge = 1 + damping * Math.min(largest, Math.max(smallest, 1e-3 * largest));
    double[] linear = new double[size];
    for (int i = 0; i < size; i++) {
      // The areas absorb a common factor of the weights, so their sum is held near 1.
      for (int j = 0; j < size; j++) {
        curvature[i][j] += largest;
      }
      curvature[i][i] += ridge;
      linear[i] = gradient[i] + Sums.dot(curvature[i], weights);
    }
    return NonNegative.maximise(curvature, linear, weights);
  }

  /** Adds a window's slope by the weights, and the Schur complement of its information. */
  private static void addProfile(Fit fit, int[] parts, double[] gradient, double[][] curvature) {
    Posterior posterior = fit.posterior();
    Window window = fit.window();
    int own = fit.vector().length;
    double[][] slopes = Arrays.copyOf(posterior.slopes(fit.vector()), own + parts.length);
    for (int p = 0; p < parts.length; p++) {
      slopes[own + p] = new double[window.cells()];
      for (Line line : fit.model().lines()) {
        posterior.shape.addPart(parts[p], window.edges, line, slopes[own + p]);
      }
    }
    double[] ions = fit.ions();
    double[] score = posterior.likelihood.score(ions);
    // Where a Gaussian on no background expects nothing, the information would be boundless.
    for (int cell = 0; cell < ions.length; cell++) {
      ions[cell] = Math.max(ions[cell], Math.sqrt(ions[cell] * window.counts[cell]));
    }
    double[][] information = posterior.information(slopes, ions);
    double[][] ownPart = new double[own][];
    Arrays.setAll(ownPart, i -> Arrays.copyOf(information[i], own));
    posterior.prior.addDerivatives(fit.vector(), new double[own], ownPart);
    Cholesky factor = Cholesky.of(ownPart);
    for (int p = 0; p < parts.length; p++) {
      gradient[p] += Sums.dot(slopes[own + p], score);
      double[] absorbed = factor.solve(Arrays.copyOf(information[own + p], own));
      for (int q = 0; q < parts.length; q++) {
        double[] row = information[own + q];
        curvature[p][q] += row[own + p] - Sums.dot(row, absorbed, 0, own);
      }
    }
  }
}
