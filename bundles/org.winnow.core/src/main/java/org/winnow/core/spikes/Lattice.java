package org.winnow.core.spikes;

import java.util.List;

/**
 * Burg's lattice: the forward and backward prediction errors of runs of samples, order by order.
 */
final class Lattice {
  private final double[][] forward;

  /** These stay at their index, and so lag by the order. */
  private final double[][] backward;

  private int order;

  /** The sums that give the next order's reflection coefficient. */
  private double cross;

  private double energy;

  /** Overwrites the runs. */
  Lattice(List<double[]> runs) {
    forward = runs.toArray(double[][]::new);
    backward = runs.stream().map(double[]::clone).toArray(double[][]::new);
    reflect(0);
  }

  /** Raises the order by one, and returns its reflection coefficient. */
  double advance() {
    double reflection = -2 * cross / energy;
    order++;
    reflect(reflection);
    return reflection;
  }

  private void reflect(double reflection) {
    cross = 0;
    energy = Double.MIN_NORMAL;
    for (int run = 0; run < forward.length; run++) {
      if (order < forward[run].length) {
        reflect(forward[run], backward[run], reflection);
      }
    }
  }

  /** Updates a run's errors, and gathers the next order's sums in the same pass. */
  private void reflect(double[] f, double[] b, double reflection) {
    int lag = order;
    double products = 0;
    double squares = 0;
    double behind = b[0] + reflection * f[lag];
    b[0] = behind;
    for (int i = lag + 1; i < f.length; i++) {
      double ahead = f[i] + reflection * b[i - lag];
      products += ahead * behind;
      squares += ahead * ahead + behind * behind;
      behind = b[i - lag] + reflection * f[i];
      f[i] = ahead;
      b[i - lag] = behind;
    }
    cross += products;
    energy += squares;
  }
}
