package org.winnow.nodes.particles;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.testing.Tables;

/** Clear-cut particles, with two acquisition settings in one folder. */
class AccuracyTest {
  private record Score(double rightPercent, double worstDiameterPercent, double withinOnePercent) {}

  @TempDir Path folder;

  private static Score score(NoisyInstrument instrument, LocalRun analyzer) {
    Table found =
        LocalRun.of(CategorizeNode.NODE)
            .input(analyzer.withoutPlot().run().table("particles"))
            .withoutPlot()
            .run()
            .table("particles");
    List<Object> categories = Tables.values(found, "category");
    double[] diameters = found.numbers("dva_nm");
    var truth = instrument.truth;
    long right =
        IntStream.range(0, truth.size())
            .filter(i -> truth.get(i).category().equals(categories.get(i)))
            .count();
    double[] errors =
        IntStream.range(0, truth.size())
            .filter(i -> !truth.get(i).category().matches("rotten|coincident"))
            .mapToDouble(i -> 100 * Math.abs(diameters[i] / truth.get(i).diameterNm() - 1))
            .toArray();
    return new Score(
        100.0 * right / truth.size(),
        Arrays.stream(errors).max().orElseThrow(),
        100.0 * Arrays.stream(errors).filter(e -> e < 1).count() / errors.length);
  }

  private LocalRun analyzer() {
    return LocalRun.of(AnalyzeNode.NODE).input(Fixtures.index(folder));
  }

  private static void assertGood(Score score) {
    assertThat(score.rightPercent).isGreaterThanOrEqualTo(99);
    assertThat(score.worstDiameterPercent).isLessThan(1);
  }

  @Test
  void categoriesAndDiametersAreRight() {
    assertGood(score(new NoisyInstrument(folder, 2, 200), analyzer()));
  }

  @Test
  @Tag("study")
  void eachDepartureFromTheSlidesPays() {
    var instrument = new NoisyInstrument(folder, 10, 500);
    Score defaults = score(instrument, analyzer());
    Score maximum = score(instrument, analyzer().set("pulse-time", "maximum"));
    Score plain = score(instrument, analyzer().set("hysteresis", 0));
    Score crossing = score(instrument, analyzer().set("spectrum-rule", "crossing"));
    Score gap = score(instrument, analyzer().set("baseline-gap", 5));
    System.out.printf(
        "defaults %s%nmaximum %s%nno hysteresis %s%ncrossing %s%ngap of 5 %s%n",
        defaults, maximum, plain, crossing, gap);
    assertGood(defaults);
    assertThat(maximum.worstDiameterPercent).isGreaterThan(defaults.worstDiameterPercent);
    assertThat(List.of(plain, crossing, gap))
        .allMatch(other -> other.rightPercent < defaults.rightPercent);
  }
}
