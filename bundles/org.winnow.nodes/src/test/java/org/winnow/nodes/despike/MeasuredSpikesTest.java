package org.winnow.nodes.despike;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.core.stats.Robust;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.SharedData;
import org.winnow.nodes.testing.Tables;

class MeasuredSpikesTest {

  private static Results despike(Table table) {
    return LocalRun.of(DespikeNode.NODE).input(table).withoutPlot().run();
  }

  @Test
  void theBurstOfARealInterferogramIsLeftAlone() {
    Table table = SharedData.table("spikes/ftir-interferogram.csv");
    assertThat(despike(table).table("data").cells("despiked")).isEqualTo(table.cells("signal"));
    Table summary =
        LocalRun.of(TransformNode.NODE).input(table).withoutPlot().run().table("summary");
    assertThat(summary.numbers("centre")).containsExactly(7364);
  }

  @Test
  void spikesInjectedIntoItAreRemoved() {
    double[] clean = SharedData.table("spikes/ftir-interferogram.csv").numbers("signal");
    double[] y = clean.clone();
    double[] onsets = {2000.3, 7362.6, 11_000.8};
    double[] sizes = {0.5, 0.3, -0.002};
    for (int spike = 0; spike < onsets.length; spike++) {
      for (int i = (int) onsets[spike] + 1; i < onsets[spike] + 200; i++) {
        y[i] += sizes[spike] * (Math.exp((onsets[spike] - i) / 6) - Math.exp(onsets[spike] - i));
      }
    }
    Results results = despike(Tables.of("signal", y));
    assertThat(results.table("spikes").numbers("position")).containsExactly(onsets, within(0.2));
    double[] despiked = results.table("data").numbers("despiked");
    // The burst, of height 1, has distortion of its own; the noise is 1.3e-5.
    assertThat(despiked).containsExactly(clean, within(0.01));
    assertThat(Arrays.copyOf(despiked, 7000))
        .containsExactly(Arrays.copyOf(clean, 7000), within(5e-4));
  }

  @Test
  void grapheneLosesItsSpikesAndKeepsItsBands() {
    Table table = SharedData.table("spikes/raman-graphene.txt");
    double[] x = table.numbers(table.schema().names().get(0));
    double[] y = table.numbers(table.schema().names().get(1));
    double[] despiked = despike(table).table("data").numbers("despiked");
    for (double spike : new double[] {2027.5, 2045.5, 2194}) {
      int at = Arrays.binarySearch(x, spike);
      double baseline = Robust.median(Arrays.copyOfRange(y, at - 30, at + 30));
      assertThat(Arrays.copyOfRange(despiked, at - 6, at + 7))
          .containsExactly(DoubleStream.generate(() -> baseline).limit(13).toArray(), within(20.0));
    }
    for (double band : new double[] {1590, 2460, 2685}) {
      assertThat(IntStream.range(0, x.length).filter(i -> Math.abs(x[i] - band) < 25))
          .allMatch(i -> despiked[i] == y[i]);
    }
    assertThat(despike(Tables.of("y", despiked)).table("spikes").rowCount()).isZero();
  }
}
