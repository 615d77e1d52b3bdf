package org.winnow.core.svd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.core.Monitor;
import org.winnow.core.stats.Robust;
import org.winnow.core.svd.SvdOptions.Detrend;
import org.winnow.core.svd.SvdOptions.RowRule;

class PublishedMethodTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "even rows,        periodic,   600, 150, 10, 0,    1,      0",
    "odd rows,         asymmetric, 512, 101,  0, 0,    1,      0",
    "prime length,     ramp,       499, 124, 10, 0,    1,      0",
    "square,           periodic,   256, 256, 10, 0,    1,      0",
    "square and prime, asymmetric, 251, 251, 20, 0,    1,      0",
    "nearly square,    duffing,    300, 299,  5, 0,    1,      0",
    "large offset,     periodic,   500, 125, 10, 1e3,  1,      0",
    "huge offset,      duffing,    500, 125, 10, 1e7,  1,      0",
    "offset square,    periodic,   257, 257, 10, 1e3,  1,      0",
    "tiny values,      asymmetric, 500, 125, 10, 0,    1e-12,  0",
    "tiny with offset, ramp,       503, 200, 20, 1e3,  1e-12,  0",
    "high SNR,         periodic,   500, 125, 80, 0,    1,      0",
    "rough start,      fast tone,  500, 125, 10, 0,    1,      0",
    "rank in noise,    periodic,   400, 100,  0, 0,    1,      31",
    "half a pair,      tone,       400, 160, 20, 0,    1,      1",
    "few rows,         ramp,       200, 3,   10, 0,    1,      2",
    "full rank,        ramp,       60,  20,  10, 0,    1,      20"
  })
  void equalsTheDenseSvd(
      String name, String signal, int n, int m, double snr, double offset, double unit, int rank) {
    double[] truth = Signals.named(signal, n);
    double[] noisy = Signals.noisy(truth, snr, n);
    double spread = Signals.spread(truth);
    assertEqualsDense(
        Signals.of(n, i -> unit * (noisy[i] + offset * spread)), m, rank, unit * spread);
  }

  @Test
  @Tag("study")
  void equalsTheDenseSvdOnRandomCases() {
    String[] names = {
      "periodic", "asymmetric", "ramp", "duffing", "pulse", "chirp", "step", "tone"
    };
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int n = 200 + random.nextInt(300);
      double[] truth = Signals.named(names[trial % names.length], n);
      double[] noisy = Signals.noisy(truth, -5 + 45 * random.nextDouble(), trial);
      double offset = trial % 3 == 0 ? 1000 * Signals.spread(truth) : 0;
      int m = 40 + random.nextInt(n / 2);
      assertEqualsDense(Signals.of(n, i -> noisy[i] + offset), m, 0, Signals.spread(truth));
    }
  }

  /** The expected medians are from NumPy's dense SVD. */
  @ParameterizedTest
  @CsvSource({
    "periodic, 0, 16.0", "periodic, 10, 5.1", "periodic, 20, 1.9",
    "asymmetric, 0, 10.0", "asymmetric, 10, 3.3", "asymmetric, 20, 1.2",
    "ramp, 0, 15.0", "ramp, 10, 5.5", "ramp, 20, 2.0",
    "duffing, 0, 18.4", "duffing, 10, 7.1", "duffing, 20, 2.7"
  })
  void reachesThePapersAccuracy(String signal, double snr, double expected) {
    double[] truth = Signals.named(signal, 1000);
    double[] nrmsd =
        Signals.of(
            101,
            seed -> {
              double[] smooth = denoise(Signals.noisy(truth, snr, seed), rows(250)).values();
              return 100 * Signals.distance(smooth, truth) / Signals.spread(truth);
            });
    System.out.printf("%s at %.0f dB: NRMSD %.2f%%%n", signal, snr, Robust.median(nrmsd));
    assertEquals(expected, Robust.median(nrmsd), 0.15 * expected);
  }

  @Test
  void detrendingStopsTheRingingAtAGap() {
    double[] truth = Signals.named("decay", 1000);
    double[] noisy = Signals.noisy(truth, 20, 1);
    Denoised adaptive = denoise(noisy, rows(250));
    Denoised plain = denoise(noisy, rows(250).withDetrend(Detrend.OFF));
    assertThat(adaptive.trendDegree()).isOne();
    assertThat(plain.trendDegree()).isZero();
    assertThat(Signals.distance(adaptive.values(), truth))
        .isLessThan(Signals.distance(plain.values(), truth) / 3);
  }

  @Test
  void endsThatMeetAreDetrendedOnlyOnRequest() {
    double[] noisy = Signals.noisy(Signals.named("broad peak", 1000), 10, 1);
    assertThat(denoise(noisy, rows(250)).trendDegree()).isZero();
    assertThat(denoise(noisy, rows(250).withDetrend(Detrend.ON)).trendDegree()).isOne();
  }

  @Test
  void theSmoothestRuleBeatsMostRowsInThePapersRange() {
    double[] noisy = Signals.noisy(Signals.named("ramp", 1000), 10, 1);
    Denoised chosen = denoise(noisy, SvdOptions.DEFAULTS.withRowRule(RowRule.SMOOTHEST));
    double[] others =
        Signals.of(30, i -> DenseSvd.nmtv(denoise(noisy, rows(105 + 10 * i)).values()));
    assertThat(chosen.rows()).isStrictlyBetween(100, 400);
    assertThat(DenseSvd.nmtv(chosen.values())).isLessThan(Robust.quantile(others, 0.2));
  }

  @Test
  void tellsWhenTheRankRuleDropsAFastSignal() {
    double[] slow = Signals.noisy(Signals.named("periodic", 1000), 10, 1);
    double[] fast = Signals.of(1000, i -> slow[i] + 0.2 * Math.sin(2 * Math.PI * i / 8));
    assertThat(denoise(slow, rows(250)).whiteResidual()).isTrue();
    assertThat(denoise(fast, rows(250)).whiteResidual()).isFalse();
  }

  @Test
  void noiselessTonesOfEqualStrengthAreAllKept() {
    double[] x = Signals.of(400, i -> Math.sin(Math.PI * i / 100) + Math.cos(Math.PI * i / 40));
    Denoised result = denoise(x, rows(400).withDetrend(Detrend.OFF));
    assertThat(result.rank()).isEqualTo(4);
    assertArrayEquals(x, result.values(), 1e-9);
  }

  @Test
  void longSquareMatricesThresholdTheFourierSeries() {
    int n = 20011;
    double[] kept = Signals.of(n, i -> 5 + Math.sin(2 * Math.PI * 3 * i / n));
    double[] x = Signals.of(n, i -> kept[i] + 0.5 * Math.cos(2 * Math.PI * 4000.0 * i / n));
    assertArrayEquals(kept, denoise(x, rows(n).withDetrend(Detrend.OFF)).values(), 1e-9);
  }

  private static void assertEqualsDense(double[] x, int m, int rank, double spread) {
    DenseSvd dense = DenseSvd.of(x, m, rank);
    Denoised fast = denoise(x, rows(m).withRank(rank).withDetrend(Detrend.OFF));
    assertThat(fast.rank()).isEqualTo(dense.rank());
    assertArrayEquals(dense.smooth(), fast.values(), 1e-6 * spread);
    assertEquals(dense.sigma(), fast.sigma(), 1e-6 * spread);
    for (int k = 0; k < fast.components().size(); k++) {
      Component component = fast.components().get(k);
      assertEquals(1, component.singularValue() / dense.singularValues()[k], 1e-5);
      // A square matrix has equal pairs, whose vectors may be mixed in any way.
      assertEquals(dense.nmtvs()[k], component.nmtv(), m == x.length ? 0.03 : 1e-3);
    }
  }

  private static SvdOptions rows(int rows) {
    return SvdOptions.DEFAULTS.withRows(rows);
  }

  private static Denoised denoise(double[] x, SvdOptions options) {
    return SvdDenoiser.denoise(x, options, Monitor.NONE);
  }
}
