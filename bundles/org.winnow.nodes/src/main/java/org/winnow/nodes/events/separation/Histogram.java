package org.winnow.nodes.events.separation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.events.Tally;
import org.winnow.io.table.Column;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.events.bins.Passes;

/**
 * The events counted into a table's bins.
 *
 * @param counts by bin; 0 where the table has no row
 * @param outside the events that are in no bin of the table
 * @param unplaced the events with a missing or infinite value, and the rows with such a count
 */
record Histogram(double[] counts, double outside, double unplaced) {
  /** Whether counts may be fractions. */
  enum Counts {
    ANY,
    WHOLE
  }

  static Histogram of(Run run, BinTable table, Counts allowed, Monitor monitor) {
    Tally tally = new Tally(table.arrayLength());
    Places places = new Places(table);
    Column count = table.keys().count().orElse(null);
    List<Column> columns = new ArrayList<>(table.eventColumns());
    table.keys().count().ifPresent(columns::add);
    Passes.over(
        run.table(BinSettings.EVENTS),
        columns,
        monitor,
        (batch, firstRow) -> {
          places.find(batch.columns());
          if (count == null) {
            tally.addEvents(places.bins(), batch.size());
          } else {
            double[] events = Passes.counts(batch.get(columns.size() - 1), count, firstRow);
            if (allowed == Counts.WHOLE) {
              requireWhole(events, count, firstRow);
            }
            for (int row = 0; row < events.length; row++) {
              boolean known = !Double.isNaN(events[row]);
              tally.add(known ? places.bins()[row] : table.missing(), known ? events[row] : 1);
            }
          }
        });
    return inTable(tally.counts(), table, allowed);
  }

  /** Moves the events of the bins that the table lacks out of the counts. */
  private static Histogram inTable(double[] counts, BinTable table, Counts allowed) {
    double outside = counts[table.outside()];
    double unplaced = counts[table.missing()];
    counts[table.outside()] = 0;
    counts[table.missing()] = 0;
    double[] expected = table.expected();
    for (int bin = 0; bin < table.size(); bin++) {
      if (Double.isNaN(expected[bin])) {
        outside += counts[bin];
        counts[bin] = 0;
      } else if (allowed == Counts.WHOLE && counts[bin] > Integer.MAX_VALUE) {
        throw BadInputException.of(
            "A bin holds %.0f events, and the limit is %d. Use narrower bins.",
            counts[bin], Integer.MAX_VALUE);
      }
    }
    return new Histogram(counts, outside, unplaced);
  }

  /**
   * @param fate completes "They are ..."
   */
  void warn(Run run, BinTable table, String fate) {
    if (outside > 0) {
      run.warn(
          "Events outside the noise table: %.0f. They are %s. The tables were matched on %s.",
          outside,
          fate,
          table.eventColumns().stream()
              .map(column -> "'" + column.name() + "'")
              .collect(Collectors.joining(", ")));
    }
    List<String> parts = new ArrayList<>();
    if (unplaced > 0) {
      parts.add(String.format(Locale.ROOT, "%.0f among the events, which are %s", unplaced, fate));
    }
    long leftOut = table.rowsLeftOut();
    if (leftOut > 0) {
      parts.add(leftOut + " in the table of bins, which are left out");
    }
    if (!parts.isEmpty()) {
      run.warn("Rows with a missing or infinite value: %s.", String.join("; ", parts));
    }
  }

  private static void requireWhole(double[] events, Column count, long firstRow) {
    for (int row = 0; row < events.length; row++) {
      if (events[row] > Math.floor(events[row])) {
        throw BadInputException.of(
            "Row %d has a count of %s in column '%s', but only whole events can be drawn. Give the"
                + " raw counts, or multiply yours by the KDE's p_noise.",
            firstRow + row + 1, events[row], count.name());
      }
    }
  }
}
