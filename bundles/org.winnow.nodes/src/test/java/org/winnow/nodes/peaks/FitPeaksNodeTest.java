package org.winnow.nodes.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.winnow.nodes.testing.Tables.values;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

class FitPeaksNodeTest {
  @Test
  void everyLineOfTheExampleIsFoundWithItsArea() {
    Table peaks = Cosima.FIT.table("peaks");
    assertThat(peaks.rowCount()).isEqualTo(Cosima.TRUTH.rowCount());
    for (String name : new String[] {"position", "area"}) {
      for (int row = 0; row < peaks.rowCount(); row++) {
        assertClose(peaks, name, row, Cosima.TRUTH.numbers(name)[row]);
      }
    }
    assertThat(peaks.numbers("mass")).containsExactly(Cosima.TRUTH.numbers("mass"), within(0.03));
    assertThat(values(peaks, "converged")).containsOnly(true);
    assertThat(Arrays.stream(peaks.numbers("ess"))).allMatch(ess -> ess >= 1000);
    assertThat(Cosima.FIT.warnings()).isEmpty();
    assertThat(Cosima.FIT.figure().pages().get(0).panels().get(3).layerNames())
        .containsExactly("50%", "68%", "90%", "95%");
  }

  @Test
  void theFittedCurveAccountsForTheCounts() {
    Table data = Cosima.FIT.table("data");
    double counts = Arrays.stream(data.numbers("counts")).sum();
    assertThat(Arrays.stream(data.numbers("fitted")).sum())
        .isCloseTo(counts, within(0.002 * counts));
    assertThat(Arrays.stream(data.numbers("background")).average().orElseThrow())
        .isCloseTo(0.05, within(0.01));
    assertThat(data.numbers("residual")[6672])
        .isEqualTo(data.numbers("counts")[6672] - data.numbers("fitted")[6672]);
  }

  @Test
  void shotsComeFromTheSettingOrTheVariableOrNowhere() {
    assertThat(values(Cosima.FIT.table("summary"), "shots_source"))
        .containsExactly("flow variable");
    Table set = Cosima.fit(Cosima.magnesium()).set("shots", 90_000).run().table("summary");
    assertThat(values(set, "shots")).containsExactly(90_000.0);
    assertThat(values(set, "shots_source")).containsExactly("setting");
    Results none = LocalRun.of(FitPeaksNode.NODE).input(Cosima.magnesium()).run();
    assertThat(values(none.table("summary"), "shots_source")).containsExactly("none");
    assertThat(none.table("peaks").numbers("lost_fraction")).containsOnly(0);
  }

  @Test
  void impossibleShotsAreRefused() {
    assertThatThrownBy(Cosima.fit(Cosima.magnesium()).set("shots", 1000)::run)
        .hasMessageContaining("1000 shots cannot give");
    assertThatThrownBy(Cosima.fit(Cosima.magnesium()).variables(Map.of("shots", "many"))::run)
        .hasMessageContaining("'shots' is 'many'");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 2.5})
  void onlyRawCountsAreFitted(double value) {
    assertThatThrownBy(Cosima.fit(Tables.of("y", new double[] {0, 3, value, 1}))::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("raw counts");
  }

  @Test
  void zerosAreValidData() {
    Results results = Cosima.fit(Tables.of("y", new double[500])).run();
    assertThat(results.table("peaks").rowCount()).isZero();
    assertThat(results.table("data").numbers("fitted")).containsOnly(0);
  }

  @Test
  void samplesAreListedOnRequestAndFollowTheIntervals() {
    assertThat(Cosima.FIT.table("samples").rowCount()).isZero();
    Results results = Cosima.fit(Cosima.magnesium()).set("samples", 500).set("level", 0.9).run();
    Table peaks = results.table("peaks");
    assertThat(results.table("samples").rowCount()).isEqualTo(500 * peaks.rowCount());
    long inside =
        Arrays.stream(results.table("samples").numbers("area"), 0, 500)
            .filter(a -> a > peaks.numbers("area_low")[0] && a < peaks.numbers("area_high")[0])
            .count();
    assertThat(inside).isBetween(430L, 470L);
  }

  @ParameterizedTest
  @CsvSource({
    "shape, gaussian",
    "shape, tailed",
    "widths, free",
    "widths, fixed",
    "fwhm, 2.6",
    "background, sloping",
    "sampler, metropolis",
    "dead-time-model, poisson"
  })
  void everyMethodFindsTheSodiumLine(String key, String value) {
    Table peaks = Cosima.fit(Cosima.magnesium()).set(key, value).withoutPlot().run().table("peaks");
    assertThat(peaks.numbers("area")[0]).isCloseTo(30_000, within(900.0));
    assertThat(peaks.rowCount()).isEqualTo(7);
  }

  @Test
  void aWrongShapeIsReportedAsAPoorFit() {
    Results results = Cosima.fit(Cosima.magnesium()).set("shape", "gauss-lorentz").run();
    assertThat(results.table("summary").numbers("lorentz_share")).containsExactly(0.2);
    assertThat(results.warnings()).anyMatch(warning -> warning.contains("poorly"));
  }

  @Test
  void removedRowsAreAGapAndMoveNoLine() {
    int[] kept = IntStream.range(6500, 7240).filter(row -> row < 6673 || row > 6720).toArray();
    Results results = Cosima.fit(Tables.pick(Cosima.DATA, kept)).run();
    assertClose(results.table("peaks"), "position", 0, Cosima.TRUTH.numbers("position")[4]);
    assertClose(results.table("peaks"), "area", 0, 30_000);
    assertThat(results.warnings()).anyMatch(warning -> warning.contains("skips bins in 1 "));
  }

  /** Within four standard deviations, by the 68% interval. */
  static void assertClose(Table peaks, String name, int row, double truth) {
    double span = peaks.numbers(name + "_high")[row] - peaks.numbers(name + "_low")[row];
    assertThat(peaks.numbers(name)[row]).as("%s %d", name, row).isCloseTo(truth, within(2 * span));
  }
}
