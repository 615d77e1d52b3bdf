package org.winnow.core.spikes;

import org.winnow.core.linalg.Cholesky;

/**
 * A {@link Fit}'s derivatives by the onset and the amplitude of each spike in turn, and their
 * normal equations under some weights. It lives in the window's scratch spectra, so use it at once.
 */
final class Linearised {
  private final double[][] columns;
  private final double[] weights;
  private final double[][] normal;
  private final double[] gradient;

  Linearised(Fit fit, double[] weights) {
    this.weights = weights;
    columns = new double[2 * fit.count()][];
    normal = new double[columns.length][columns.length];
    gradient = new double[columns.length];
    Templates templates = fit.templates();
    for (int spike = 0; spike < fit.count(); spike++) {
      int own = 2 * spike;
      double onset = fit.onset(spike);
      columns[own] = templates.add(templates.window().scratch(own), onset, 0, fit.amplitude(spike));
      columns[own + 1] = templates.add(templates.window().scratch(own + 1), onset, 1, 0);
      sumOwnProducts(own, fit.left());
      // Damps an onset that the data leave open, as at an end of the record.
      normal[own][own] += 1 + 1e-7 * normal[own][own];
      for (int earlier = 0; earlier < own; earlier++) {
        normal[own][earlier] = WindowSpectra.dot(columns[own], columns[earlier], weights);
        normal[own + 1][earlier] = WindowSpectra.dot(columns[own + 1], columns[earlier], weights);
      }
    }
  }

  /** Half the fall in χ² per unit of each parameter. */
  double[] gradient() {
    return gradient;
  }

  /** The Gauss-Newton step. */
  double[] step() {
    return Cholesky.floored(normal).solve(gradient);
  }

  /** With the spike's own onset held, and the other spikes free. */
  double amplitudeVariance(int spike) {
    int own = 2 * spike;
    double curvature = normal[own][own];
    normal[own][own] = 1e12 * curvature;
    double variance = Cholesky.floored(normal).inverseColumn(own + 1)[own + 1];
    normal[own][own] = curvature;
    return variance;
  }

  /** Leaves of a spectrum the part that no change of the onsets and amplitudes can imitate. */
  void removeImitable(double[] change) {
    double[] overlaps = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      overlaps[i] = WindowSpectra.dot(columns[i], change, weights);
    }
    double[] shares = Cholesky.floored(normal).solve(overlaps);
    for (int i = 0; i < columns.length; i++) {
      WindowSpectra.addMultiple(change, -shares[i], columns[i]);
    }
  }

  /** All the inner products that one spike needs, in one pass. */
  private void sumOwnProducts(int own, double[] left) {
    double[] slope = columns[own];
    double[] value = columns[own + 1];
    double slopeSlope = 0;
    double slopeValue = 0;
    double valueValue = 0;
    double slopeLeft = 0;
    double valueLeft = 0;
    for (int i = 0; i < left.length; i++) {
      double weight = weights[i >> 1];
      double weightedSlope = weight * slope[i];
      double weightedValue = weight * value[i];
      slopeSlope += weightedSlope * slope[i];
      slopeValue += weightedSlope * value[i];
      valueValue += weightedValue * value[i];
      slopeLeft += weightedSlope * left[i];
      valueLeft += weightedValue * left[i];
    }
    normal[own][own] = slopeSlope;
    normal[own + 1][own] = slopeValue;
    normal[own + 1][own + 1] = valueValue;
    gradient[own] = slopeLeft;
    gradient[own + 1] = valueLeft;
  }
}
