package org.winnow.core.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.winnow.core.peaks.Simulated.counts;
import static org.winnow.core.peaks.Simulated.fit;
import static org.winnow.core.peaks.Simulated.line;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.core.peaks.FitOptions.Background;
import org.winnow.core.peaks.FitOptions.Lines;
import org.winnow.core.peaks.FitOptions.Sampling;
import org.winnow.core.peaks.FitOptions.Shape;
import org.winnow.core.peaks.FitOptions.Widths;
import org.winnow.core.peaks.sampling.Sampler;

/** The results of Lehto et al. (2014). */
class PaperTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 7, 10, 15, 20, 30})
  void table1IsTheGammaDistribution(int observed) {
    double[] counts = new double[41];
    NormalDistribution beam = new NormalDistribution(20.2, 1.06);
    for (int ion = 0; ion < observed; ion++) {
      counts[(int) Math.round(beam.inverseCumulativeProbability((ion + 0.5) / observed))]++;
    }
    FitOptions options =
        FitOptions.DEFAULTS
            .with(new Lines(Shape.GAUSSIAN, 0, 2.5, Widths.SHARED, Background.NONE))
            .with(List.of(KnownLine.at(0, 20)))
            .with(Simulated.sampling(0.68, 10_000, observed));
    List<Peak> peaks = fit(counts, options).peaks();
    assertThat(peaks).hasSize(1);
    double[] areas = peaks.get(0).samples().area();
    GammaDistribution gamma = new GammaDistribution(observed + 1, 1);
    for (double level : new double[] {0.5, 0.68, 0.9, 0.99}) {
      Interval interval = Interval.of(areas, level);
      double tail = (1 - level) / 2;
      var error = within(5 * Math.sqrt(tail * (1 - tail) / areas.length));
      assertThat(gamma.cumulativeProbability(interval.low())).isCloseTo(tail, error);
      assertThat(gamma.cumulativeProbability(interval.high())).isCloseTo(1 - tail, error);
    }
    assertThat(Arrays.stream(areas).average().orElseThrow())
        .isCloseTo(observed + 1, within(0.05 * Math.sqrt(observed + 1)));
  }

  /** 100.070 u and 100.050 u lie 5.6 and 4 bins from 100 u. */
  @ParameterizedTest
  @ValueSource(doubles = {5.6, 4})
  void figure3(double distance) {
    double[] counts = counts(80, 0.5, 3, List.of(line(40, 5250), line(40 + distance, 525)));
    SpectrumFit fit = fit(counts, FitOptions.DEFAULTS.with(Simulated.sampling(0.99, 0, 1)));
    List<Peak> peaks = fit.peaks();
    assertThat(peaks).hasSize(2);
    assertThat(fit.windows().get(0).probability()).isGreaterThan(0.9);
    assertThat(peaks.get(0).position().covers(40)).isTrue();
    assertThat(peaks.get(1).position().covers(40 + distance)).isTrue();
    assertThat(peaks.get(0).area().covers(5250)).isTrue();
    assertThat(peaks.get(1).area().covers(525)).isTrue();
    // The paper's own estimates of the weak line are up to 0.7 bins and 128 counts out.
    assertThat(peaks.get(1).position().high() - peaks.get(1).position().low()).isLessThan(0.5);
    assertThat(peaks.get(1).area().high() - peaks.get(1).area().low()).isLessThan(160);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 2})
  void theLossFollowsEquation7(double ionsPerShot) {
    double[] counts = counts(60, 0, 40_000, 1, List.of(line(30.4, 40_000 * ionsPerShot)));
    double recordedShare = -Math.expm1(-ionsPerShot) / ionsPerShot;
    assertThat(Arrays.stream(counts).sum() / (40_000 * ionsPerShot))
        .isCloseTo(recordedShare, within(0.02 / Math.sqrt(ionsPerShot)));
    SpectrumFit fit = fit(counts, Simulated.withShots(40_000));
    assertThat(fit.peaks()).hasSize(1);
    assertThat(fit.peaks().get(0).lostShare()).isCloseTo(1 - recordedShare, within(0.005));
    assertThat(fit.windows().get(0).goodness().pValue()).isGreaterThan(0.001);
  }

  @Test
  void ignoringDeadTimeShiftsALineAsEquation9Says() {
    double[] counts = counts(60, 0, 200_000, 1, List.of(line(30.4, 50_000)));
    Peak naive = Simulated.strongest(Simulated.peaks(counts));
    assertThat(naive.lostShare()).isZero();
    assertThat(naive.position().median() - 30.4)
        .isCloseTo(-0.3 * Arrays.stream(counts).sum() / 200_000, within(0.02));
  }

  @Test
  void equation10AgreesAtHalfAnIonPerShot() {
    double[] counts = counts(60, 1, 20_000, 2, List.of(line(30.4, 10_000)));
    DeadTime published = new DeadTime(20_000, 5.12, DeadTime.Model.POISSON);
    List<Peak> peaks = fit(counts, FitOptions.DEFAULTS.with(published)).peaks();
    assertThat(peaks).hasSize(1);
    assertThat(peaks.get(0).area().median()).isCloseTo(10_000, within(400.0));
    assertThat(peaks.get(0).position().median()).isCloseTo(30.4, within(0.05));
  }

  @Test
  void bothSamplersGiveTheSamePosterior() {
    double[] counts = counts(60, 0.3, 20_000, 4, List.of(line(30, 2000), line(33, 120)));
    List<List<Peak>> results =
        Arrays.stream(Sampler.values())
            .map(sampler -> new Sampling(sampler, 5000, 0.9, 0, 1))
            .map(sampling -> fit(counts, Simulated.withShots(20_000).with(sampling)).peaks())
            .toList();
    assertThat(results).allMatch(peaks -> peaks.size() == 2);
    for (int i = 0; i < 2; i++) {
      assertSame(results.get(0).get(i).position(), results.get(1).get(i).position());
      assertSame(results.get(0).get(i).area(), results.get(1).get(i).area());
      assertSame(results.get(0).get(i).fwhm(), results.get(1).get(i).fwhm());
    }
  }

  /** Within four standard errors of two 5% quantiles from 5000 samples each. */
  private static void assertSame(Interval first, Interval second) {
    var error = within(0.17 * (first.high() - first.low()) / 3.29);
    assertThat(second.low()).isCloseTo(first.low(), error);
    assertThat(second.median()).isCloseTo(first.median(), error);
    assertThat(second.high()).isCloseTo(first.high(), error);
  }
}
