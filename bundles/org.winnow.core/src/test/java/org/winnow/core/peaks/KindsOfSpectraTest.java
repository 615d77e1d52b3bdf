package org.winnow.core.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.winnow.core.peaks.Simulated.counts;
import static org.winnow.core.peaks.Simulated.line;
import static org.winnow.core.peaks.Simulated.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.core.peaks.FitOptions.Shape;
import org.winnow.core.peaks.ShotSimulator.Source;
import org.winnow.core.random.Draws;

/** With no setting touched, every line is found once, with the right area. */
class KindsOfSpectraTest {
  private static final double[] AREAS = {20_000, 150, 3000, 60_000, 400, 8000};
  private static final long SEED = 1;

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.3, 6, 40, 500})
  void anyWidth(double fwhm) {
    double[] positions = spaced(Math.max(40, 14 * fwhm));
    List<Source> lines = gaussians(positions, i -> fwhm);
    List<Peak> peaks = peaks(counts((int) (positions[5] + positions[0]), 2 / fwhm, SEED, lines));
    assertFound(peaks, positions, AREAS);
    assertThat(peaks.get(3).fwhm().median()).isCloseTo(fwhm, within(0.04 * fwhm));
  }

  @Test
  void widthGrowingTenfoldAlongTheAxis() {
    double[] positions = {400, 900, 1700, 2600, 3400, 4000};
    List<Peak> peaks =
        peaks(counts(4400, 0.5, SEED, gaussians(positions, i -> positions[i] / 200)));
    assertFound(peaks, positions, AREAS);
    assertThat(peaks.get(1).fwhm().median()).isCloseTo(4.5, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-8, 4, 15})
  void exponentialTails(double decay) {
    SpectrumFit fit =
        shaped(
            draws ->
                2 * draws.normal() + (draws.uniform() < 0.3 ? decay * draws.exponential() : 0));
    assertThat(fit.response().shape().family()).isEqualTo(Shape.TAILED);
    assertAreas(fit.peaks(), AREAS, 0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1})
  void lorentzianWings(double share) {
    SpectrumFit fit =
        shaped(
            draws ->
                draws.uniform() < share
                    ? 2.5 * Math.tan(Math.PI * (draws.uniform() - 0.5))
                    : 5 / 2.35482 * draws.normal());
    assertThat(fit.response().shape().lorentzShare()).isCloseTo(share, within(0.03));
    assertAreas(fit.peaks(), AREAS, 0.01);
  }

  @Test
  void aShapeOutsideEveryFamily() {
    SpectrumFit fit = shaped(draws -> 1.5 * draws.normal() + draws.uniform(-3, 3));
    assertAreas(fit.peaks(), AREAS, 0.01);
  }

  @Test
  void noBackground() {
    double[] positions = spaced(60);
    assertFound(peaks(counts(400, 0, SEED, gaussians(positions, i -> 2.5))), positions, AREAS);
  }

  @Test
  void aSteepCurvedBackground() {
    double[] positions = spaced(150);
    double[] areas = {20_000, 2000, 3000, 60_000, 400, 8000};
    List<Source> sources =
        new ArrayList<>(List.of(new Source(4e5, d -> 150 * d.exponential() - 0.5)));
    for (int i = 0; i < areas.length; i++) {
      sources.add(Source.gaussian(positions[i], 4, areas[i]));
    }
    assertFound(peaks(counts(1000, 1, SEED, sources)), positions, areas);
  }

  @Test
  void stepsAndHumpsInTheBackgroundAreNoLines() {
    double[] positions = spaced(500);
    List<Source> sources = new ArrayList<>(gaussians(positions, i -> 4));
    sources.add(new Source(40_000, draws -> draws.uniform(2200, 2700)));
    sources.add(Source.gaussian(1400, 300, 30_000));
    assertFound(peaks(counts(3500, 1, SEED, sources)), positions, AREAS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 60})
  void gapsOnAndBetweenLines(double fwhm) {
    double[] positions = spaced(20 * fwhm);
    double[] counts = counts((int) (140 * fwhm), 1 / fwhm, SEED, gaussians(positions, i -> fwhm));
    Arrays.fill(counts, (int) positions[0], (int) (positions[0] + fwhm / 2), Double.NaN);
    Arrays.fill(
        counts, (int) (positions[3] + 2 * fwhm), (int) (positions[4] - 3 * fwhm), Double.NaN);
    for (int bin = 0; bin < counts.length; bin += 7) {
      counts[bin] = Double.NaN;
    }
    assertFound(peaks(counts), positions, AREAS);
  }

  @Test
  void linesAtTheEnds() {
    List<Peak> peaks = peaks(counts(200, 0.3, SEED, List.of(line(1.5, 2000), line(197, 900))));
    assertFound(peaks, new double[] {1.5, 197}, new double[] {2000, 900});
  }

  @Test
  void aLongCombOfCloseLines() {
    double[] positions = new double[40];
    double[] areas = new double[positions.length];
    List<Source> lines = new ArrayList<>();
    for (int i = 0; i < positions.length; i++) {
      positions[i] = 30 + 6.3 * i;
      areas[i] = 500 + 700 * (i * 7 % 5);
      lines.add(line(positions[i], areas[i]));
    }
    assertFound(peaks(counts(310, 0.5, SEED, lines)), positions, areas);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 4, 5.2, 7})
  void anEvenPairIsNotOneBroadLine(double distance) {
    List<Source> pair = List.of(line(50, 1100), line(50 + distance, 800));
    assertFound(
        peaks(counts(100, 0.1, SEED, pair)),
        new double[] {50, 50 + distance},
        new double[] {1100, 800});
  }

  @Test
  void aBroadLineAmongNarrowOnes() {
    double[] positions = spaced(200);
    List<Peak> peaks = peaks(counts(1400, 0.5, SEED, gaussians(positions, i -> i == 2 ? 15 : 3)));
    assertFound(peaks, positions, AREAS);
    assertThat(peaks.get(2).fwhm().median()).isCloseTo(15, within(1.0));
  }

  @Test
  void billionsOfCounts() {
    Draws draws = new Draws(SEED);
    double[] counts = new double[200];
    var normal = new NormalDistribution(100.3, 3);
    Arrays.setAll(counts, i -> draws.poisson(1e6 + 5e9 * normal.probability(i - 0.5, i + 0.5)));
    assertFound(peaks(counts), new double[] {100.3}, new double[] {5e9});
  }

  private static SpectrumFit shaped(ToDoubleFunction<Draws> scatter) {
    double[] positions = spaced(130);
    List<Source> lines = new ArrayList<>();
    for (int i = 0; i < AREAS.length; i++) {
      double position = positions[i];
      lines.add(new Source(AREAS[i], draws -> position + scatter.applyAsDouble(draws)));
    }
    return Simulated.fit(counts(950, 0.3, SEED, lines), FitOptions.DEFAULTS);
  }

  private static double[] spaced(double step) {
    double[] positions = new double[AREAS.length];
    Arrays.setAll(positions, i -> (i + 1) * step + 0.17 * i);
    return positions;
  }

  private static List<Source> gaussians(double[] positions, IntToDoubleFunction fwhm) {
    List<Source> lines = new ArrayList<>();
    for (int i = 0; i < positions.length; i++) {
      lines.add(Source.gaussian(positions[i], fwhm.applyAsDouble(i), AREAS[i]));
    }
    return lines;
  }

  private static void assertFound(List<Peak> peaks, double[] positions, double[] areas) {
    assertAreas(peaks, areas, 0);
    for (int i = 0; i < positions.length; i++) {
      assertWithinFourSigma(peaks.get(i).position(), positions[i], 0);
    }
  }

  /** The allowance is for the error of a learned shape, which intervals leave out. */
  private static void assertAreas(List<Peak> peaks, double[] areas, double allowance) {
    assertThat(peaks)
        .extracting(p -> Math.round(p.area().median()) + " at " + Math.round(p.position().median()))
        .hasSize(areas.length);
    for (int i = 0; i < areas.length; i++) {
      assertWithinFourSigma(peaks.get(i).area(), areas[i], allowance * areas[i]);
      assertThat(peaks.get(i).mixing().rHat()).isLessThan(1.05);
    }
  }

  private static void assertWithinFourSigma(Interval interval, double truth, double allowance) {
    double sigma = (interval.high() - interval.low()) / 2;
    assertThat(interval.median()).isCloseTo(truth, within(4 * sigma + allowance));
  }
}
