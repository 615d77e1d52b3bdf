package org.winnow.core.peaks;

import org.apache.commons.math3.special.Gamma;

/**
 * Pearson's test of a fit, over cells that are pooled until each expects five counts.
 *
 * @param reducedChiSquare NaN if there are too few counts to tell
 */
public record Goodness(double reducedChiSquare, double pValue) {
  private static final double LEAST_EXPECTED = 5;

  static Goodness of(Fit fit) {
    Window window = fit.window();
    double[] ions = fit.ions();
    double[] recorded = fit.posterior().likelihood.recorded(ions);
    double chiSquare = 0;
    int freedom = -fit.vector().length;
    double surplus = 0;
    double variance = 0;
    for (int cell = 0; cell < recorded.length; cell++) {
      surplus += window.counts[cell] - recorded[cell];
      // A binomial count varies less than a Poisson count, by the chance that a shot stays silent.
      double perShot = ions[cell] / (window.deadTime.shots() * window.sizes[cell]);
      variance += recorded[cell] * (window.deadTime.isBinomial() ? Math.exp(-perShot) : 1);
      if (variance >= LEAST_EXPECTED || cell == recorded.length - 1) {
        chiSquare += surplus * surplus / Math.max(LEAST_EXPECTED, variance);
        freedom += variance >= LEAST_EXPECTED ? 1 : 0;
        surplus = 0;
        variance = 0;
      }
    }
    return freedom < 1 || !Double.isFinite(chiSquare)
        ? new Goodness(Double.NaN, Double.NaN)
        : new Goodness(chiSquare / freedom, Gamma.regularizedGammaQ(freedom / 2.0, chiSquare / 2));
  }
}
