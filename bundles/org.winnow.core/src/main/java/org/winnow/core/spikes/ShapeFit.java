package org.winnow.core.spikes;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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

  private static final int MAX_STEPS = 25;
  private static final double NUDGE = 1e-3;

  /** Levenberg-Marquardt steps, with the weights renewed after each. */
  ShapeFit optimised(List<Parameter> free, Monitor monitor) {
    ShapeFit best = this;
    for (int step = 0; step < MAX_STEPS; step++) {
      monitor.checkCancelled();
      ShapeFit next = best.stepped(free);
      if (next == best) {
        break;
      }
      best = next.settled();
    }
    return best;
  }

  ShapeFit with(TransientModel other) {
    Transient shape = new Transient(other);
    return new ShapeFit(
        other,
        fits.stream().map(fit -> fit.reshaped(shape).descended(fit.residual().weights())).toList());
  }

  double gainOver(ShapeFit other) {
    return IntStream.range(0, fits.size())
        .mapToDouble(i -> fits.get(i).residual().gainOver(other.fits.get(i).residual()))
        .sum();
  }

  ShapeFit settled() {
    return new ShapeFit(model, fits.stream().map(Fit::settled).toList());
  }

  private ShapeFit stepped(List<Parameter> free) {
    int count = free.size();
    double[][] normal = new double[count][count];
    double[] gradient = new double[count];
    List<Transient> nudged =
        free.stream().map(each -> new Transient(each.scale(model, NUDGE))).toList();
    for (Fit fit : fits) {
      double[] weights = fit.residual().weights();
      double[][] columns = new double[count][];
      for (int i = 0; i < count; i++) {
        columns[i] = derivative(fit, nudged.get(i));
      }
      fit.removeImitable(columns, weights);
      for (int i = 0; i < count; i++) {
        gradient[i] += WindowSpectra.dot(columns[i], fit.left(), weights);
        for (int j = 0; j <= i; j++) {
          normal[i][j] += WindowSpectra.dot(columns[i], columns[j], weights);
        }
      }
    }
    double cost = cost(this);
    for (double damping = 1e-4; damping < 20; damping *= 10) {
      double[][] damped = new double[count][];
      for (int i = 0; i < count; i++) {
        damped[i] = normal[i].clone();
        damped[i][i] += damping * normal[i][i] + 1;
      }
      double[] step = Cholesky.floored(damped).solve(gradient);
      double reach = Math.max(1, Arrays.stream(step).map(Math::abs).max().orElse(0) / 0.7);
      TransientModel trial = model;
      for (int i = 0; i < count; i++) {
        trial = free.get(i).scale(trial, step[i] / reach);
      }
      ShapeFit next = with(trial);
      double fall = cost - cost(next);
      if (fall > -0.05) {
        return fall > 0.1 ? next : this;
      }
    }
    return this;
  }

  private static double[] derivative(Fit fit, Transient nudged) {
    double[] left = fit.left();
    double[] change = fit.reshaped(nudged).left();
    for (int i = 0; i < change.length; i++) {
      change[i] = (left[i] - change[i]) * (1 / NUDGE);
    }
    return change;
  }

  /** The χ² of another fit under this one's weights. */
  private double cost(ShapeFit other) {
    return IntStream.range(0, fits.size())
        .mapToDouble(i -> other.fits.get(i).cost(fits.get(i).residual().weights()))
        .sum();
  }
}
