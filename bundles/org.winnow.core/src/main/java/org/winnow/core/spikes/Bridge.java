package org.winnow.core.spikes;

import java.util.Arrays;
import org.winnow.core.linalg.Cholesky;
import org.winnow.core.stats.Sums;

/**
 * Interpolates adjacent samples with the values that make the errors of linear prediction least.
 */
final class Bridge {
  /**
   * What to add to the samples from {@code first} on.
   *
   * @param gain the fall in χ²
   */
  record Repair(int first, double[] shifts, double gain) {
    int last() {
      return first + shifts.length - 1;
    }

    void apply(double[] values) {
      for (int i = 0; i < shifts.length; i++) {
        values[first + i] += shifts[i];
      }
    }
  }

  private final int from;
  private final double sigma;
  private final double[] errors;
  private final double[][] normal;
  private final double[] gradient;

  /** Prepares for any run within a range. */
  Bridge(double[] values, Background background, int from, int to) {
    this.from = from;
    sigma = background.sigma();
    int end = to + background.predictor().order();
    errors = background.whiten(values, from, end);
    double[][] columns = new double[to - from][];
    normal = new double[columns.length][columns.length];
    gradient = new double[columns.length];
    for (int i = 0; i < columns.length; i++) {
      double held = values[from + i];
      values[from + i] += sigma;
      columns[i] = background.whiten(values, from, end);
      values[from + i] = held;
      for (int k = 0; k < errors.length; k++) {
        columns[i][k] -= errors[k];
      }
      gradient[i] = -Sums.dot(columns[i], errors);
      for (int j = 0; j <= i; j++) {
        normal[i][j] = Sums.dot(columns[i], columns[j]);
      }
    }
  }

  Repair repair(int first, int last) {
    double[][] block = new double[last - first + 1][];
    Arrays.setAll(
        block, i -> Arrays.copyOfRange(normal[first - from + i], first - from, last + 1 - from));
    double[] pull = Arrays.copyOfRange(gradient, first - from, last + 1 - from);
    double[] steps = Cholesky.floored(block).solve(pull);
    double gain = Sums.dot(pull, steps);
    return new Repair(first, Arrays.stream(steps).map(step -> step * sigma).toArray(), gain);
  }

  /** The RMS of the prediction errors that a repair leaves. */
  double quality(Repair repair) {
    double before = Sums.dot(errors, errors);
    return Math.sqrt(
        Math.max(0, before - repair.gain()) / (errors.length - repair.shifts().length));
  }
}
