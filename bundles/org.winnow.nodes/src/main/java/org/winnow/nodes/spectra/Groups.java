package org.winnow.nodes.spectra;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;

/**
 * Where each group of rows ends, so that a spectrum is held only until its last row is read. In a
 * stream that cannot be known: there a group ends when the next begins.
 */
final class Groups {
  /** The key of the rows with a missing group, and of all rows if there is no group column. */
  static final Optional<Object> UNNAMED = Optional.empty();

  private static final class Extent {
    private long end;
    private long size;
  }

  private final Map<Optional<Object>, Extent> extents = new HashMap<>();
  private final int maxPoints;
  private final boolean streaming;
  private long scanned;

  private Groups(int maxPoints, boolean streaming) {
    this.maxPoints = maxPoints;
    this.streaming = streaming;
  }

  static Groups scan(Table table, Shape shape, int maxPoints) {
    Groups groups = new Groups(maxPoints, table.rowCount() == Table.STREAM);
    Column group = shape.group();
    if (group == null && table.rowCount() > 0) {
      groups.count(UNNAMED, table.rowCount());
    } else if (group != null && !groups.streaming) {
      table.forEach(
          new int[] {table.schema().indexOf(group.name())}, batch -> groups.count(batch.get(0)));
    }
    return groups;
  }

  static Optional<Object> key(Cells cells, int row) {
    return Optional.ofNullable(cells.get(row));
  }

  long count() {
    return streaming ? Table.STREAM : extents.size();
  }

  /** Notes the next rows read, and returns the row at which their group is complete. */
  long advance(Optional<Object> key, long firstRow, int rows) {
    Extent extent = extents.get(key);
    if (!streaming && extent != null) {
      return extent.end;
    }
    if (extent != null && extent.end != firstRow) {
      throw BadInputException.of(
          "The rows of group '%s' are not next to each other, as streaming needs. Sort the table"
              + " by its group column, or run the node without streaming.",
          key.orElse("?"));
    }
    count(key, rows);
    return firstRow + rows;
  }

  private void count(Cells cells) {
    int row = 0;
    while (row < cells.size()) {
      int end = cells.endOfRun(row);
      count(key(cells, row), end - row);
      row = end;
    }
  }

  private void count(Optional<Object> key, long rows) {
    Extent extent = extents.computeIfAbsent(key, unused -> new Extent());
    scanned += rows;
    extent.end = scanned;
    extent.size += rows;
    SpectrumSource.checkLimit(extent.size, maxPoints);
  }
}
