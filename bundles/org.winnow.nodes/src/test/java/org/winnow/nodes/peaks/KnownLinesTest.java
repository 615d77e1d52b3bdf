package org.winnow.nodes.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.winnow.nodes.peaks.FitPeaksNodeTest.assertClose;
import static org.winnow.nodes.testing.Tables.values;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

class KnownLinesTest {
  private static final double NONE = Double.NaN;

  @Test
  void isotopeRatiosGetPosteriors() {
    Table peaks = fit(Cosima.EXAMPLE.table("support")).table("peaks");
    assertThat(values(peaks, "line"))
        .containsExactly(null, "24Mg+", "C2+", "25Mg+", "C2H+", "26Mg+", "C2H2+");
    assertClose(peaks, "ratio", 3, 1000.0 / 7900);
    assertClose(peaks, "ratio", 5, 1100.0 / 7900);
    assertThat(peaks.cells("ratio").isMissing(2)).isTrue();
    double[] positions = peaks.numbers("position");
    assertThat(positions[2] - positions[1])
        .isCloseTo(1600 * (Math.sqrt(23.99945) - Math.sqrt(23.98449)), within(0.01));
  }

  @Test
  void theRatioOfFewCountsIsBetaPrime() {
    double[] mass = new double[200];
    double[] counts = new double[mass.length];
    Arrays.setAll(mass, i -> 10 + 0.01 * i);
    System.arraycopy(new double[] {1, 3, 4, 3, 1}, 0, counts, 48, 5);
    System.arraycopy(new double[] {1, 1, 1}, 0, counts, 149, 3);
    Table lines =
        Tables.of(
            "name",
            texts("a", "b"),
            "mass",
            new double[] {10.5, 11.5},
            "reference",
            texts("", "a"));
    Table peaks =
        LocalRun.of(FitPeaksNode.NODE)
            .input(Tables.of("mass", mass, "counts", counts))
            .input(lines)
            .set("background", "none")
            .set("fwhm", 2.5)
            .run()
            .table("peaks");
    BetaDistribution share = new BetaDistribution(3 + 1, 12 + 1);
    String[] names = {"ratio_low", "ratio", "ratio_high"};
    for (int i = 0; i < names.length; i++) {
      double ratio = peaks.numbers(names[i])[1];
      assertThat(share.cumulativeProbability(ratio / (1 + ratio)))
          .isCloseTo(0.16 + 0.34 * i, within(0.05));
    }
  }

  @Test
  void aFixedRatioJoinsDistantLinesInOneModel() {
    Table peaks =
        fit(Tables.of(
                "formula", texts("24Mg", "C2", "25Mg", "C2H"),
                "reference", texts("", "", "24Mg", ""),
                "ratio", new double[] {NONE, NONE, 0.1266, NONE}))
            .table("peaks");
    assertThat(peaks.numbers("area")[3] / peaks.numbers("area")[1]).isCloseTo(0.1266, within(1e-9));
    assertThat(peaks.numbers("ratio_high")[3]).isCloseTo(0.1266, within(1e-9));
    assertThat(peaks.numbers("window")[3]).isEqualTo(peaks.numbers("window")[1]);
    assertClose(peaks, "area", 4, 250);
  }

  @Test
  void anAbsentLineGetsAnUpperLimitAndUnlistedNeighboursAreStillFound() {
    Table lines =
        Tables.of("formula", texts("23Na", "CH3 7Li H", "24Mg"), "set", texts("s", "s", "s"));
    Table peaks = fit(lines).table("peaks");
    assertThat(values(peaks, "line")).startsWith("23Na", "CH3 7Li H", "24Mg", null);
    assertThat(peaks.numbers("area_high")[1]).isLessThan(6);
    assertClose(peaks, "area", 3, 600);
  }

  @Test
  void linesOutsideTheSpectrumAreCounted() {
    assertThat(fit(Tables.of("formula", texts("23Na", "115In"))).warnings())
        .anyMatch(warning -> warning.contains("lie outside the spectrum: 1."));
  }

  @Test
  void mistakesInTheTableAreNamed() {
    assertRefused(Tables.of("other", texts("x")), "'formula' or 'mass'");
    assertRefused(Tables.of("formula", texts("Na", "Mq")), "'Mq'");
    assertRefused(Tables.of("formula", texts("Na", "23Na")), "Row 2");
    assertRefused(Tables.of("formula", texts("Na"), "reference", texts("K")), "refers to 'K'");
    assertRefused(
        Tables.of("formula", texts("Na"), "ratio", new double[] {2}), "needs a reference");
    assertRefused(Tables.of("mass", new double[] {900}), "No known line lies within");
    assertRefused(
        Tables.of(
            "formula",
            texts("Na", "Mg"),
            "reference",
            texts("Mg", "Na"),
            "ratio",
            new double[] {2, 0.5}),
        "circle");
  }

  private static void assertRefused(Table lines, String words) {
    assertThatThrownBy(() -> fit(lines)).hasMessageContaining(words);
  }

  private static Results fit(Table lines) {
    return Cosima.fit(Cosima.magnesium()).input("lines", lines).run();
  }

  static String[] texts(String... texts) {
    return texts;
  }
}
