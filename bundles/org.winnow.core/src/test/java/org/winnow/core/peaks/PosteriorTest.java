package org.winnow.core.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.winnow.core.peaks.Simulated.line;

import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.winnow.core.peaks.FitOptions.Widths;
import org.winnow.core.peaks.Window.Stretch;
import org.winnow.core.stats.Sums;

class PosteriorTest {
  private static final Response GAUSSIAN =
      new Response(LineShape.GAUSSIAN, WidthLaw.constant(2.5, 0.1));

  @Test
  void aLineIsIntegratedOverEachBin() {
    double[] edges = {-9, -3.5, -0.5, 0.5, 1.5, 4};
    double[] cells = new double[5];
    LineShape.GAUSSIAN.add(edges, new Line(0.3, 1, 2.5), cells);
    NormalDistribution normal = new NormalDistribution(0.3, 2.5 / 2.354820045);
    for (int i = 0; i < cells.length; i++) {
      assertThat(cells[i]).isCloseTo(normal.probability(edges[i], edges[i + 1]), within(5e-6));
    }
  }

  @Test
  void aLoneBinIsBinomialInTheShots() {
    Counts counts = new Counts(new double[] {700}, new DeadTime(1000, 3, DeadTime.Model.BINOMIAL));
    Likelihood likelihood = Likelihood.of(new Window(counts, List.of(new Stretch(0, 1)), 1));
    double expected =
        new BinomialDistribution(1000, -Math.expm1(-1.5)).logProbability(700)
            - new BinomialDistribution(1000, -Math.expm1(-0.4)).logProbability(700);
    assertThat(likelihood.log(new double[] {1500}) - likelihood.log(new double[] {400}))
        .isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(DeadTime.Model.class)
  void slopesAreTheLikelihoodsDerivatives(DeadTime.Model deadTime) {
    double[] values = Simulated.counts(40, 3, 2000, 1, List.of(line(18, 2000), line(22, 300)));
    Counts counts = new Counts(values, new DeadTime(2000, 5.12, deadTime));
    List<Line> lines = List.of(new Line(18.2, 1900, 2.4), new Line(21.7, 350, 2.8));
    LineShape tailed = LineShape.blend(new int[] {0, 4}, new double[] {3, 1});
    Posterior posterior =
        new Posterior(
            new Window(counts, List.of(new Stretch(0, 40)), 2.5),
            GAUSSIAN.with(tailed),
            new Model(lines, new double[][] {{1.4, 0.2, -0.1}}, Widths.FREE));
    double[] vector = posterior.parameters.start;
    double[] score = posterior.likelihood.score(posterior.ions(vector));
    double[][] slopes = posterior.slopes(vector);
    for (int i = 0; i < vector.length; i++) {
      double[] up = vector.clone();
      double[] down = vector.clone();
      up[i] += 1e-5;
      down[i] -= 1e-5;
      double rise =
          posterior.likelihood.log(posterior.ions(up))
              - posterior.likelihood.log(posterior.ions(down));
      assertThat(Sums.dot(slopes[i], score, 0, 40)).isCloseTo(rise / 2e-5, within(1e-3));
    }
  }

  @Test
  void theEvidenceForAWeakLineAgreesWithQuadrature() {
    double[] values = Simulated.counts(41, 4, 2, List.of(line(20, 35)));
    Window window = new Window(new Counts(values, DeadTime.NONE), List.of(new Stretch(0, 41)), 2.5);
    Model model = new Model(List.of(new Line(20, 35, 2.5)), new double[][] {{1.6}}, Widths.FIXED);
    Fit fit = Fit.of(window, GAUSSIAN, model);
    double sum = 0;
    for (double root = 1.2; root < 2; root += 0.02) {
      for (double position = 17; position < 23; position += 0.1) {
        for (double area = 1; area < 90; area += 2) {
          double[] vector = {root, position, area};
          Posterior posterior = fit.posterior();
          sum +=
              Math.exp(
                  posterior.log(vector) + posterior.prior.logNormaliser(vector) - fit.height());
        }
      }
    }
    assertThat(fit.logEvidence())
        .isCloseTo(fit.height() + Math.log(sum * 0.02 * 0.1 * 2), within(0.2));
  }
}
