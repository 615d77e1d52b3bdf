package org.winnow.core.spikes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.winnow.core.stats.Sums;

/**
 * Transients fitted together in one window, by reweighted least squares. Each change is a new fit.
 */
final class Fit {
  /** The gain in log likelihood for which one fit is preferred to another. */
  static final double MIN_GAIN = 5;

  private static final int MAX_STEPS = 8;
  private static final int MAX_REWEIGHTINGS = 8;

  /** A fall in χ² too small to be worth another step. */
  private static final double SETTLED = 0.02;

  private final Templates templates;

  /** The onset and the amplitude of each spike in turn. */
  private final double[] parameters;

  private final double[] left;
  private @Nullable Residual residual;
  private double @Nullable [] significances;

  /** The weights under which {@link #cost} was last taken. */
  private double @Nullable [] costWeights;

  private double cost;

  Fit(Templates templates, double... parameters) {
    this.templates = templates;
    this.parameters = parameters;
    left = templates.window().data().clone();
    for (int spike = 0; spike < count(); spike++) {
      templates.add(left, onset(spike), -amplitude(spike), 0);
    }
  }

  static Fit of(Templates templates, List<Spike> spikes) {
    double[] parameters = new double[2 * spikes.size()];
    for (int spike = 0; spike < spikes.size(); spike++) {
      parameters[2 * spike] = spikes.get(spike).onset();
      parameters[2 * spike + 1] = spikes.get(spike).amplitude();
    }
    return new Fit(templates, parameters);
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
    double[] template = templates.add(templates.window().scratch(0), confined, 1, 0);
    double[] more = Arrays.copyOf(parameters, parameters.length + 2);
    more[parameters.length] = confined;
    more[parameters.length + 1] =
        WindowSpectra.dot(template, left, weights)
            / (WindowSpectra.dot(template, template, weights) + 1e-200);
    return new Fit(templates, more);
  }

  Fit without(int spike) {
    double[] fewer = Arrays.copyOf(parameters, parameters.length - 2);
    System.arraycopy(parameters, 2 * spike + 2, fewer, 2 * spike, fewer.length - 2 * spike);
    return new Fit(templates, fewer);
  }

  Fit reshaped(Transient shape) {
    return new Fit(templates.reshaped(shape), parameters);
  }

  /** Fits, finds the signal's band in what is left, and fits again, until neither changes. */
  Fit settled() {
    Fit fit = this;
    for (int round = 0; round < MAX_REWEIGHTINGS && count() > 0; round++) {
      double[] weights = fit.residual().weights();
      Fit next = fit.descended(weights).hopped(weights);
      if (next == fit) {
        break;
      }
      fit = next;
    }
    return fit;
  }

  /**
   * A fit's own error can pass for signal, and so hide the frequencies that would correct it. This
   * starts again from bolder weights, and keeps the outcome if it is clearly likelier.
   */
  Fit released(Function<Residual, double[]> bolderWeights) {
    if (count() == 0 || residual().isQuiet()) {
      return this;
    }
    Fit other = descended(bolderWeights.apply(residual())).settled();
    return other.residual().gainOver(residual()) > MIN_GAIN ? other : this;
  }

  /** Gauss-Newton steps under fixed weights. */
  Fit descended(double[] weights) {
    Fit fit = this;
    for (int step = 0; step < MAX_STEPS; step++) {
      Fit next = fit.stepped(weights);
      if (next == fit) {
        break;
      }
      fit = next;
    }
    return fit;
  }

  double cost(double[] weights) {
    if (weights != costWeights) {
      cost = WindowSpectra.dot(left, left, weights);
      costWeights = weights;
    }
    return cost;
  }

  /** The RMS that is left around a spike, relative to the noise. */
  double quality(int spike) {
    int first = Transient.first(onset(spike));
    return residual().misfit(first - 8, first + 8 + (int) (2 * templates.shape().duration()));
  }

  /** Each amplitude over its standard error, with the other spikes free to make up for it. */
  double[] significances() {
    if (significances == null) {
      Linearised linearised = new Linearised(this, residual().weights());
      significances = new double[count()];
      for (int spike = 0; spike < count(); spike++) {
        significances[spike] =
            Math.abs(amplitude(spike)) / Math.sqrt(linearised.amplitudeVariance(spike));
      }
    }
    return significances;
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
    Linearised linearised = new Linearised(this, weights);
    double[] step = linearised.step();
    double promised = Sums.dot(step, linearised.gradient());
    double reach = 1;
    for (int i = 0; i < step.length; i += 2) {
      reach = Math.max(reach, Math.abs(step[i]) / (0.5 + templates.shape().peakTime() / 2));
    }
    for (double part = 1 / reach; promised > SETTLED && part * reach > 0.01; part /= 3) {
      double[] moved = parameters.clone();
      for (int i = 0; i < moved.length; i += 2) {
        moved[i] = templates.confine(moved[i] + part * step[i]);
        moved[i + 1] += part * step[i + 1];
      }
      Fit next = new Fit(templates, moved);
      if (next.cost(weights) < cost(weights) - SETTLED / 4) {
        return next;
      }
    }
    return this;
  }
}
