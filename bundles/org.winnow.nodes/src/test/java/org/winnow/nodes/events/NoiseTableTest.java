package org.winnow.nodes.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.winnow.nodes.events.Calls.call;
import static org.winnow.nodes.events.Calls.density;
import static org.winnow.nodes.events.Calls.filled;
import static org.winnow.nodes.events.Calls.range;
import static org.winnow.nodes.events.Calls.separator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Table;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.plot.FigureRenderer;
import org.winnow.nodes.testing.Tables;

/** How the KDE and the separator read a noise table that a user made. */
class NoiseTableTest {
  private static final double NAN = Double.NaN;
  private static final Table EVENTS = Tables.of("t", new double[] {9, 14.9, 15, 31, 35});
  private static final Table NOISE =
      Tables.of("t", new int[] {10, 20, 30}, "expected", filled(3, 1));

  @Test
  void aValueIsItsBinsCentreWhateverTheColumnsName() {
    assertThat(density(EVENTS, NOISE).numbers("measured")).containsExactly(2, 1, 2);
    Table renamed = Tables.of("expected", filled(3, 1), "bin", new int[] {10, 20, 30});
    assertThat(separator(EVENTS, renamed).run().table("noise").rowCount()).isEqualTo(3);
  }

  @Test
  void unitsAndADescendingTableChangeNothing() {
    Trial trial = Trial.of(Trial.Noise.PEAKED, Trial.Signal.BURSTS, 1000, 1, 1);
    // Halves put every second event on an edge.
    Table events =
        Tables.of(
            "t",
            Arrays.stream(trial.events().numbers("t")).map(t -> Math.rint(2 * t) / 2).toArray());
    Table expected = Calls.without(separator(events, trial.noiseTable()).run().table("noise"), "t");
    int bins = trial.noise().length;
    Table descending =
        Tables.pick(trial.noiseTable(), IntStream.range(0, bins).map(i -> bins - 1 - i).toArray());
    for (double unit : new double[] {1, 1e-12, 1e12}) {
      Table noise = separator(scaled(events, unit), scaled(descending, unit)).run().table("noise");
      Tables.assertSameBits(Calls.without(noise, "t"), expected);
    }
  }

  @Test
  void eventsOutsideOrWithoutAValueAreKeptAndCounted() {
    Table events = Tables.of("t", new double[] {0, 1, 2, 3, -7, 99, NAN, Double.POSITIVE_INFINITY});
    Table noise = Tables.of("t", range(4), "expected", new double[] {1, 1, NAN, 1});
    assertThat(density(events, noise).numbers("density")[2]).isNaN();
    Results results = separator(events, noise).run();
    assertThat(results.table("noise").numbers("t")).containsExactly(0, 1, 3);
    assertThat(Tables.values(results.table("real"), "p_noise"))
        .containsExactly(0.0, 0.0, 0.0, null, null);
    assertThat(results.table("summary").numbers("real")).containsExactly(0, 5);
    assertThat(results.warnings())
        .satisfiesExactly(
            outside -> assertThat(outside).contains("outside the noise table: 3", "kept as real"),
            missing -> assertThat(missing).contains("2 among the events", "1 in the table"));
  }

  @Test
  void aBadRowIsNamed() {
    Table negative = Tables.replace(NOISE, "expected", Cells.of(new double[] {1, 1, -0.5}));
    assertThatThrownBy(() -> density(EVENTS, negative)).hasMessageContainingAll("Row 3", "-0.5");
    assertThatThrownBy(() -> density(EVENTS, Tables.pick(NOISE, 0, 1, 2, 1)))
        .hasMessageContaining("Rows 2 and 4");
    assertThatThrownBy(call("separate", EVENTS, NOISE)::configure)
        .hasMessageContainingAll("p_noise", "KDE");
    assertThatThrownBy(call("kde", EVENTS, NOISE).set("bandwidth", "wide")::configure)
        .hasMessageContaining("silverman");
  }

  @Test
  void tooManyBinsAreRefused() {
    Table diagonal = Tables.of("x", range(8000), "y", range(8000), "expected", filled(8000, 1));
    assertThatThrownBy(() -> density(Calls.without(diagonal, "expected"), diagonal))
        .hasMessageContaining("limit is 50000000");
  }

  @Test
  void twoSharedColumnsAreTwoDimensions() {
    int[] x = IntStream.range(0, 400).map(bin -> bin / 20).toArray();
    int[] y = IntStream.range(0, 400).map(bin -> bin % 20).toArray();
    double[] counts = filled(400, 2);
    counts[5 * 20 + 7] = 102;
    Table events = Tables.of("y", y, "x", x, "count", counts);
    Table noise = Tables.of("x", x, "y", y, "expected", filled(400, 2));
    assertThat(density(events, noise).numbers("density")).containsExactly(counts, within(0.01));
    Results results =
        LocalRun.of(Catalog.node("separate")).input(events).input(density(events, noise)).run();
    assertThat(
            Calls.sum(
                Calls.within(Calls.within(results.table("real"), "x", 5, 0), "y", 7, 0), "events"))
        .isGreaterThan(93);
    assertThat(results.figure().pages().get(0).panels()).hasSize(4);
    assertThat(FigureRenderer.png(results.figure(), warning -> {})).isNotEmpty();
  }

  @Test
  void theKdesColumnsWinOverOlderOnesOfTheSameName() {
    Table noise =
        Tables.of("t", new int[] {10, 20, 30}, "noise", filled(3, 99), "level", filled(3, 1));
    Table density = call("kde", EVENTS, noise).set("expected", "level").run().table("density");
    assertThat(call("separate", EVENTS, density).run().table("noise").rowCount()).isEqualTo(3);
  }

  private static Table scaled(Table table, double unit) {
    return Tables.replace(
        table, "t", Cells.of(Arrays.stream(table.numbers("t")).map(t -> t * unit).toArray()));
  }
}
