package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.winnow.core.Monitor;
import org.winnow.core.linalg.Cholesky;

/** One transient fitted to several spikes at once, each in its own window. */
record ShapeFit(TransientModel model, List<Fit> fits) {
  /** What can be learned. Each is varied by its logarithm, within limits. */
  enum Parameter {
    DECAY(0.15, 2000),
    RISE(0.05, 500),
    HIGH_CUT(0.002, 3),
    LOW_CUT(1e-5, 0.1);

    private final double least;
    private final double most;

    Parameter(double least, double most) {
      this.least = least;
      this.most = most;
    }

    TransientModel scale(TransientModel m, double logFactor) {
      DoubleUnaryOperator scaled =
          value -> Math.max(least, Math.min(most, value * Math.exp(logFactor)));
      return switch (this) {
        case DECAY -> m.withTimes(scaled.applyAsDouble(m.decay()), m.rise());
        case RISE -> m.withTimes(m.decay(), scaled.applyAsDouble(m.rise()));
        case HIGH_CUT -> m.withCuts(scaled.applyAsDouble(m.highCut()), m.lowCut());
        case LOW_CUT -> m.withCuts(m.highCut(), scaled.applyAsDouble(m.lowCut()));
      };
    }
  }

  /** The normal equations of changes to the transient, with all onsets and amplitudes free. */
  private record Equations(double[][] normal, double[] gradient) {
    Equations(int count) {
      this(new double[count][count], new double[count]);
    }

    void add(Fit fit, List<double[]> changes, double[] weights) {
      Linearised linearised = new Linearised(fit, weights);
      for (int i = 0; i < gradient.length; i++) {
        linearised.removeImitable(changes.get(i));
        gradient[i] += WindowSpectra.dot(changes.get(i), fit.left(), weights);
        for (int j = 0; j <= i; j++) {
          normal[i][j] += WindowSpectra.dot(changes.get(i), changes.get(j), weights);
        }
      }
    }

    double[] dampedStep(double damping) {
      double[][] damped = new double[normal.length][];
      for (int i = 0; i < normal.length; i++) {
        damped[i] = normal[i].clone();
        damped[i][i] += damping * normal[i][i] + 1;
      }
      return Cholesky.floored(damped).solve(gradient);
    }
  }

  private static final int MAX_STEPS = 25;
  private static final double NUDGE = 1e-3;

  /** The fall in log likelihood at which steps have gone astray. */
  private static final double MAX_LOSS = 10;

  /**
   * Levenberg-Marquardt steps, with the weights renewed after each. A shape that is far off leaves
   * weight only on the highest frequencies, which it can then please at any cost to the others; so
   * the likelihood of all frequencies has the last word.
   */
  ShapeFit optimised(List<Parameter> free, Monitor monitor) {
    ShapeFit latest = this;
    ShapeFit likeliest = this;
    for (int step = 0; step < MAX_STEPS; step++) {
      monitor.checkCancelled();
      ShapeFit next = latest.stepped(free, Residual::weights);
      if (next == latest) {
        break;
      }
      latest = next.settled();
      double gain = latest.gainOver(likeliest);
      if (gain < -MAX_LOSS) {
        return likeliest;
      }
      likeliest = gain > 0 ? latest : likeliest;
    }
    return latest;
  }

  /** Ordinary least squares from another shape, which holds where the windows have no signal. */
  ShapeFit plainlyOptimised(TransientModel start, List<Parameter> free, Monitor monitor) {
    ShapeFit latest = with(start, Residual::plainWeights);
    for (int step = 0; step < MAX_STEPS; step++) {
      monitor.checkCancelled();
      ShapeFit next = latest.stepped(free, Residual::plainWeights);
      if (next == latest) {
        break;
      }
      latest = next;
    }
    return latest;
  }

  ShapeFit with(TransientModel other) {
    return with(other, Residual::weights);
  }

  private ShapeFit with(TransientModel other, Function<Residual, double[]> weighting) {
    Transient shape = new Transient(other);
    return new ShapeFit(
        other,
        fits.stream()
            .map(fit -> fit.reshaped(shape).descended(weighting.apply(fit.residual())))
            .toList());
  }

  double gainOver(ShapeFit other) {
    return IntStream.range(0, fits.size())
        .mapToDouble(i -> fits.get(i).residual().gainOver(other.fits.get(i).residual()))
        .sum();
  }

  ShapeFit settled() {
    return new ShapeFit(
        model, fits.stream().map(fit -> fit.settled().released(Residual::plainWeights)).toList());
  }

  /**
   * Rao's score test: by how many standard errors the data lean from this optimum towards another
   * fit of the same spikes, while the free parameters follow.
   */
  double leaningTowards(ShapeFit other, List<Parameter> free) {
    int last = free.size();
    List<Transient> nudged = nudged(free);
    Equations equations = new Equations(last + 1);
    for (int i = 0; i < fits.size(); i++) {
      Fit fit = fits.get(i);
      List<double[]> changes = derivatives(fit, nudged);
      changes.add(change(fit, other.fits.get(i), 1));
      Residual residual = fit.residual();
      equations.add(
          fit, changes, residual.isQuiet() ? residual.plainWeights() : residual.weights());
    }
    Cholesky factor = Cholesky.floored(equations.normal());
    return factor.solve(equations.gradient())[last] / Math.sqrt(factor.inverseColumn(last)[last]);
  }

  private ShapeFit stepped(List<Parameter> free, Function<Residual, double[]> weighting) {
    int count = free.size();
    List<Transient> nudged = nudged(free);
    Equations equations = new Equations(count);
    List<double[]> weights = fits.stream().map(Fit::residual).map(weighting).toList();
    for (int i = 0; i < fits.size(); i++) {
      equations.add(fits.get(i), derivatives(fits.get(i), nudged), weights.get(i));
    }
    double cost = cost(weights);
    for (double damping = 1e-4; damping < 20; damping *= 10) {
      double[] step = equations.dampedStep(damping);
      double reach = Math.max(1, Arrays.stream(step).map(Math::abs).max().orElse(0) / 0.7);
      TransientModel trial = model;
      for (int i = 0; i < count; i++) {
        trial = free.get(i).scale(trial, step[i] / reach);
      }
      ShapeFit next = with(trial, weighting);
      double fall = cost - next.cost(weights);
      if (fall > -0.05) {
        return fall > 0.1 ? next : this;
      }
    }
    return this;
  }

  private List<Transient> nudged(List<Parameter> free) {
    return free.stream().map(each -> new Transient(each.scale(model, NUDGE))).toList();
  }

  private static List<double[]> derivatives(Fit fit, List<Transient> nudged) {
    List<double[]> derivatives = new ArrayList<>();
    for (Transient shape : nudged) {
      derivatives.add(change(fit, fit.reshaped(shape), 1 / NUDGE));
    }
    return derivatives;
  }

  /** A multiple of what the spikes' spectrum gains from one fit to another. */
  private static double[] change(Fit from, Fit to, double factor) {
    double[] change = new double[from.left().length];
    WindowSpectra.addMultiple(change, factor, from.left());
    WindowSpectra.addMultiple(change, -factor, to.left());
    return change;
  }

  /** The χ² under these weights for each fit. */
  private double cost(List<double[]> weights) {
    return IntStream.range(0, fits.size()).mapToDouble(i -> fits.get(i).cost(weights.get(i))).sum();
  }
}
