package org.winnow.nodes.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Host;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Layout;
import org.winnow.nodes.api.Settings;
import org.winnow.nodes.testing.Tables;

/** The heap that a node holds as it reads its last event, under a host that stores no table. */
@Tag("study")
class MemoryStudyTest {
  private static final int BINS = 100_000;
  private static final int BATCH = 50_000;

  @Test
  void memoryFollowsTheBinsAndNotTheEvents() {
    Table bins =
        Tables.of(
            "t",
            Calls.range(BINS),
            "expected",
            Calls.filled(BINS, 2),
            "p_noise",
            Calls.filled(BINS, 0.5));
    for (String command : new String[] {"kde", "separate"}) {
      long few = held(command, 1_000_000, bins);
      long many = held(command, 20_000_000, bins);
      System.out.printf(
          "%s: %.1f MB for 10^6 events, %.1f MB for 2 × 10^7%n", command, few / 1e6, many / 1e6);
      // Even one bit for each event would be 2.4 MB more.
      assertThat(many - few).isLessThan(1_000_000);
    }
  }

  private static long held(String command, long count, Table bins) {
    long before = liveHeap();
    Generated events = new Generated(count, new long[1]);
    Catalog.node(command).execute(Settings.DEFAULTS, new Discarding(events, bins));
    return events.heap[0] - before;
  }

  private static long liveHeap() {
    // A collector may leave some garbage in place until it has run a few times.
    for (int round = 0; round < 4; round++) {
      System.gc();
    }
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private record Generated(long rowCount, long[] heap) implements Table {
    @Override
    public Schema schema() {
      return Schema.of(Column.number("t"));
    }

    @Override
    public Cursor read(int... columns) {
      Draws draws = new Draws(1);
      long[] left = {rowCount};
      return () -> {
        left[0] -= BATCH;
        if (left[0] < 0) {
          heap[0] = Math.max(heap[0], liveHeap());
          return null;
        }
        double[] times = DoubleStream.generate(() -> draws.index(BINS)).limit(BATCH).toArray();
        // A crowded bin costs the lottery an array by bin, so runs of any length get one.
        Arrays.fill(times, 0, 100, 0);
        return Batch.of(Cells.of(times));
      };
    }
  }

  private record Discarding(Table events, Table bins) implements Host, Host.Port {
    @Override
    public Optional<Schema> schema(Input input) {
      return input.optional() ? Optional.empty() : Optional.of(table(input).schema());
    }

    @Override
    public Table table(Input input) {
      return input.name().equals("events") ? events : bins;
    }

    @Override
    public Map<String, Object> variables() {
      return Map.of();
    }

    @Override
    public Path resolve(String location) {
      return Path.of(location);
    }

    @Override
    public Port open(Layout layout) {
      return this;
    }

    @Override
    public Monitor monitor() {
      return Monitor.NONE;
    }

    @Override
    public boolean wantsPlot() {
      return false;
    }

    @Override
    public void write(Batch own) {}

    @Override
    public void write(Batch own, long[] sourceRows) {}
  }
}
