package org.winnow.nodes.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.winnow.nodes.events.Calls.call;
import static org.winnow.nodes.events.Calls.sum;
import static org.winnow.nodes.events.Calls.where;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.Results;

/** Calibrator, model, KDE and separator in a row, with their defaults and without the truth. */
class FipsChainTest {
  private static final List<String> SOURCES = List.of("hotspot", "harp", "tail", "desorption");
  private static final List<String> IONS = List.of("He2+", "He+", "Na+", "Ca+");

  @Test
  void recoversTheSourcesAndTheIons() {
    Map<String, Double> errors = errors(1);
    SOURCES.forEach(source -> assertThat(errors.get(source)).as(source).isCloseTo(0, within(5.0)));
    IONS.forEach(ion -> assertThat(errors.get(ion)).as(ion).isCloseTo(0, within(3.0)));
    IONS.forEach(ion -> assertThat(errors.get(ion + " over √N")).isCloseTo(0, within(3.0)));
  }

  @Test
  @Tag("study")
  void recoversThemFromEverySeed() {
    List<Map<String, Double>> runs =
        LongStream.rangeClosed(1, 20).mapToObj(FipsChainTest::errors).toList();
    Map<String, Double> worst = new LinkedHashMap<>();
    for (String name : runs.get(0).keySet()) {
      double[] values = runs.stream().mapToDouble(run -> run.get(name)).toArray();
      worst.put(name, Arrays.stream(values).map(Math::abs).max().orElseThrow());
      System.out.printf(
          "%s: seed 1 %+.2f, mean %+.2f, worst %.2f%n",
          name, values[0], Arrays.stream(values).average().orElseThrow(), worst.get(name));
    }
    SOURCES.forEach(source -> assertThat(worst.get(source)).as(source).isLessThan(5));
    IONS.forEach(ion -> assertThat(worst.get(ion)).as(ion).isLessThan(3));
  }

  /**
   * For each source its error in per cent. For each ion its error in standard errors, which come
   * from the scatter of the noise about the model and from the model's own error.
   */
  private static Map<String, Double> errors(long seed) {
    Results example = Calls.fips(seed, 1);
    Table events = Calls.without(example.table("data"), "truth", "truth_source");
    Table rates = example.table("support");
    Table calibration = call("calibrate-noise", events, rates).run().table("calibration");
    Table whole =
        call("noise-model", events, calibration, rates).set("keep", "tof").run().table("summary");
    Results model = call("noise-model", events, calibration, rates).run();
    Table real =
        Calls.separator(model.table("events"), model.table("noise"))
            .input(model.table("positions"))
            .run()
            .table("real");
    Map<String, Double> errors = new LinkedHashMap<>();
    for (String source : SOURCES) {
      errors.put(source, 100 * (sum(whole, source) / truth(example, source) - 1));
    }
    for (String ion : IONS) {
      Table totals = where(model.table("summary"), "species", ion::equals);
      double modelError = sum(totals, "expected_error");
      double recovered = where(real, "species", ion::equals).rowCount();
      double error = recovered - truth(example, ion);
      errors.put(ion, error / Math.sqrt(sum(totals, "expected") + modelError * modelError));
      errors.put(ion + " over √N", error / Math.sqrt(sum(totals, "measured")));
    }
    return errors;
  }

  private static double truth(Results example, String source) {
    return sum(where(example.table("truth"), "source", source::equals), "events");
  }
}
