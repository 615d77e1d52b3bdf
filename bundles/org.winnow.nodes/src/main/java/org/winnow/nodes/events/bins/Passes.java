package org.winnow.nodes.events.bins;

import java.util.List;
import java.util.function.ObjLongConsumer;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;

/** Reads tables of events, batch by batch. */
public final class Passes {
  private Passes() {}

  /** Gives each batch of the columns with the number of its first row, and reports progress. */
  public static void over(
      Table table, List<Column> columns, Monitor monitor, ObjLongConsumer<Batch> action) {
    long[] done = {0};
    table.forEach(
        columns.stream().mapToInt(column -> table.schema().indexOf(column.name())).toArray(),
        batch -> {
          action.accept(batch, done[0]);
          done[0] += batch.size();
          monitor.progress((double) done[0] / table.rowCount());
        });
  }

  /** The cells as counts: NaN where missing or infinite, and refused if negative. */
  public static double[] counts(Cells cells, Column column, long firstRow) {
    double[] counts = cells.numbers().clone();
    for (int row = 0; row < counts.length; row++) {
      if (!Double.isFinite(counts[row])) {
        counts[row] = Double.NaN;
      } else if (counts[row] < 0) {
        throw BadInputException.of(
            "Row %d has a count of %s in column '%s'. Counts cannot be negative: give them as"
                + " measured, with nothing subtracted.",
            firstRow + row + 1, counts[row], column.name());
      }
    }
    return counts;
  }
}
