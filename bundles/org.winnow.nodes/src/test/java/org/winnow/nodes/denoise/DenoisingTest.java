package org.winnow.nodes.denoise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Table;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.SharedData;
import org.winnow.nodes.testing.Tables;

class DenoisingTest {
  @Test
  void oneSchottkyFrameComesCloseToTheMeanOfAHundred() {
    Results results =
        on(DenoiseNode.NODE, SharedData.table("spectra/schottky.csv"))
            .set("x", "delta_f_Hz")
            .set("y", "power_1_frame")
            .set("log", true)
            .run();
    assertThat(logSpread(results.table("data"), "power_1_frame")).isBetween(1.28, 1.30);
    assertThat(logSpread(results.table("data"), "denoised")).isLessThan(0.48);
    assertThat(results.warnings()).isEmpty();
  }

  @Test
  void tenCalorimeterPulsesAreTimedAtTheirTrigger() {
    Table denoised =
        on(DenoiseNode.NODE, SharedData.table("spectra/calorimeter-pulses.csv"))
            .run()
            .table("data");
    Table pulses = on(TimePulsesNode.NODE, denoised).run().table("pulses");
    double[] samples = Arrays.stream(pulses.numbers("onset")).map(time -> time / 5.12).toArray();
    assertArrayEquals(values(10, i -> 512), samples, 3);
  }

  @Test
  void simulatedPulsesAreTimedToATenthOfTheirEdge() {
    Results example = example("detector-pulses");
    Table denoised = on(DenoiseNode.NODE, example.table("data")).run().table("data");
    Table pulses = on(TimePulsesNode.NODE, denoised).run().table("pulses");
    Table truth = example.table("truth");
    double[] halfWay = Arrays.stream(truth.numbers("onset")).map(onset -> onset + 0.3).toArray();
    assertArrayEquals(halfWay, pulses.numbers("time_50"), 0.06);
    // Smoothing rounds the foot of the edge.
    assertArrayEquals(truth.numbers("onset"), pulses.numbers("onset"), 0.15);
    assertArrayEquals(truth.numbers("edge_time"), pulses.numbers("edge_time"), 0.15);
  }

  @Test
  void simulatedLinesRankAboveEveryBump() {
    Results example = example("schottky");
    Table denoised =
        on(DenoiseNode.NODE, example.table("data")).set("log", true).run().table("data");
    Table peaks =
        on(DetectPeaksNode.NODE, denoised)
            .set("log", true)
            .set("max-peaks", 3)
            .run()
            .table("peaks");
    assertArrayEquals(
        Arrays.stream(example.table("truth").numbers("position")).sorted().toArray(),
        Arrays.stream(peaks.numbers("position")).sorted().toArray(),
        1.0);
  }

  @Test
  void theRatioFavoursANarrowLineOverATallerBump() {
    double[] y = values(600, i -> 2 * bell((i - 150) / 30.0) + bell((i - 450) / 4.0));
    LocalRun run = on(DetectPeaksNode.NODE, Tables.of("x", values(600, i -> 0.5 * i), "y", y));
    Table peaks = run.run().table("peaks");
    assertArrayEquals(new double[] {225, 75}, peaks.numbers("position"), 1e-6);
    assertArrayEquals(new double[] {2 * 2.355, 15 * 2.355}, peaks.numbers("width"), 0.02);
    assertArrayEquals(
        new double[] {75, 225},
        run.set("rank-by", "prominence").run().table("peaks").numbers("position"),
        1e-6);
  }

  @Test
  void componentsEndAtTheFirstRoughOne() {
    Table first = Tables.head(example("noisy-spectra").table("data"), 1000);
    Results results = on(DenoiseNode.NODE, first).set("rows", 250).run();
    int rank = (int) results.table("summary").numbers("rank")[0];
    double[] nmtv = results.table("components").numbers("nmtv");
    assertThat(nmtv).hasSize(rank + 1);
    assertThat(StatUtils.max(nmtv, 0, rank)).isLessThan(0.1);
    assertThat(nmtv[rank]).isGreaterThanOrEqualTo(0.1);
    assertThat(results.table("summary").numbers("sigma")[0]).isBetween(0.09, 0.11);
  }

  @Test
  void whiteningLeavesAPowerSpectrumAtOne() {
    Table data =
        on(DenoiseNode.NODE, example("schottky").table("data"))
            .set("log", true)
            .set("frames", 1)
            .set("background-rank", 2)
            .run()
            .table("data");
    // The last 600 points of the first frame hold no line.
    assertThat(StatUtils.mean(data.numbers("whitened"), 1000, 600)).isBetween(0.85, 1.15);
  }

  @Test
  void warnsOfAGapInTheAxis() {
    Table first = Tables.head(example("noisy-spectra").table("data"), 1000);
    Table gapped = Tables.pick(first, IntStream.range(0, 1000).filter(i -> i / 100 != 4).toArray());
    assertThat(on(DenoiseNode.NODE, first).run().warnings()).isEmpty();
    assertThat(on(DenoiseNode.NODE, gapped).run().warnings()).anyMatch(w -> w.contains("unevenly"));
  }

  @Test
  void aRankAboveTheRowsFailsOnConfigure() {
    LocalRun run =
        on(DenoiseNode.NODE, Tables.of("y", new double[9])).set("rows", 4).set("rank", 5);
    assertThatThrownBy(run::configure)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Rank");
  }

  private static LocalRun on(Node node, Table table) {
    return LocalRun.of(node).input(table).withoutPlot();
  }

  private static Results example(String instrument) {
    return LocalRun.of(Catalog.node("example-data"))
        .set("instrument", instrument)
        .withoutPlot()
        .run();
  }

  private static double logSpread(Table table, String column) {
    double[] power = table.numbers(column);
    double[] mean = table.numbers("power_mean_100");
    return Math.sqrt(StatUtils.variance(values(power.length, i -> Math.log(power[i] / mean[i]))));
  }

  private static double[] values(int count, IntToDoubleFunction formula) {
    return IntStream.range(0, count).mapToDouble(formula).toArray();
  }

  private static double bell(double t) {
    return Math.exp(-t * t / 2);
  }
}
