package org.winnow.nodes.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.winnow.nodes.events.Calls.call;
import static org.winnow.nodes.events.Calls.sum;
import static org.winnow.nodes.events.Calls.where;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

/** Expected values are the simulator's own constants. The data span two days. */
class CalibratorTest {
  private static final Results EXAMPLE = Calls.fips(2, 2 / 3.0);
  private static final Table EVENTS = EXAMPLE.table("data");
  private static final Table RATES = EXAMPLE.table("support");
  private static final Results RESULTS = calibrator().run();
  private static final Table CALIBRATION = RESULTS.table("calibration");

  @Test
  void findsEachDaysBackgroundPastTheColdIons() {
    double drift = 1 + 0.15 * Math.sin(2.1);
    assertThat(rows("valid_rate").numbers("start")).containsExactly(0, 86_400);
    assertThat(values("valid_rate")).containsExactly(new double[] {1.8, 1.8 * drift}, within(0.08));
    assertThat(values("start_rate")).containsExactly(new double[] {60, 60 * drift}, within(0.5));
    assertThat(values("stop_rate")).containsExactly(new double[] {25, 25 * drift}, within(0.4));
    assertThat(values("proton_rate"))
        .containsExactly(new double[] {0.1, 0.1 * drift}, within(0.02));
    assertThat(RESULTS.warnings()).isEmpty();
    Table unguarded = calibrator().set("quiet-ratio", 0).run().table("summary");
    assertThat(sum(unguarded, "valid_rate"))
        .isGreaterThan(1.05 * sum(RESULTS.table("summary"), "valid_rate"));
  }

  @Test
  void splitsTheHotspotFromTheHarps() {
    assertThat(values("hotspot_fraction")[0]).isCloseTo(0.65 / 1.8, within(0.015));
    assertThat(
            sum(
                Calls.within(Calls.within(rows("hotspot_position"), "x", 52, 3), "y", 16, 3),
                "value"))
        .isGreaterThan(0.98);
    // The largest peak, and its early copy from the side wall, over the even remainder.
    double even = 0.23 * 51 / 640;
    assertThat(sum(Calls.within(rows("harp_tof"), "tof", 348, 25), "value"))
        .isCloseTo(0.42 + even, within(0.02));
    assertThat(sum(Calls.within(rows("harp_tof"), "tof", 191, 25), "value"))
        .isCloseTo(even, within(0.006));
    assertThat(sum(Calls.within(rows("hotspot_tof"), "tof", 191, 25), "value"))
        .isCloseTo(0.45 * 0.42 + 1.37 * even, within(0.025));
  }

  @Test
  void measuresTheDesorptionShiftEachDay() {
    assertThat(values("desorption_shift"))
        .containsExactly(new double[] {3.6, 3 + 0.6 * Math.cos(1.3)}, within(0.7));
  }

  /** The He2+ track holds many times the tail here, and Na+ lies in the power-law extension. */
  @Test
  void bridgesAndExtendsTheTail() {
    Table summary = call("noise-model", EVENTS, CALIBRATION, RATES).run().table("summary");
    Table labelled =
        call("noise-model", where(EVENTS, "truth_source", "tail"::equals), CALIBRATION, RATES)
            .run()
            .table("summary");
    assertThat(summary.numbers("tail")[0])
        .isCloseTo(labelled.numbers("measured")[0], withinPercentage(7));
    assertThat(summary.numbers("tail")[3])
        .isCloseTo(labelled.numbers("measured")[3], withinPercentage(40));
  }

  @Test
  void survivesACsvRoundTrip(@TempDir Path folder) throws IOException {
    Table saved = Calls.throughCsv(CALIBRATION, folder.resolve("calibration.csv"));
    Tables.assertSameBits(
        call("noise-model", EVENTS, saved, RATES).set("keep", "eq,tof").run().table("noise"),
        call("noise-model", EVENTS, CALIBRATION, RATES).set("keep", "eq,tof").run().table("noise"));
  }

  @Test
  void thePeriodsAreSettingsInTheTimesOwnUnit() {
    Table calibration =
        call("calibrate-noise", inDays(EVENTS), inDays(RATES))
            .set("rate-period", 0.5)
            .set("shape-period", 50)
            .set("tail-period", 10)
            .set("desorption-period", 1)
            .run()
            .table("calibration");
    assertThat(where(calibration, "quantity", "valid_rate"::equals).numbers("start"))
        .containsExactly(0, 0.5, 1, 1.5);
    assertThat(where(calibration, "quantity", "harp_tof"::equals).numbers("value"))
        .containsExactly(values("harp_tof"));
  }

  @Test
  void servesACounterWithoutStepsOrPositions() {
    Draws draws = new Draws(1);
    Table events =
        Tables.of(
            "t", DoubleStream.generate(() -> draws.uniform(-0.5, 99.5)).limit(5000).toArray(),
            "energy", DoubleStream.generate(() -> 500 + 20 * draws.normal()).limit(5000).toArray());
    Table rates = Tables.of("t", Calls.range(100), "live_time", Calls.filled(100, 0.5));
    Results results =
        call("calibrate-noise", events, rates).set("preset", "none").set("tof", "energy").run();
    assertThat(results.warnings()).isEmpty();
    Results model =
        call("noise-model", events, results.table("calibration"), rates).set("tof", "energy").run();
    assertThat(model.table("noise").numbers("expected"))
        .containsExactly(Calls.filled(100, 50), within(1e-9));
    assertThat(
            Calls.separator(model.table("events"), model.table("noise"))
                .run()
                .table("real")
                .rowCount())
        .isLessThan(2);
  }

  @Test
  void missingValuesAreCountedInOneWarning() {
    double[] tof = EVENTS.numbers("tof").clone();
    IntStream.range(0, 3)
        .forEach(row -> tof[row] = row == 0 ? Double.POSITIVE_INFINITY : Double.NaN);
    Results results =
        call("calibrate-noise", Tables.replace(EVENTS, "tof", Cells.of(tof)), RATES).run();
    assertThat(results.warnings())
        .singleElement()
        .asString()
        .contains("3 of the events, 0 of the rates");
  }

  @Test
  void whatCannotBeCalibratedIsNamed() {
    assertThatThrownBy(calibrator().set("background-eq", 0.001)::run)
        .hasMessageContaining("No background event");
    assertThatThrownBy(calibrator().set("channel-width", 1e-4)::run)
        .hasMessageContaining("limit of 100000");
    assertThatThrownBy(calibrator().set("rate-period", 1e-3)::run)
        .hasMessageContaining("limit is 100000");
    assertThatThrownBy(calibrator().set("flight-path", 0)::configure)
        .hasMessageContaining("--flight-path");
    assertThatThrownBy(calibrator().set("species", "He+")::configure).hasMessageContaining("He+=4");
  }

  private static LocalRun calibrator() {
    return call("calibrate-noise", EVENTS, RATES);
  }

  private static Table inDays(Table table) {
    return Tables.replace(
        table,
        "time",
        Cells.of(Arrays.stream(table.numbers("time")).map(t -> t / 86_400).toArray()));
  }

  private static Table rows(String quantity) {
    return where(CALIBRATION, "quantity", quantity::equals);
  }

  private static double[] values(String quantity) {
    return rows(quantity).numbers("value");
  }
}
