package org.winnow.nodes.despike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Table;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

class DespikingTest {
  private static Results example(String instrument) {
    return LocalRun.of(Catalog.node("example-data"))
        .set("instrument", instrument)
        .set("size", 0.3)
        .withoutPlot()
        .run();
  }

  private static LocalRun despike(Table table) {
    return LocalRun.of(DespikeNode.NODE).input(table).withoutPlot();
  }

  private static double[] sorted(Table table, String column) {
    return Arrays.stream(table.numbers(column)).sorted().toArray();
  }

  @ParameterizedTest
  @CsvSource({"interferogram, signal, bolometer, 0.001", "raman, counts, narrow, 0"})
  void findsTheExamplesSpikesWithNoSettings(
      String instrument, String y, String shape, double tolerance) {
    Results example = example(instrument);
    Results results = despike(example.table("data")).run();
    assertThat(Tables.values(results.table("summary"), "shape")).containsExactly(shape);
    assertThat(results.table("spikes").numbers("position"))
        .containsExactly(sorted(example.table("truth"), "position"), within(tolerance));
    assertThat(results.warnings()).isEmpty();
    Table data = results.table("data");
    double[] before = data.numbers(y);
    double[] after = data.numbers("despiked");
    assertThat(Tables.values(data, "changed"))
        .isEqualTo(IntStream.range(0, before.length).mapToObj(i -> before[i] != after[i]).toList());
  }

  @Test
  void protectedRangesKeepTheirSpikes() {
    Results results =
        despike(example("raman").table("data")).set("protect", "1200:1150, 1800:").run();
    assertThat(results.table("spikes").rowCount()).isEqualTo(3);
    Table data = results.table("data");
    double[] x = data.numbers("shift");
    Cells changed = data.cells("changed");
    assertThat(IntStream.range(0, x.length).filter(changed::flag))
        .noneMatch(i -> x[i] >= 1150 && x[i] <= 1200 || x[i] >= 1800);
    assertThatThrownBy(despike(data).set("protect", "5-7")::configure)
        .hasMessageContaining("from:to");
  }

  @Test
  void polaritySparesTheOtherSign() {
    Results results =
        despike(example("interferogram").table("data"))
            .set("decay", 6)
            .set("rise", 1)
            .set("polarity", "negative")
            .run();
    assertThat(results.table("spikes").numbers("amplitude")).hasSize(1);
    assertThat(results.table("spikes").numbers("amplitude")[0]).isNegative();
  }

  @Test
  void aMeasuredResponseShapesTheTransient() {
    double[] response = {0.2, 0.5, 0.4, 0.1, -0.15, -0.05};
    double[] noise = new Random(1).doubles(2000, -1.7, 1.7).toArray();
    double[] y = noise.clone();
    for (int lag = 0; lag < response.length; lag++) {
      for (int i = 801; i < 1000; i++) {
        y[i + lag] +=
            900 * response[lag] * (Math.exp((800.4 - i) / 5) - Math.exp((800.4 - i) / 0.7));
      }
    }
    LocalRun call = despike(Tables.of("y", y)).set("decay", 5).set("rise", 0.7);
    Results results = call.input("response", Tables.of("gain", response)).run();
    assertThat(results.table("spikes").numbers("position"))
        .containsExactly(new double[] {800.4}, within(0.05));
    assertThat(results.table("data").numbers("despiked")).containsExactly(noise, within(2.0));
    assertThatThrownBy(call.input("response", Tables.of("gain", new double[3]))::run)
        .hasMessageContaining("all zero");
  }

  @Test
  void despikingClearsTheSpectrumOutsideItsBand() {
    Table despiked = despike(example("interferogram").table("data")).run().table("data");
    Results results =
        LocalRun.of(TransformNode.NODE)
            .input(despiked)
            .set("x", "opd")
            .set("y", "signal,despiked")
            .run();
    double[] wavenumber = results.table("spectrum").numbers("wavenumber");
    double[] intensity = results.table("spectrum").numbers("intensity");
    int bins = wavenumber.length / 2;
    assertThat(wavenumber[bins - 1]).isCloseTo(0.5 / 0.005, within(1e-9));
    double[] ripple = new double[2];
    IntStream.range(0, 2 * bins)
        .filter(i -> wavenumber[i] > 1 && wavenumber[i] < 10)
        .forEach(i -> ripple[i / bins] += Math.abs(intensity[i]));
    assertThat(ripple[1]).isLessThan(ripple[0] / 30);
    assertThat(results.figure().pages().get(0).panels().get(0).layerNames())
        .containsExactly("signal", "despiked");
  }
}
