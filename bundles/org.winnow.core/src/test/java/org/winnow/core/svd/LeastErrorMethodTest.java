package org.winnow.core.svd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;

class LeastErrorMethodTest {
  private static final double ALLOWED = 1.25;

  @ParameterizedTest
  @CsvSource({
    "pulse, 1000, 0",
    "pulse, 1000, 20",
    "fast pulse, 4000, 10",
    "ramp, 1000, 0",
    "ramp, 1000, 20",
    "ramp, 1000, 60",
    "line, 1000, 10",
    "chirp, 1000, 0",
    "chirp, 2000, 40",
    "fast chirp, 1000, 0",
    "fast chirp, 1000, 20",
    "narrow peaks, 20000, -10",
    "narrow peaks, 20000, 10",
    "dense peaks, 1000, 20",
    "step, 1000, 10",
    "fast tone, 1000, 0",
    "duffing, 150, 10"
  })
  void rivalsTheBestSavitzkyGolayFilter(String signal, int n, double snr) {
    assertThat(errorRatio(signal, n, snr, n > 2000 ? 2 : 7)).isLessThan(ALLOWED);
  }

  /** Prints the manual's table. */
  @Tag("study")
  @ParameterizedTest
  @CsvSource({
    "pulse, 1000",
    "fast pulse, 4000",
    "ramp, 1000",
    "line, 1000",
    "decay, 1000",
    "chirp, 2000",
    "fast chirp, 2000",
    "narrow peaks, 30000",
    "step, 1000",
    "fast tone, 1000"
  })
  void rivalsItAtEverySignalToNoiseRatio(String signal, int n) {
    double[] ratios =
        Arrays.stream(new double[] {0, 10, 20, 40})
            .map(snr -> errorRatio(signal, n, snr, n > 4000 ? 5 : 40))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.2f | %.2f | %.2f | %.2f |%n",
        signal,
        n,
        ratios[0],
        ratios[1],
        ratios[2],
        ratios[3]);
    assertThat(Arrays.stream(ratios).max().orElseThrow()).isLessThan(ALLOWED);
  }

  @Test
  void theRivalHasSavitzkyAndGolaysPublishedWeights() {
    double[] impulse = Signals.of(15, i -> i == 7 ? 35 : 0);
    double[] smooth = SavitzkyGolay.smooth(impulse, SavitzkyGolay.orthonormalPolynomials(5), 2);
    assertArrayEquals(new double[] {-3, 12, 17, 12, -3}, Arrays.copyOfRange(smooth, 5, 10), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"periodic", "narrow peaks", "fast chirp", "step"})
  void estimatesTheNoise(String signal) {
    double[] truth = Signals.named(signal, 3000);
    double[] noisy = Signals.noisy(truth, 10, 1);
    Denoised result = denoise(noisy);
    assertEquals(1, result.sigma() / Signals.distance(noisy, truth), 0.1);
    assertThat(result.whiteResidual()).isTrue();
  }

  @Test
  void findsNothingInNoise() {
    Draws draws = new Draws(1);
    Denoised result = denoise(Signals.of(2000, i -> 7 + draws.normal()));
    assertThat(Signals.distance(result.values(), Signals.of(2000, i -> 7))).isLessThan(0.06);
    assertThat(result.rank()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"periodic", "line", "step", "tone", "dense peaks"})
  void leavesNoiselessSignalsAlone(String signal) {
    double[] truth = Signals.named(signal, 1000);
    assertThat(Signals.distance(denoise(truth).values(), truth))
        .isLessThan(1e-3 * Signals.spread(truth));
  }

  @Test
  void copesWithCorrelatedNeighbours() {
    Draws draws = new Draws(2);
    double[] truth = Signals.named("periodic", 1000);
    double[] white = Signals.of(1001, i -> 0.5 * draws.normal());
    double[] noisy = Signals.of(1000, i -> truth[i] + white[i] + 0.4 * white[i + 1]);
    assertNearTheRival(noisy, truth);
  }

  @Test
  void copesWithNoiseThatGrowsWithTheCounts() {
    Draws draws = new Draws(3);
    double[] truth =
        Arrays.stream(Signals.named("narrow peaks", 5000)).map(y -> 5 + 1000 * y).toArray();
    assertNearTheRival(Arrays.stream(truth).map(draws::poisson).toArray(), truth);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, -1e-12, 1e200})
  void ignoresUnitAndOffset(double unit) {
    double[] noisy = Signals.noisy(Signals.named("ramp", 700), 10, 1);
    double[] moved = denoise(Signals.of(700, i -> unit * (noisy[i] + 1e4))).values();
    assertArrayEquals(denoise(noisy).values(), Signals.of(700, i -> moved[i] / unit - 1e4), 1e-7);
  }

  @Test
  void takesEveryShortLength() {
    for (int n = SvdDenoiser.FEWEST_POINTS; n < 70; n++) {
      double[] truth = Signals.named("line", n);
      double[] noisy = Signals.noisy(truth, 30, n);
      assertThat(Signals.distance(denoise(noisy).values(), truth))
          .as("%d points", n)
          .isLessThan(1.2 * Signals.distance(noisy, truth));
    }
  }

  @Test
  void choosesRowsForAGivenRank() {
    double[] truth = Signals.named("duffing", 1000);
    double[] noisy = Signals.noisy(truth, 10, 1);
    Denoised result = SvdDenoiser.denoise(noisy, SvdOptions.DEFAULTS.withRank(6), Monitor.NONE);
    assertThat(result.rank()).isEqualTo(6);
    assertThat(Signals.distance(result.values(), truth))
        .isLessThan(ALLOWED * SavitzkyGolay.leastError(noisy, truth));
  }

  private static void assertNearTheRival(double[] noisy, double[] truth) {
    assertThat(Signals.distance(denoise(noisy).values(), truth))
        .isLessThan(ALLOWED * SavitzkyGolay.leastError(noisy, truth));
  }

  /** The mean error over several draws of the noise, relative to the rival's. */
  private static double errorRatio(String signal, int n, double snr, int draws) {
    double[] truth = Signals.named(signal, n);
    double ours = 0;
    double rivals = 0;
    for (int seed = 0; seed < draws; seed++) {
      double[] noisy = Signals.noisy(truth, snr, seed + 1000 * (long) snr);
      ours += Signals.distance(denoise(noisy).values(), truth);
      rivals += SavitzkyGolay.leastError(noisy, truth);
    }
    return ours / rivals;
  }

  private static Denoised denoise(double[] x) {
    return SvdDenoiser.denoise(x, SvdOptions.DEFAULTS, Monitor.NONE);
  }
}
