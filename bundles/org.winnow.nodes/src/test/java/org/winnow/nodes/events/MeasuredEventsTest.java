package org.winnow.nodes.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.winnow.nodes.events.Calls.call;
import static org.winnow.nodes.events.Calls.sum;
import static org.winnow.nodes.events.Calls.within;

import org.junit.jupiter.api.Test;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.SharedData;

class MeasuredEventsTest {
  @Test
  void germaniumLinesAgreeWithSubtraction() {
    Table counts = SharedData.table("events/germanium.csv");
    Table noise =
        call("noise-model", counts)
            .set("background-time", 437_817)
            .set("live-time", 16_543)
            .run()
            .table("noise");
    Table density = call("kde", counts, noise).set("count", "sample").run().table("density");
    Results results =
        call("separate", counts, density).set("count", "sample").set("draws", 20).run();
    for (int line : new int[] {7991, 7289}) {
      Table window = within(counts, "channel", line, 12);
      double net = sum(window, "sample") - sum(window, "background") * 16_543 / 437_817;
      Table real = within(results.table("real"), "channel", line, 12);
      assertThat(sum(real, "events")).isCloseTo(net, offset(Math.sqrt(sum(window, "sample"))));
      Table bins = within(results.table("bins"), "channel", line, 12);
      assertThat(sum(bins, "real_mean")).isCloseTo(net, offset(Math.sqrt(sum(window, "sample"))));
    }
    assertThat(sum(results.table("real"), "events") + sum(results.table("noise"), "events"))
        .isEqualTo(sum(counts, "sample"));
  }

  /** The level is about that between the peaks. A peak survives with its counts above it. */
  @Test
  void isoltrapPeaksSurviveAFlatLevel() {
    Table events = SharedData.table("events/isoltrap.csv");
    Table noise =
        call("noise-model", events).set("bin-width", 10).set("level", 0.2).run().table("noise");
    Table real = Calls.separator(events, noise).run().table("real");
    for (double peak : new double[] {23960431.9, 23960695.6, 23961834.3, 23962468.1, 23963815.5}) {
      long before = within(events, "tof", peak, 40).rowCount();
      assertThat((double) within(real, "tof", peak, 40).rowCount())
          .isGreaterThan(before - 8 * 0.2 - Math.sqrt(before));
    }
    assertThat((double) (events.rowCount() - real.rowCount()))
        .isCloseTo(sum(noise, "expected"), offset(1.0));
  }
}
