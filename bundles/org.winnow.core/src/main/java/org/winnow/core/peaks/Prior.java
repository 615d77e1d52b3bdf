package org.winnow.core.peaks;

import org.winnow.core.peaks.FitOptions.Widths;
import org.winnow.core.peaks.Parameters.Kind;

/**
 * What is believed of a model before the counts are seen. Areas and positions are flat, the
 * background has Jeffreys's prior, and log widths follow Student's t about the width law.
 */
final class Prior {
  /** How far known lines are expected to lie from their nominal place, in FWHM. */
  static final double OFFSET_SPREAD = 0.75;

  /** The expected number of lines in one FWHM of the axis. */
  private static final double LINES_PER_FWHM = 0.01;

  /** For the evidence, areas are flat in ln(area + 1), as in the paper, over six decades. */
  private static final double LOG_AREA_RANGE = Math.log(1e6);

  private static final double FREEDOM = 4;
  private static final double LOG_T_SUMMIT = Math.log(3.0 / 8);
  private static final double LOG_NORMAL_SUMMIT = -0.5 * Math.log(2 * Math.PI);
  private static final double LEAST_FREE_SPREAD = 0.25;

  private final Parameters parameters;
  private final double widthSpread;

  Prior(Parameters parameters, WidthLaw law) {
    this.parameters = parameters;
    boolean free = parameters.model.widths() == Widths.FREE;
    widthSpread = free ? Math.max(LEAST_FREE_SPREAD, law.spread()) : law.spread();
  }

  /** Up to a constant. */
  double log(double[] vector) {
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      Kind kind = parameters.kinds[i];
      if (kind == Kind.LEVEL) {
        sum += 0.5 * Math.log(vector[i]);
      } else if (kind == Kind.LOG_WIDTH) {
        double z = vector[i] / widthSpread;
        sum -= (FREEDOM + 1) / 2 * Math.log(1 + z * z / FREEDOM);
      } else if (kind == Kind.CURVE || kind == Kind.OFFSET) {
        double z = vector[i] / spread(i);
        sum -= z * z / 2;
      }
    }
    return sum;
  }

  /** What makes {@link #log} a proper density, so that models' evidence can be compared. */
  double logNormaliser(double[] vector) {
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      sum +=
          switch (parameters.kinds[i]) {
            case LEVEL -> 0;
            case CURVE, OFFSET -> LOG_NORMAL_SUMMIT - Math.log(spread(i));
            case LOG_WIDTH -> LOG_T_SUMMIT - Math.log(widthSpread);
            case POSITION -> Math.log(LINES_PER_FWHM / parameters.scales[i]);
            case AREA -> -Math.log((vector[i] + 1) * LOG_AREA_RANGE);
          };
    }
    return sum;
  }

  /** Keeps the mode of an absent line off the boundary, where Laplace's method fails. */
  double barrier(double[] vector) {
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      sum += parameters.kinds[i] == Kind.AREA ? 0.5 * Math.log(vector[i]) : 0;
    }
    return sum;
  }

  /** Adds the slope and a positive curvature of {@link #log} plus {@link #barrier}. */
  void addDerivatives(double[] vector, double[] gradient, double[][] curvature) {
    for (int i = 0; i < vector.length; i++) {
      double value = vector[i];
      double precision =
          switch (parameters.kinds[i]) {
            case LEVEL, AREA -> 0.5 / (value * value);
            case CURVE, OFFSET -> 1 / (spread(i) * spread(i));
            case LOG_WIDTH -> (FREEDOM + 1) / (FREEDOM * widthSpread * widthSpread + value * value);
            // A mode is no wider than a line, however flat the likelihood is there.
            case POSITION -> 1 / (parameters.scales[i] * parameters.scales[i]);
          };
      curvature[i][i] += precision;
      gradient[i] +=
          switch (parameters.kinds[i]) {
            case LEVEL, AREA -> precision * value;
            case CURVE, OFFSET, LOG_WIDTH -> -precision * value;
            case POSITION -> 0;
          };
    }
  }

  private double spread(int entry) {
    double scale = parameters.scales[entry];
    return parameters.kinds[entry] == Kind.OFFSET ? OFFSET_SPREAD * scale : 1 / scale;
  }
}
