package org.winnow.core.peaks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.winnow.core.peaks.FitOptions.Background;
import org.winnow.core.peaks.FitOptions.Shape;
import org.winnow.core.peaks.FitOptions.Widths;
import org.winnow.core.peaks.sampling.Sampler;
import org.winnow.core.random.Draws;

/** Counts that no line shape explains, under random options, still give finite results. */
class OddInputTest {
  static IntStream seeds() {
    return IntStream.range(0, 10);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void resultsAreFinite(int seed) {
    Draws draws = new Draws(seed);
    double[] counts = counts(draws);
    SpectrumFit fit = Simulated.fit(counts, options(draws, counts));
    assertThat(Arrays.stream(fit.fitted())).allMatch(value -> value >= 0 && Double.isFinite(value));
    for (Peak peak : fit.peaks()) {
      for (Interval interval : List.of(peak.position(), peak.area(), peak.fwhm())) {
        assertThat(interval.median()).isFinite().isBetween(interval.low(), interval.high());
      }
    }
  }

  /** A few runs of one level each, some of them missing. */
  private static double[] counts(Draws draws) {
    double[] counts = new double[1 + draws.index(60)];
    for (int run = draws.index(5); run > 0; run--) {
      double level = draws.index(6) == 0 ? Double.NaN : Math.floor(Math.pow(1e6, draws.uniform()));
      int from = draws.index(counts.length);
      Arrays.fill(counts, from, Math.min(counts.length, from + 1 + draws.index(4)), level);
    }
    return counts;
  }

  private static FitOptions options(Draws draws, double[] counts) {
    double total = Arrays.stream(counts).filter(Double::isFinite).sum();
    DeadTime deadTime =
        new DeadTime(2 * total + 1, draws.uniform(0, 9), any(draws, DeadTime.Model.values()));
    return new FitOptions(
        draws.index(2) == 0 ? DeadTime.NONE : deadTime,
        new FitOptions.Lines(
            any(draws, Shape.values()),
            0.2,
            draws.index(2) == 0 ? Double.NaN : draws.uniform(0.5, 20),
            any(draws, Widths.values()),
            any(draws, Background.values())),
        new FitOptions.Sampling(any(draws, Sampler.values()), 100, 0.68, 0, 1),
        draws.index(3) > 0 ? List.of() : List.of(KnownLine.at(0, draws.index(counts.length))));
  }

  private static <T> T any(Draws draws, T[] values) {
    return values[draws.index(values.length)];
  }
}
