package org.winnow.nodes.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.winnow.nodes.events.Calls.call;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

class BackgroundRunTest {
  @Test
  void eventsAreHistogrammedAndScaled() {
    Results results = halved(Tables.of("channel", new double[] {7, 4, 4, Double.NaN, 5})).run();
    assertThat(results.table("noise").numbers("channel")).containsExactly(4, 5, 6, 7);
    assertThat(results.table("noise").numbers("expected")).containsExactly(1, 0.5, 0, 0.5);
    assertThat(results.table("summary").numbers("expected_error")).containsExactly(1);
    assertThat(results.table("events").rowCount()).isEqualTo(5);
    assertThat(results.warnings()).anyMatch(text -> text.endsWith("were not used: 1."));
  }

  @Test
  void binnedCountsKeepTheirUnevenBinsAndTheirGroups() {
    Table run =
        Tables.of(
            "detector", new String[] {"a", "a", "a", "b"},
            "energy", new double[] {10, 2.5, 1, 2.5},
            "counts", new int[] {8, 6, 4, 40});
    Table noise = halved(run).set("group", "detector").run().table("noise");
    assertThat(noise.numbers("energy")).containsExactly(1, 2.5, 10, 1, 2.5, 10);
    assertThat(noise.numbers("expected")).containsExactly(2, 3, 4, 0, 20, 0);
  }

  @Test
  void twoColumnsMakeAGrid() {
    Table run = Tables.of("x", new int[] {0, 1, 1}, "y", new int[] {5, 6, 6});
    Table noise = halved(run).set("bin", "x,y").run().table("noise");
    assertThat(noise.numbers("y")).containsExactly(5, 6, 5, 6);
    assertThat(noise.numbers("expected")).containsExactly(0.5, 0, 0, 1);
  }

  @Test
  void smoothingRecoversAFlatRateFromASparseRun() {
    Draws draws = new Draws(1);
    Table run =
        Tables.of(
            "t", DoubleStream.generate(() -> draws.uniform(-0.5, 1999.5)).limit(1000).toArray());
    assertThat(halved(run).set("bin-width", 1).run().warnings())
        .anyMatch(w -> w.contains("--smooth"));
    double[] expected =
        halved(run)
            .set("bin-width", 1)
            .set("smooth", true)
            .run()
            .table("noise")
            .numbers("expected");
    assertThat(Arrays.stream(expected).sum()).isCloseTo(500, within(1.0));
    assertThat(Arrays.stream(expected).map(value -> Math.abs(value - 0.25)).average().orElseThrow())
        .isLessThan(0.03);
  }

  @Test
  void theLiveTimesAreAskedForAndTheSizeIsLimited() {
    Table run = Tables.of("t", new double[] {0.5, 1e9});
    assertThatThrownBy(call("noise-model", run)::configure)
        .hasMessageContainingAll("--background-time", "--live-time");
    assertThatThrownBy(halved(run).set("bin-width", 1e-3)::run)
        .hasMessageContaining("limit is 50000000");
  }

  @Test
  void aGroupMayBeOfTheHostsOwnType() {
    Table run =
        Table.of(
            Schema.of(new Column("day", ColumnType.OTHER), Column.integer("channel")),
            Cells.of(new String[] {"1 May", "2 May", "2 May"}),
            Cells.of(new long[] {4, 4, 4}));
    Table noise = halved(run).set("group", "day").run().table("noise");
    assertThat(Tables.values(noise, "day")).containsExactly("1 May", "2 May");
    assertThat(noise.numbers("expected")).containsExactly(0.5, 1);
  }

  private static LocalRun halved(Table run) {
    return call("noise-model", run).set("background-time", 200).set("live-time", 100);
  }
}
