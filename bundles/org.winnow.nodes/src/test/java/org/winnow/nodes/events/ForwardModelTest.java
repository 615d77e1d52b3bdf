package org.winnow.nodes.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.winnow.nodes.events.Calls.call;
import static org.winnow.nodes.events.Calls.sum;
import static org.winnow.nodes.events.Calls.where;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.winnow.io.read.DataFiles;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

/** Equations 11 to 16 worked by hand, on a stored calibration that must stay readable for ever. */
class ForwardModelTest {
  private static final Offset<Double> CLOSE = within(1e-9);
  private static final Table EVENTS =
      Tables.of(
          "time", new double[] {50, 150, 150},
          "eq", new double[] {1, 1, 1},
          "tof", new double[] {101, 130, 98},
          "x", new int[3],
          "y", new int[3]);
  private static final Table RATES =
      Tables.of(
          "time", new double[] {150, 50},
          "eq", new double[] {1, 1},
          "duration", new double[] {2, 2},
          "start_rate", new double[] {110, 110},
          "proton_rate", new double[] {1001, 1001});
  private static Table stored;

  @BeforeAll
  static void readTheFixture() throws URISyntaxException {
    stored =
        DataFiles.read(Path.of(ForwardModelTest.class.getResource("calibration-v1.csv").toURI()))
            .data();
  }

  @Test
  void eachSourceFollowsItsEquation() {
    Table noise = model(stored).set("keep", "tof").run().table("noise");
    assertThat(noise.numbers("tof")).containsExactly(50, 60, 70, 80, 90, 100, 110, 120, 130, 140);
    // 12 background events: (2 + 4) per second, for 2 seconds each.
    assertThat(noise.numbers("hotspot")).containsExactly(0, 3, 0, 0, 0, 0, 0, 0, 0, 0);
    assertThat(noise.numbers("harp")).containsExactly(0, 0, 0, 0, 0, 6.75, 0, 2.25, 0, 0);
    // c × 400 starts × the harp's 0.5 at the one pixel struck, one channel late.
    assertThat(noise.numbers("desorption"))
        .containsExactly(new double[] {0, 0, 0, 0, 0, 0, 75, 0, 25, 0}, CLOSE);
    assertThat(noise.numbers("tail")[0]).isZero();
    assertThat(noise.numbers("tail")[3])
        .isCloseTo(4000 * 10 * 0.001 * Math.pow(80 / 55.0, -2), CLOSE);
    assertThat(noise.numbers("tail")[9])
        .isCloseTo(4000 * 10 * 0.00025 * Math.pow(140 / 110.0, -3), CLOSE);
  }

  @Test
  void everyProjectionIsASumOfTheFullArray() {
    Table full = model(stored).set("keep", "time,eq,tof,x,y").run().table("noise");
    assertThat(full.rowCount()).isEqualTo(2 * 10 * 2 * 2);
    for (String keep : List.of("time", "eq", "tof", "x", "y", "x,y", "time,y", "tof,x")) {
      Table noise = model(stored).set("keep", keep).set("species", "none").run().table("noise");
      for (int row = 0; row < noise.rowCount(); row++) {
        Table cell = full;
        for (String dimension : keep.split(",")) {
          cell = Calls.within(cell, dimension, noise.numbers(dimension)[row], 0);
        }
        assertThat(noise.numbers("expected")[row]).as(keep).isCloseTo(sum(cell, "expected"), CLOSE);
      }
    }
    assertThat(sum(Calls.within(Calls.within(full, "x", 1, 0), "y", 1, 0), "expected"))
        .isCloseTo(3, CLOSE);
  }

  @Test
  void aTrackRestrictsTheNoiseAndLabelsItsEvents() {
    Results results = model(stored).run();
    double tail = 2000 * 10 * 0.001 * Math.pow(100 / 55.0, -2);
    Table noise = results.table("noise");
    assertThat(noise.numbers("time")).containsExactly(50, 150);
    assertThat(noise.numbers("expected"))
        .containsExactly(new double[] {2.25 + tail, 4.5 + tail}, CLOSE);
    assertThat(noise.numbers("protons")).containsExactly(2002, 2002);
    assertThat(Tables.rowKeys(results.table("events"))).containsExactly("Row0", "Row2");
    assertThat(Tables.values(results.table("events"), "species")).containsOnly("X+");
    double expected = 6.75 + 2 * tail;
    assertThat(sum(results.table("summary"), "snr")).isCloseTo((2 - expected) / expected, CLOSE);
    assertThat(sum(results.table("summary"), "harp_share")).isCloseTo(6.75 / expected, CLOSE);
    assertThat(sum(results.table("positions"), "expected")).isCloseTo(expected, CLOSE);
  }

  @Test
  void widerTimeBinsAddUpScans() {
    Table noise = model(stored).set("time-width", 200).run().table("noise");
    assertThat(noise.numbers("time")).containsExactly(100);
    assertThat(noise.numbers("harp")).containsExactly(6.75);
  }

  @Test
  void theOrderOfTheRowsDoesNotMatter() {
    int rows = (int) stored.rowCount();
    Table reversed = Tables.pick(stored, IntStream.range(0, rows).map(r -> rows - 1 - r).toArray());
    Tables.assertSameBits(model(reversed).run().table("noise"), model(stored).run().table("noise"));
  }

  @Test
  void deletingASourcesRowsTurnsItOff() {
    Table edited = where(stored, "quantity", name -> !name.toString().startsWith("tail"));
    assertThat(model(edited).run().table("noise").numbers("expected")).containsExactly(2.25, 4.5);
  }

  @Test
  void aBadEditIsNamed() {
    assertThatThrownBy(model(edited(0, 2))::run).hasMessageContaining("format version 2");
    assertThatThrownBy(model(edited(15, -1))::run).hasMessageContainingAll("Row 16", "valid_rate");
    assertThatThrownBy(model(edited(25, 1.5))::run).hasMessageContainingAll("Row 26", "above 1");
    assertThatThrownBy(model(edited(8, 3))::run).hasMessageContainingAll("Row 32", "off its axis");
    assertThatThrownBy(model(edited(8, 1e9))::run).hasMessageContainingAll("Row 9", "100000");
    assertThatThrownBy(model(where(stored, "quantity", name -> !name.equals("tail_exponent")))::run)
        .hasMessageContaining("'tail_exponent'");
    assertThatThrownBy(model(EVENTS)::configure).hasMessageContaining("'quantity'");
  }

  @Test
  void settingsAndRatesThatCannotWorkAreNamed() {
    assertThatThrownBy(model(stored).set("species", "Fe+")::run)
        .hasMessageContainingAll("Fe+", "X+");
    assertThatThrownBy(call("noise-model", EVENTS, stored)::configure)
        .hasMessageContaining("rates");
    assertThatThrownBy(
            call("noise-model", EVENTS, stored, Calls.without(RATES, "proton_rate"))::run)
        .hasMessageContaining("proton-rate");
    assertThatThrownBy(call("noise-model", EVENTS, stored, Tables.pick(RATES, 0, 0, 1))::run)
        .hasMessageContaining("two rows");
  }

  @Test
  void aTableTooLargeIsRefusedBeforeItIsBuilt() {
    double[] values = stored.numbers("value").clone();
    values[8] = 1000;
    values[11] = 500;
    values[14] = 500;
    LocalRun call = model(Tables.replace(stored, "value", Cells.of(values))).set("keep", "tof,x,y");
    assertThatThrownBy(call::run).hasMessageContainingAll("250000000 rows", "50000000");
  }

  @Test
  void quantitiesMayBeRetypedInCapitals() {
    String[] names =
        Tables.values(stored, "quantity").stream()
            .map(name -> " " + name.toString().toUpperCase(Locale.ROOT))
            .toArray(String[]::new);
    Table retyped = Tables.replace(stored, "quantity", Cells.of(names));
    Tables.assertSameBits(model(retyped).run().table("noise"), model(stored).run().table("noise"));
  }

  private static LocalRun model(Table calibration) {
    return call("noise-model", EVENTS, calibration, RATES);
  }

  private static Table edited(int row, double value) {
    double[] values = stored.numbers("value").clone();
    values[row] = value;
    return Tables.replace(stored, "value", Cells.of(values));
  }
}
