package org.winnow.core.svd;

import java.util.Arrays;
import org.winnow.core.stats.Sums;

/**
 * The place where a circulant matrix joins a spectrum's last point to its first. A jump or a kink
 * there has power at every frequency, and would ring or force a weak filter on the whole spectrum.
 */
final class Seam {
  private static final int SHORTEST_WINDOW = 5;

  /** A mismatch is closed if it exceeds this many standard errors. */
  private static final double SIGNIFICANT = 2;

  private static final double SIGNIFICANT_KINK = 2.8;

  /** Noise alone passes this χ² of two degrees of freedom once in 400 times. */
  private static final double MISFIT = 12;

  /** How far a kink's shape reaches, in lengths of the signal's finest detail. */
  private static final double REACH = 5;

  /** A parabola's value and inward slope at the seam, and the number of points it was fitted to. */
  private record End(double value, double slope, int window) {
    double valueVariance() {
      return 9.0 / window;
    }

    double slopeVariance() {
      return 192 / Math.pow(window, 3);
    }
  }

  private Seam() {}

  /** A trend without which the two ends meet in value and in slope. */
  static double[] trend(double[] x, double sigma) {
    int n = x.length;
    End first = end(x, 0, 1, sigma);
    End last = end(x, n - 1, -1, sigma);
    double[] trend = new double[n];
    double gap = last.value() - first.value();
    double gapError = sigma * Math.sqrt(first.valueVariance() + last.valueVariance());
    if (Math.abs(gap) > SIGNIFICANT * gapError) {
      Vectors.addScaled(trend, gap / n, line(n));
    }
    double kink = first.slope() + last.slope();
    double kinkError = sigma * Math.sqrt(first.slopeVariance() + last.slopeVariance());
    if (Math.abs(kink) > SIGNIFICANT_KINK * kinkError) {
      Vectors.addScaled(trend, kink, kink(n, Math.min(first.window(), last.window())));
    }
    return trend;
  }

  /**
   * Moves into the trend whatever jump, kink and bend at the seam a filter left in the residual,
   * and returns by how much that lowers the risk.
   */
  static double mend(double[] trend, double[] residual, LowRank fit, double sigma) {
    int n = residual.length;
    double[] kinked = kink(n, (double) fit.rows() / Math.max(1, fit.rank()));
    double[] bent = new double[n];
    Arrays.setAll(bent, i -> kinked[i] * (2 * i < n ? i + 0.5 : i + 0.5 - n));
    Flaw jump = Flaw.of(line(n), fit);
    Flaw bend = Flaw.of(bent, fit);
    // The kink is even about the seam, but these two are odd and their ringing overlaps.
    bend.separateFrom(jump);
    return jump.absorb(trend, residual, sigma)
        + Flaw.of(kinked, fit).absorb(trend, residual, sigma)
        + bend.absorb(trend, residual, sigma);
  }

  /** A shape that is not smooth at the seam, and what a filter leaves of it in the residual. */
  private record Flaw(double[] shape, double[] ringing) {
    static Flaw of(double[] shape, LowRank fit) {
      double[] centred = Vectors.plus(shape, -Sums.mean(shape));
      return new Flaw(centred, Vectors.minus(centred, fit.filter(centred)));
    }

    void separateFrom(Flaw other) {
      double share = other.amountIn(ringing);
      Vectors.addScaled(ringing, -share, other.ringing);
      Vectors.addScaled(shape, -share, other.shape);
    }

    double absorb(double[] trend, double[] residual, double sigma) {
      double amount = amountIn(residual);
      double gain = amount * amount * Sums.dot(ringing, ringing);
      if (!(gain > Math.pow(SIGNIFICANT * sigma, 2))) {
        return 0;
      }
      Vectors.addScaled(residual, -amount, ringing);
      Vectors.addScaled(trend, amount, shape);
      return gain - PolynomialTrend.PRICE_PER_TERM * sigma * sigma;
    }

    private double amountIn(double[] sequence) {
      double energy = Sums.dot(ringing, ringing);
      return energy > 1e-20 * Sums.dot(shape, shape) ? Sums.dot(ringing, sequence) / energy : 0;
    }
  }

  private static double[] line(int n) {
    double[] line = new double[n];
    Arrays.setAll(line, i -> i - (n - 1) / 2.0);
    return line;
  }

  /** A shape whose slope rises by 1 across the seam, and which fades smoothly to either side. */
  private static double[] kink(int n, double detail) {
    double[] kink = new double[n];
    double reach = Math.min(n / 2.0, REACH * detail);
    for (int i = 0; i < (int) reach; i++) {
      double distance = i + 0.5;
      double fade = 1 - distance * distance / (reach * reach);
      kink[i] = distance / 2 * fade * fade * fade * fade;
      kink[n - 1 - i] = kink[i];
    }
    return kink;
  }

  /** Widens a parabola from one end for as long as no cubic or quartic term shows in the noise. */
  private static End end(double[] x, int start, int direction, double sigma) {
    int window = Math.min(x.length, SHORTEST_WINDOW);
    int longest = Math.max(window, x.length / 2);
    End end = null;
    while (true) {
      double[] terms = new double[5];
      double[] norms = new double[5];
      double[] steps = new double[5];
      for (int degree = 0; degree < steps.length; degree++) {
        steps[degree] = PolynomialTrend.gramStep(degree, window);
      }
      for (int i = 0; i < window; i++) {
        double lower = 0;
        double polynomial = 1;
        for (int degree = 0; degree < terms.length; degree++) {
          terms[degree] += polynomial * x[start + direction * i];
          norms[degree] += polynomial * polynomial;
          double higher = (i - (window - 1) / 2.0) * polynomial - steps[degree] * lower;
          lower = polynomial;
          polynomial = higher;
        }
      }
      double misfit = terms[3] * terms[3] / norms[3] + terms[4] * terms[4] / norms[4];
      if (end != null && misfit > MISFIT * sigma * sigma) {
        return end;
      }
      double seam = -window / 2.0;
      double linear = terms[1] / norms[1];
      double quadratic = terms[2] / norms[2];
      double value = terms[0] / window + linear * seam + quadratic * (seam * seam - steps[1]);
      end = new End(value, linear + 2 * quadratic * seam, window);
      if (window == longest) {
        return end;
      }
      window = Math.min(longest, window * 7 / 5);
    }
  }
}
