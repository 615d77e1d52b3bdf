package org.winnow.nodes.events.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.winnow.core.BadInputException;
import org.winnow.core.events.model.Events;
import org.winnow.core.events.model.Housekeeping;
import org.winnow.core.events.model.Housekeeping.Reading;
import org.winnow.core.events.model.Projection.Dimension;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.events.bins.Passes;

/** The column settings for an instrument's events and rates, and the reading of both tables. */
final class InstrumentData {
  static final int MAX_READINGS = 20_000_000;

  // Places among the rate columns.
  private static final int TIME = 0;
  private static final int EQ = 1;
  private static final int DURATION = 2;
  private static final int START_RATE = 3;
  private static final int PROTON_RATE = 5;

  /** The complete rows of the rates, and how many others there were. */
  record Readings(List<Reading> complete, long incomplete) {
    Housekeeping housekeeping() {
      if (complete.isEmpty()) {
        throw new BadInputException(
            "The rates have no row without a missing value. Give one row for each time and step.");
      }
      return new Housekeeping(complete);
    }
  }

  private final Input events;
  private final Input rates;

  /** In the order of {@link Dimension}. */
  private final List<Setting<String>> eventColumns;

  /** In the order of a {@link Reading}'s components. */
  private final List<Setting<String>> rateColumns;

  InstrumentData(Input events, Input rates) {
    this.events = events;
    this.rates = rates;
    eventColumns =
        List.of(
            column("time", "Time", events, "When the event was recorded.", "time", "t"),
            column("eq", "E/q", events, "Its step, in keV/e, if there are steps.", "eq", "e/q"),
            column("tof", "Time of flight", events, "In ns, or the spectrum's own unit.", "tof"),
            column("x", "Detector x", events, "If the detector images.", "x", "x_mcp"),
            column("y", "Detector y", events, "If it images in two dimensions.", "y", "y_mcp"));
    rateColumns =
        List.of(
            column(
                "rate-time",
                "Time of the rates",
                rates,
                "An event belongs to the row of its step that is nearest in time.",
                "time",
                "t"),
            column("rate-eq", "E/q of the rates", rates, "The row's step.", "eq", "e/q"),
            column(
                "duration",
                "Accumulation time",
                rates,
                "The row's live time. Rates are per unit of it.",
                "duration",
                "live_time"),
            rate("start", "FSR, the start detector's. Without it, there is no desorption.", "fsr"),
            rate("stop", "RSR, the stop detector's. Its background is only reported.", "rsr"),
            rate("proton", "PE, of proton events. Without it, there is no proton tail.", "pe"),
            rate("valid", "VE, of all coincidences. Without it, the events are counted.", "ve"));
  }

  Node.Builder declare(Node.Builder node) {
    return node.section("Event columns", eventColumns.toArray(Setting<?>[]::new))
        .section("Rate columns", rateColumns.toArray(Setting<?>[]::new));
  }

  void check(Setup setup) {
    require(setup, Dimension.TIME);
    require(setup, Dimension.TOF);
    setup.requireColumn(rateColumns.get(TIME));
    setup.requireColumn(rateColumns.get(DURATION));
    if (column(setup, Dimension.EQ).isPresent()) {
      setup.requireColumn(rateColumns.get(EQ));
    } else if (setup.column(rateColumns.get(EQ)).isPresent()) {
      require(setup, Dimension.EQ);
    }
  }

  Optional<Column> column(Setup setup, Dimension dimension) {
    return setup.column(eventColumns.get(dimension.ordinal()));
  }

  Column require(Setup setup, Dimension dimension) {
    return setup.requireColumn(eventColumns.get(dimension.ordinal()));
  }

  void requireStartRate(Setup setup) {
    setup.requireColumn(rateColumns.get(START_RATE));
  }

  void requireProtonRate(Setup setup) {
    setup.requireColumn(rateColumns.get(PROTON_RATE));
  }

  boolean hasStartRate(Setup setup) {
    return setup.column(rateColumns.get(START_RATE)).isPresent();
  }

  boolean hasProtonRate(Setup setup) {
    return setup.column(rateColumns.get(PROTON_RATE)).isPresent();
  }

  Events events(Run run) {
    List<Optional<Column>> columns = eventColumns.stream().map(run::column).toList();
    List<Column> present = columns.stream().flatMap(Optional::stream).toList();
    return (monitor, action) ->
        Passes.over(
            run.table(events),
            present,
            monitor,
            (batch, firstRow) -> {
              double[][] v = values(batch, columns, new double[columns.size()]);
              action.accept(new Events.Chunk(v[0], v[1], v[2], v[3], v[4]));
            });
  }

  Readings readings(Run run) {
    Table table = run.table(rates);
    if (table.rowCount() > MAX_READINGS) {
      throw BadInputException.of(
          "The rates have %d rows, and the limit is %d. Take the time in pieces.",
          table.rowCount(), MAX_READINGS);
    }
    List<Optional<Column>> columns = rateColumns.stream().map(run::column).toList();
    double[] absent = {0, 0, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    List<Reading> readings = new ArrayList<>();
    Passes.over(
        table,
        columns.stream().flatMap(Optional::stream).toList(),
        run.monitor().silent(1),
        (batch, firstRow) -> {
          double[][] v = values(batch, columns, absent);
          for (int r = 0; r < batch.size(); r++) {
            if (isComplete(v, r, columns, firstRow)) {
              readings.add(
                  new Reading(v[0][r], v[1][r], v[2][r], v[3][r], v[4][r], v[5][r], v[6][r]));
            }
          }
        });
    return new Readings(readings, table.rowCount() - readings.size());
  }

  static void warnOfGaps(Run run, long incompleteEvents, long unmatched, Readings readings) {
    if (incompleteEvents + readings.incomplete > 0) {
      run.warn(
          "Rows with a missing or infinite value were not used: %d of the events, %d of the rates.",
          incompleteEvents, readings.incomplete);
    }
    if (unmatched > 0) {
      run.warn("Events at a time or E/q for which the rates have no row: %d.", unmatched);
    }
  }

  private static boolean isComplete(
      double[][] values, int row, List<Optional<Column>> columns, long firstRow) {
    boolean complete = true;
    for (int column = 0; column < values.length; column++) {
      double value = values[column][row];
      complete &= Double.isFinite(value) || columns.get(column).isEmpty();
      if (column != TIME && value < 0 && Double.isFinite(value)) {
        throw BadInputException.of(
            "Row %d of the rates has %s in column '%s', which cannot be negative. If that is a fill"
                + " value, make it missing.",
            firstRow + row + 1, value, columns.get(column).orElseThrow().name());
      }
    }
    return complete;
  }

  private static double[][] values(Batch batch, List<Optional<Column>> columns, double[] absent) {
    double[][] values = new double[columns.size()][];
    for (int column = 0, next = 0; column < values.length; column++) {
      if (columns.get(column).isPresent()) {
        values[column] = batch.get(next++).numbers();
      } else {
        values[column] = new double[batch.size()];
        Arrays.fill(values[column], absent[column]);
      }
    }
    return values;
  }

  private Setting<String> rate(String kind, String help, String abbreviation) {
    String label = Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + " rate";
    return column(kind + "-rate", label, rates, help, kind + "_rate", abbreviation);
  }

  private static Setting<String> column(
      String key, String label, Input input, String help, String... names) {
    return Setting.column(key, label, input).preferring(names).help(help);
  }
}
