package org.winnow.core.spikes;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.linalg.Cholesky;

/** Transients fitted together in one window, by reweighted least squares. Immutable. */
final class Fit {
  private static final int MOST_STEPS = 8;
  private static final int MOST_REWEIGHTINGS = 8;

  /** A fall in χ² too small to be worth another step. */
  private static final double SETTLED = 0.02;

  private final Templates templates;

  /** The onset and the amplitude of each spike in turn. */
  private final double[] parameters;

  private final double[] left;
  private @Nullable Residual residual;

  Fit(Templates templates, double... parameters) {
    this.templates = templates;
    this.parameters = parameters;
    left = templates.window().data().clone();
    for (int spike = 0; spike < count(); spike++) {
      templates.add(left, onset(spike), -amplitude(spike), 0);
    }
  }

  static Fit of(Templates templates, Collection<Spike> spikes) {
    return new Fit(
        templates,
        spikes.stream()
            .flatMapToDouble(spike -> DoubleStream.of(spike.onset(), spike.amplitude()))
            .toArray());
  }

  Templates templates() {
    return templates;
  }

  int count() {
    return parameters.length / 2;
  }

  double onset(int spike) {
    return parameters[2 * spike];
  }

  double amplitude(int spike) {
    return parameters[2 * spike + 1];
  }

  /** The spectrum of the data less the spikes. */
  double[] left() {
    return left;
  }

  Residual residual() {
    if (residual == null) {
      residual = new Residual(templates.window(), left);
    }
    return residual;
  }

  /** With another spike, of the amplitude that suits these weights. */
  Fit plus(double onset, double[] weights) {
    double confined = templates.confine(onset);
    double[] template = templates.value(confined);
    double[] more = Arrays.copyOf(parameters, parameters.length + 2);
    more[parameters.length] = confined;
    more[parameters.length + 1] =
        Residual.dot(template, left, weights)
            / (Residual.dot(template, template, weights) + 1e-200);
    return new Fit(templates, more);
  }

  Fit without(int spike) {
    return new Fit(
        templates,
        IntStream.range(0, parameters.length)
            .filter(i -> i / 2 != spike)
            .mapToDouble(i -> parameters[i])
            .toArray());
  }

  Fit reshaped(Transient shape) {
    return new Fit(new Templates(templates.window(), shape), parameters);
  }

  /** Fits, finds the signal's band in what is left, and fits again, until neither changes. */
  Fit settled() {
    Fit fit = this;
    for (int round = 0; round < MOST_REWEIGHTINGS && count() > 0; round++) {
      double[] weights = fit.residual().weights();
      Fit next = fit.descended(weights).hopped(weights);
      if (next == fit) {
        break;
      }
      fit = next;
    }
    return fit;
  }

  /** Gauss-Newton steps under fixed weights. */
  Fit descended(double[] weights) {
    Fit fit = this;
    for (int step = 0; step < MOST_STEPS; step++) {
      Fit next = fit.stepped(weights);
      if (next == fit) {
        break;
      }
      fit = next;
    }
    return fit;
  }

  double cost(double[] weights) {
    return Residual.dot(left, left, weights);
  }

  /** The RMS that is left around a spike, relative to the noise. */
  double quality(int spike) {
    int first = Transient.first(onset(spike));
    return residual().misfit(first - 8, first + 8 + (int) (2 * templates.shape().duration()));
  }

  /** Each amplitude over its standard error, with the other spikes free to make up for it. */
  double[] significances() {
    double[][] normal = normal(columns(), residual().weights());
    double[] significances = new double[count()];
    for (int spike = 0; spike < count(); spike++) {
      int own = 2 * spike;
      double curvature = normal[own][own];
      normal[own][own] = 1e12 * curvature;
      double variance = Cholesky.floored(normal).inverseColumn(own + 1)[own + 1];
      normal[own][own] = curvature;
      significances[spike] = Math.abs(amplitude(spike)) / Math.sqrt(variance);
    }
    return significances;
  }

  /** The part of a spectrum that no change of the onsets and amplitudes can imitate. */
  double[] unexplained(double[] change, double[] weights) {
    double[][] columns = columns();
    double[] overlaps = new double[columns.length];
    Arrays.setAll(overlaps, i -> Residual.dot(columns[i], change, weights));
    double[] shares = Cholesky.floored(normal(columns, weights)).solve(overlaps);
    double[] rest = change.clone();
    for (int spike = 0; spike < count(); spike++) {
      templates.add(
          rest, onset(spike), -shares[2 * spike + 1], -shares[2 * spike] * amplitude(spike));
    }
    return rest;
  }

  /** An abrupt rise leaves a minimum between each pair of samples: tries the neighbouring ones. */
  private Fit hopped(double[] weights) {
    Fit best = this;
    for (int spike = 0; spike < count() && templates.shape().isAbrupt(); spike++) {
      int first = Transient.first(onset(spike));
      for (double onset : new double[] {first - 1.05, first - 0.5, first + 0.5}) {
        double[] moved = best.parameters.clone();
        moved[2 * spike] = templates.confine(onset);
        Fit other = new Fit(templates, moved).descended(weights);
        best = other.cost(weights) < best.cost(weights) - 10 * SETTLED ? other : best;
      }
    }
    return best;
  }

  private Fit stepped(double[] weights) {
    double[][] columns = columns();
    double[] gradient = new double[columns.length];
    Arrays.setAll(gradient, i -> Residual.dot(columns[i], left, weights));
    double[] step = Cholesky.floored(normal(columns, weights)).solve(gradient);
    double promised = 0;
    double reach = 1;
    for (int i = 0; i < step.length; i++) {
      promised += step[i] * gradient[i];
      reach =
          i % 2 == 0
              ? Math.max(reach, Math.abs(step[i]) / (0.5 + templates.shape().peakTime() / 2))
              : reach;
    }
    double cost = cost(weights);
    for (double part = 1 / reach; promised > SETTLED && part * reach > 0.01; part /= 3) {
      double[] moved = parameters.clone();
      for (int i = 0; i < moved.length; i += 2) {
        moved[i] = templates.confine(moved[i] + part * step[i]);
        moved[i + 1] += part * step[i + 1];
      }
      Fit next = new Fit(templates, moved);
      if (next.cost(weights) < cost - SETTLED / 4) {
        return next;
      }
    }
    return this;
  }

  private double[][] columns() {
    double[][] columns = new double[parameters.length][];
    for (int spike = 0; spike < count(); spike++) {
      columns[2 * spike] = templates.slope(onset(spike), amplitude(spike));
      columns[2 * spike + 1] = templates.value(onset(spike));
    }
    return columns;
  }

  private static double[][] normal(double[][] columns, double[] weights) {
    double[][] normal = new double[columns.length][columns.length];
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j <= i; j++) {
        normal[i][j] = Residual.dot(columns[i], columns[j], weights);
      }
      // Damps an onset that the data leave open, as at an end of the record.
      normal[i][i] += i % 2 == 0 ? 1 + 1e-7 * normal[i][i] : 0;
    }
    return normal;
  }
}
