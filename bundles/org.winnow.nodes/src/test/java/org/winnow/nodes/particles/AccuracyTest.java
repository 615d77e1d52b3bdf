package org.winnow.nodes.particles;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.particles.analyze.AnalyzeNode;
import org.winnow.nodes.particles.categorize.CategorizeNode;
import org.winnow.nodes.testing.Tables;

/** Clear-cut particles, with two acquisition settings in one folder. */
class AccuracyTest {
  /**
   * @param mistakes how often each wrong category was given, with its reason
   * @param errorsPercent of the diameters of all that are neither rotten nor coincident
   */
  private record Score(int particles, Map<String, Integer> mistakes, List<Double> errorsPercent) {
    double rightPercent() {
      return 100 - 100.0 * mistakes.values().stream().mapToInt(n -> n).sum() / particles;
    }

    /** NaN if a diameter is missing. */
    double worstDiameterPercent() {
      return Collections.max(errorsPercent);
    }

    Score plus(Score other) {
      Map<String, Integer> all = new TreeMap<>(mistakes);
      other.mistakes.forEach((mistake, count) -> all.merge(mistake, count, Integer::sum));
      return new Score(
          particles + other.particles,
          all,
          Stream.concat(errorsPercent.stream(), other.errorsPercent.stream()).toList());
    }

    @Override
    public String toString() {
      return String.format(
          "%.2f%% of %d right; %d of %d diameters within 1%%, worst %.2f%%; %s",
          rightPercent(),
          particles,
          errorsPercent.stream().filter(error -> error < 1).count(),
          errorsPercent.size(),
          worstDiameterPercent(),
          mistakes);
    }
  }

  @TempDir Path folder;

  private static Score score(NoisyInstrument instrument, LocalRun analyzer) {
    Table found =
        LocalRun.of(CategorizeNode.NODE)
            .input(analyzer.withoutPlot().run().table("particles"))
            .withoutPlot()
            .run()
            .table("particles");
    List<Object> categories = Tables.values(found, "category");
    List<Object> reasons = Tables.values(found, "reason");
    double[] diameters = found.numbers("dva_nm");
    Map<String, Integer> mistakes = new TreeMap<>();
    List<Double> errors = new ArrayList<>();
    for (int i = 0; i < instrument.truth.size(); i++) {
      NoisyInstrument.Truth truth = instrument.truth.get(i);
      if (!truth.category().equals(categories.get(i))) {
        String mistake = truth.category() + " as " + categories.get(i) + ": " + reasons.get(i);
        mistakes.merge(mistake, 1, Integer::sum);
      }
      if (!truth.category().matches("rotten|coincident")) {
        errors.add(100 * Math.abs(diameters[i] / truth.diameterNm() - 1));
      }
    }
    return new Score(instrument.truth.size(), mistakes, errors);
  }

  private LocalRun analyzer() {
    return LocalRun.of(AnalyzeNode.NODE).input(Fixtures.index(folder));
  }

  private static void assertGood(Score score) {
    assertThat(score.rightPercent()).isGreaterThanOrEqualTo(99);
    assertThat(score.worstDiameterPercent()).isLessThan(1);
  }

  @Test
  void categoriesAndDiametersAreRight() {
    assertGood(score(NoisyInstrument.forTuning(folder, 2, 200), analyzer()));
  }

  /** No default may be chosen on these seeds, or the manual's figure is no longer held out. */
  @Test
  @Tag("study")
  void theDefaultsHoldOnSettingsTheyWereNotChosenOn() {
    Score total = new Score(0, Map.of(), List.of());
    for (long seed = 1; seed <= 20; seed++) {
      Score score = score(NoisyInstrument.drawn(folder, seed, 250), analyzer());
      System.out.printf("seed %d: %s%n", seed, score);
      total = total.plus(score);
    }
    System.out.printf("all: %s%n", total);
    assertGood(total);
  }

  @Test
  @Tag("study")
  void eachDepartureFromTheSlidesPays() {
    var instrument = NoisyInstrument.forTuning(folder, 10, 500);
    Score defaults = score(instrument, analyzer());
    Score maximum = score(instrument, analyzer().set("pulse-time", "maximum"));
    Score plain = score(instrument, analyzer().set("hysteresis", 0));
    Score crossing = score(instrument, analyzer().set("spectrum-rule", "crossing"));
    Score gap = score(instrument, analyzer().set("baseline-gap", 5));
    System.out.printf(
        "defaults %s%nmaximum %s%nno hysteresis %s%ncrossing %s%ngap of 5 %s%n",
        defaults, maximum, plain, crossing, gap);
    assertGood(defaults);
    assertThat(maximum.worstDiameterPercent()).isGreaterThan(defaults.worstDiameterPercent());
    assertThat(List.of(plain, crossing, gap))
        .allMatch(other -> other.rightPercent() < defaults.rightPercent());
  }
}
