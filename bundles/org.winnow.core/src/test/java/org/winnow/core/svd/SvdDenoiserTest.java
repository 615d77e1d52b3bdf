package org.winnow.core.svd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;
import org.winnow.core.stats.Robust;

class SvdDenoiserTest {
  private static final SvdOptions DEFAULTS = SvdOptions.DEFAULTS;
  private static final int N = 1639;

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void correctsTheBiasOfTheLogarithm(int frames) {
    double[] truth = Signals.of(8000, i -> 1e-12 * (1 + 9 * Signals.gaussian(i - 4000, 500)));
    double[] power = measured(truth, frames);
    double expectedBias = frames == 1 ? -0.5772 : -0.1302;
    assertEquals(expectedBias, meanLogRatio(denoise(power, DEFAULTS.withLog(0)), truth), 0.04);
    assertEquals(0, meanLogRatio(denoise(power, DEFAULTS.withLog(frames)), truth), 0.04);
  }

  @Test
  void findsTheResonanceUnderAPeak() {
    double[] resonance = Signals.of(N, i -> 1 / (1 + Math.pow((i - 820) / 600.0, 2)));
    double[] power =
        measured(Signals.of(N, i -> resonance[i] * (1 + 100 * Signals.gaussian(i - 900, 8))), 20);
    SvdOptions log = DEFAULTS.withLog(20);
    double[] published = Background.of(power, log.withRank(2), Monitor.NONE);
    double[] clipped =
        Background.beneathPeaks(power, denoise(power, log), log.withRank(2), Monitor.NONE);
    assertThat(published[900] / resonance[900]).isBetween(1.5, 5.0);
    assertThat(clipped[900] / resonance[900]).isBetween(0.9, 1.1);
    assertEquals(0, meanLogRatio(clipped, resonance), 0.03);
  }

  @Test
  void aConstantIsItsOwnResult() {
    double[] constant = Signals.of(50, i -> 0.1);
    assertArrayEquals(constant, denoise(constant, DEFAULTS));
    assertArrayEquals(new double[9], denoise(new double[9], DEFAULTS.withRows(3)));
  }

  @Test
  void theRankRuleKeepsAFastToneAndSeldomNoiseAfterIt() {
    double[] tone = Signals.of(1000, i -> Math.sin(Math.PI * i / 4));
    SvdOptions options = DEFAULTS.withRows(250).withDetrend(SvdOptions.Detrend.OFF);
    double[] ranks =
        Signals.of(
            9,
            seed ->
                SvdDenoiser.denoise(Signals.noisy(tone, 0, seed), options, Monitor.NONE).rank());
    // The paper's rule also keeps noise that comes next and happens to be smooth.
    assertThat(Robust.median(ranks)).isEqualTo(2);
  }

  @Test
  void listsAsManyComponentsAsAskedFor() {
    double[] noisy = Signals.noisy(Signals.named("periodic", 300), 10, 1);
    SvdOptions options = DEFAULTS.withRows(60).withDetrend(SvdOptions.Detrend.OFF).withListed(40);
    double[] listed =
        SvdDenoiser.denoise(noisy, options, Monitor.NONE).components().stream()
            .mapToDouble(Component::singularValue)
            .toArray();
    assertArrayEquals(Arrays.copyOf(DenseSvd.of(noisy, 60, 0).singularValues(), 40), listed, 1e-5);
  }

  @Test
  void namesWhatIsWrong() {
    double[] ramp = Signals.of(10, i -> i);
    assertRefused(new double[3], DEFAULTS, "at least 4 points");
    assertRefused(ramp, DEFAULTS.withRows(11), "allows 2 to 10");
    assertRefused(ramp, DEFAULTS.withRank(11), "cannot exceed the 10 rows");
    assertRefused(ramp, DEFAULTS.withLog(0), "1 of 10 are zero or negative");
    assertRefused(new double[9000], DEFAULTS.withRows(4000).withRank(3000), "1024 Lanczos steps");
  }

  @Test
  void refusesAHopelessRankLongBeforeTheLastStep() {
    double[] noisy = Signals.noisy(Signals.named("chirp", 1 << 17), 20, 1);
    AtomicInteger steps = new AtomicInteger();
    Monitor counting = Monitor.of(1, () -> steps.get() > 100, fraction -> steps.incrementAndGet());
    assertThatThrownBy(() -> SvdDenoiser.denoise(noisy, DEFAULTS.withRows(1 << 16), counting))
        .hasMessageContaining("Use fewer rows");
  }

  private static void assertRefused(double[] x, SvdOptions options, String cause) {
    assertThatThrownBy(() -> denoise(x, options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static double[] measured(double[] truth, int frames) {
    Draws draws = new Draws(frames);
    return Arrays.stream(truth)
        .map(
            mean ->
                mean * Arrays.stream(Signals.of(frames, i -> draws.exponential())).sum() / frames)
        .toArray();
  }

  private static double meanLogRatio(double[] a, double[] b) {
    return Arrays.stream(Signals.of(a.length, i -> Math.log(a[i] / b[i]))).sum() / a.length;
  }

  private static double[] denoise(double[] x, SvdOptions options) {
    return SvdDenoiser.denoise(x, options, Monitor.NONE).values();
  }
}
