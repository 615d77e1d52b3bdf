package org.winnow.nodes.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.winnow.nodes.events.Calls.call;
import static org.winnow.nodes.events.Calls.filled;
import static org.winnow.nodes.events.Calls.range;
import static org.winnow.nodes.events.Calls.separator;
import static org.winnow.nodes.events.Calls.sum;
import static org.winnow.nodes.events.Calls.where;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Cells;
import org.winnow.io.table.RowFeed;
import org.winnow.io.table.Table;
import org.winnow.io.table.TableBuffer;
import org.winnow.nodes.events.Trial.Noise;
import org.winnow.nodes.events.Trial.Signal;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

class SeparatorTest {
  private static final Trial TRIAL = Trial.of(Noise.PEAKED, Signal.BURSTS, 1000, 1, 5);

  @Test
  void everyEventLeavesOnOnePortAndTheModelledAmountIsNoise() {
    Results results = separator(TRIAL.events(), TRIAL.noiseTable()).run();
    assertThat(
            Stream.of("real", "noise")
                .flatMap(port -> Tables.rowKeys(results.table(port)).stream())
                .sorted())
        .isEqualTo(Tables.rowKeys(TRIAL.events()).stream().sorted().toList());
    assertThat(results.table("noise").rowCount()).isEqualTo(1000);
    assertThat(sum(results.table("real"), "weight") + sum(results.table("noise"), "weight"))
        .isCloseTo(TRIAL.events().rowCount() - 1000, within(1e-6));
    assertThat(sum(results.table("bins"), "real")).isEqualTo(results.table("real").rowCount());
    assertThat(
            Tables.rowKeys(
                separator(TRIAL.events(), TRIAL.noiseTable()).set("seed", 2).run().table("noise")))
        .isNotEqualTo(Tables.rowKeys(results.table("noise")));
  }

  @Test
  void aSinglePassFollowsTheProbabilitiesAndNotTheAmount() {
    Table density =
        Tables.of("t", range(2), "noise", filled(2, 4000), "p_noise", new double[] {0.1, 0.6});
    Table counts = Tables.of("t", range(2), "count", filled(2, 10_000));
    Results results = call("separate", counts, density).set("method", "single").run();
    assertThat(results.table("bins").numbers("real"))
        .containsExactly(new double[] {9000, 4000}, within(150.0));
  }

  @Test
  void repeatedDrawsGiveThePoissonErrorOfTheNoise() {
    Results results = separator(TRIAL.events(), TRIAL.noiseTable()).set("draws", 400).run();
    assertThat(sum(results.table("summary"), "real_sd")).isCloseTo(Math.sqrt(1000), within(3.5));
    assertThat(sum(results.table("summary"), "real_mean"))
        .isCloseTo(TRIAL.events().rowCount() - 1000, within(5.0));
    assertThat(sum(results.table("bins"), "real_mean"))
        .isCloseTo(sum(results.table("summary"), "real_mean"), within(1e-6));
  }

  @Test
  void theErrorMeasuresAreThoseOfTheAppendix() {
    // Bin 0 is removed with its real event, and bin 1 is kept with its two noise events.
    Table events =
        Tables.of(
            "t",
            new int[] {0, 0, 0, 0, 1, 1, 1, 1, 1, 1},
            "truth",
            "noise noise noise real noise Noise real real He+ real".split(" "));
    Table density =
        Tables.of("t", range(2), "noise", new double[] {4, 0}, "p_noise", new double[] {1, 0});
    Table summary = call("separate", events, density).run().table("summary");
    assertThat(
            Stream.of("signal_lost", "noise_removed", "misidentified", "wrong_port")
                .mapToDouble(c -> sum(summary, c))
                .toArray())
        .containsExactly(new double[] {1 / 5.0, 3 / 5.0, 3 / 10.0, 3 / 10.0}, within(1e-12));
  }

  @Test
  void quietAndActivePeriodsHaveTheirOwnThresholds() {
    // One event in each bin. Bins 0 to 99 are quiet; the lull from 150 to 159 is too short.
    double[] protons =
        IntStream.range(0, 200).mapToDouble(t -> t < 100 || t / 10 == 15 ? 15 : 16).toArray();
    Table events = Tables.of("t", range(200));
    Table noise = Tables.of("t", range(200), "expected", filled(200, 0.85), "protons", protons);
    Table summary = separator(events, noise).run().table("summary");
    assertThat(Tables.values(summary, "period")).containsExactly("quiet", "active");
    assertThat(summary.numbers("significance"))
        .containsExactly(new double[] {1.5, 1.5}, within(1e-9));
    assertThat(summary.numbers("real")).containsExactly(15, 0);
    assertThat(Tables.values(summary, "rejected")).containsExactly(false, true);
    LocalRun swapped =
        separator(events, noise).set("quiet-threshold", 2).set("active-threshold", 1);
    assertThat(swapped.run().table("summary").numbers("real")).containsExactly(0, 15);
    assertThat(
            separator(events, noise).set("quiet-bins", 10).run().table("summary").numbers("events"))
        .containsExactly(110, 90);
  }

  @Test
  void theEventsWhereMostNoiseIsExpectedGoFirst() {
    Draws draws = new Draws(1);
    int[] bins = IntStream.range(0, 3000).map(event -> draws.index(50)).toArray();
    Table events =
        Tables.of("t", bins, "x", Arrays.stream(bins).map(bin -> draws.index(300)).toArray());
    Table noise = Tables.of("t", range(50), "expected", filled(50, 20));
    Results results =
        separator(events, noise).input(Tables.of("x", range(300), "expected", range(300))).run();
    assertThat(results.table("noise").rowCount()).isEqualTo(1000);
    for (int bin = 0; bin < 50; bin++) {
      double[] kept = Calls.within(results.table("real"), "t", bin, 0).numbers("x");
      double[] removed = Calls.within(results.table("noise"), "t", bin, 0).numbers("x");
      assertThat(Arrays.stream(kept).max().orElseThrow())
          .isLessThanOrEqualTo(Arrays.stream(removed).min().orElseThrow());
    }
  }

  @Test
  void aGroupGivesTheSameBitsAloneAsInABatch() {
    Draws draws = new Draws(1);
    List<String> names = List.of("He+", "Na+", "Ca+");
    Table events =
        Tables.of(
            "id", range(3000),
            "species",
                Stream.generate(() -> names.get(draws.index(3))).limit(3000).toArray(String[]::new),
            "eq", IntStream.range(0, 3000).mapToDouble(event -> 0.7 + draws.index(2)).toArray(),
            "t", IntStream.range(0, 3000).map(event -> draws.index(100)).toArray());
    Table noise =
        Tables.of(
            "species",
                IntStream.range(0, 600).mapToObj(row -> names.get(row % 3)).toArray(String[]::new),
            "eq", IntStream.range(0, 600).mapToDouble(row -> (float) (0.7 + row / 300)).toArray(),
            "t", IntStream.range(0, 600).map(row -> row / 3 % 100).toArray(),
            "expected", filled(600, 2));
    Results whole = separator(events, noise).set("draws", 3).run();
    Results alone =
        separator(where(events, "species", "Na+"::equals), where(noise, "species", "Na+"::equals))
            .set("draws", 3)
            .run();
    assertThat(whole.table("summary").numbers("noise")).containsExactly(filled(6, 200));
    alone
        .tables()
        .forEach(
            (port, table) ->
                Tables.assertSameBits(where(whole.table(port), "species", "Na+"::equals), table));
  }

  @Test
  void tooMuchModelledNoiseGivesAWarningAndSparesBinsWithoutAny() {
    Table events = Tables.of("t", new int[] {0, 1, 1, 2});
    Results results =
        separator(events, Tables.of("t", range(3), "expected", new double[] {9, 9, 0})).run();
    assertThat(results.table("real").numbers("t")).containsExactly(2);
    assertThat(results.warnings())
        .singleElement()
        .asString()
        .contains("more noise", "18.0 against 4");
  }

  @Test
  void binnedCountsAreSharedBetweenThePorts() {
    Table counts =
        Tables.of("t", new int[] {0, 1, 1, 2}, "counts", new long[] {100, 300, 1_000_000_000, 0});
    Table noise = Tables.of("t", range(3), "expected", new double[] {100, 100, 0});
    Results results = separator(counts, noise).run();
    assertThat(sum(results.table("noise"), "events")).isEqualTo(200);
    assertThat(sum(results.table("real"), "events")).isEqualTo(1_000_000_200);
    assertThat(Tables.rowKeys(results.table("real"))).contains("Row3");
    Table fractions = Tables.of("t", range(3), "counts", new double[] {1, 2.5, 3});
    assertThatThrownBy(separator(fractions, noise)::run).hasMessageContainingAll("Row 2", "whole");
  }

  @Test
  void otherEventsThanTheKdesAreNoticed() {
    Table density = Calls.density(TRIAL.events(), TRIAL.noiseTable());
    assertThat(call("separate", Tables.head(TRIAL.events(), 1500), density).run().warnings())
        .singleElement()
        .asString()
        .contains("but 1500 fall in its bins");
  }

  @Test
  void manyEventsCarryTheirBinsValuesHoweverTheyAreBatched() {
    Trial trial = Trial.of(Noise.FLAT, Signal.BURSTS, 40_000, 1, 1);
    Table density = Calls.density(trial.events(), trial.noiseTable());
    TableBuffer ragged = new TableBuffer(trial.events().schema());
    try (var rows = new RowFeed(trial.events().read(0, 1))) {
      while (ragged.rowCount() < trial.events().rowCount()) {
        ragged.write(rows.take((int) Math.min(777, trial.events().rowCount() - ragged.rowCount())));
      }
    }
    Results whole = call("separate", trial.events(), density).run();
    Results inPieces = call("separate", ragged, density).run();

    double[] byBin = density.numbers("p_noise");
    assertThat(whole.table("noise").rowCount()).isEqualTo(40_000);
    for (String port : List.of("real", "noise")) {
      double[] expected =
          Arrays.stream(whole.table(port).numbers("t"))
              .map(t -> byBin[(int) Math.round(t)])
              .toArray();
      assertThat(whole.table(port).cells("p_noise")).isEqualTo(Cells.of(expected));
      Tables.assertSameBits(inPieces.table(port), whole.table(port));
    }
  }
}
