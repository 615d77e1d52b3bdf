package org.winnow.nodes.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.winnow.nodes.peaks.KnownLinesTest.texts;
import static org.winnow.nodes.testing.Tables.values;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

class CalibrateMassNodeTest {
  private static final Table PEAKS = Cosima.FIT.table("peaks");

  @Test
  void theExamplesScaleAndIonsAreRecovered() {
    Results results = calibrate(PEAKS).run();
    assertTrueScale(results, "rough scale");
    assertThat(values(results.table("peaks"), "ion")).isEqualTo(values(Cosima.TRUTH, "formula"));
    assertThat(results.table("peaks").numbers("calibrated_mass"))
        .containsExactly(Cosima.TRUTH.numbers("mass"), within(0.004));
    assertThat(results.variables())
        .containsEntry("mass_b", results.table("summary").numbers("b")[0]);
    assertThat(results.warnings()).isEmpty();
  }

  @Test
  void aScaleThatIsATenthOfAUnitOutIsMended() {
    assertTrueScale(
        calibrate(PEAKS).set("mass-a", 4008).set("mass-b", 1600.5).run(), "rough scale");
  }

  @Test
  void positionsAloneAreEnough() {
    Results results = calibrate(Tables.of("position", PEAKS.numbers("position"))).run();
    assertTrueScale(results, "search");
  }

  @Test
  void aSearchAmongFewPeaksIsCalledDoubtful() {
    Results results = calibrate(Tables.of("position", new double[] {5000, 7000, 7300})).run();
    assertThat(results.warnings()).anyMatch(warning -> warning.contains("nearly as well"));
  }

  @Test
  void aWrongReferenceIsRejected() {
    Table references =
        Tables.of(
            "formula",
            texts("H", "C", "Na", "Fe", "In"),
            "position",
            new double[] {5606, 9542, 11671, 13985, 21151});
    Results results = calibrate(PEAKS).input("references", references).run();
    assertTrueScale(results, "references");
    assertThat(values(results.table("summary"), "rejected")).containsExactly(1L);
    assertThat(results.warnings()).anyMatch(warning -> warning.startsWith("1 reference line"));
    assertThat(values(results.table("peaks"), "calibrant"))
        .filteredOn(Boolean.TRUE::equals)
        .hasSize(4);
  }

  @Test
  void referencesWithoutPositionsAreLookedFor() {
    Table references = Tables.of("formula", texts("H", "Na", "Si", "In"));
    assertTrueScale(calibrate(PEAKS).input("references", references).run(), "references");
  }

  /** The paper's figure 2: a line at 19.0056 u is nearest to fluorine, then HDO, then hydronium. */
  @Test
  void ownIonsAreRankedByDistance() {
    Table references =
        Tables.of("mass", new double[] {1, 100}, "position", new double[] {5600, 20_000});
    Table candidates =
        calibrate(
                Tables.of(
                    "position",
                    new double[] {4000 + 1600 * Math.sqrt(19.0056)},
                    "fwhm",
                    new double[] {2.5}))
            .input("references", references)
            .input("ions", Tables.of("formula", texts("H3O+", "F+", "HDO+", "Na+")))
            .run()
            .table("candidates");
    assertThat(values(candidates, "ion")).containsExactly("F+", "HDO+", "H3O+");
    assertThat(candidates.numbers("mass_error"))
        .containsExactly(new double[] {0.0077, -0.0106, -0.0122}, within(1e-4));
  }

  @Test
  void eachSpectrumGetsItsOwnScaleAndABadOneIsMarked() {
    double[] once = PEAKS.numbers("position");
    double[] positions = new double[2 * once.length + 1];
    Arrays.setAll(positions, i -> once[i / 2 % once.length] + 7 * (i % 2));
    String[] names = new String[positions.length];
    Arrays.setAll(names, i -> i == names.length - 1 ? "lone" : "s" + i % 2);
    Results results =
        calibrate(Tables.of("spectrum", names, "position", positions))
            .set("mass-a", 4003)
            .set("mass-b", 1600)
            .run();
    double[] a = results.table("summary").numbers("a");
    assertThat(a[1] - a[0]).isCloseTo(7, within(1e-3));
    assertThat(a[2]).isNaN();
    assertThat(results.warnings()).anyMatch(warning -> warning.contains("No result for 1 of 3"));
  }

  @Test
  void oneReferenceOrHalfAScaleIsRefused() {
    Table one = Tables.of("formula", texts("Na"), "position", new double[] {11_671});
    assertThatThrownBy(calibrate(PEAKS).input("references", one)::run)
        .hasMessageContaining("two lines");
    assertThatThrownBy(calibrate(PEAKS).set("mass-a", 1)::configure).hasMessageContaining("mass-b");
  }

  private static LocalRun calibrate(Table peaks) {
    return LocalRun.of(CalibrateMassNode.NODE).input("peaks", peaks);
  }

  private static void assertTrueScale(Results results, String source) {
    Table summary = results.table("summary");
    assertThat(values(summary, "source")).containsExactly(source);
    assertThat(summary.numbers("a")[0]).isCloseTo(4000, within(0.15));
    assertThat(summary.numbers("b")[0]).isCloseTo(1600, within(0.03));
  }
}
