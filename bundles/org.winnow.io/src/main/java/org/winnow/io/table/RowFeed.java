package org.winnow.io.table;

import java.util.ArrayList;
import java.util.List;

/** Hands out a cursor's rows in portions of the caller's choice, to read tables in step. */
public final class RowFeed implements AutoCloseable {
  private final Cursor cursor;
  private Batch current = Batch.of();
  private long firstRowOfCurrent;
  private long nextRow;

  public RowFeed(Cursor cursor) {
    this.cursor = cursor;
  }

  /** The next rows. There must be that many, and at least one. */
  public Batch take(int count) {
    List<Batch> parts = new ArrayList<>();
    long end = nextRow + count;
    while (nextRow < end) {
      int from = advanceTo(nextRow);
      int to = (int) Math.min(current.size(), end - firstRowOfCurrent);
      parts.add(current.slice(from, to));
      nextRow += to - from;
    }
    return Batch.concat(parts);
  }

  /** The rows with these ascending numbers, at least one, skipping those between. */
  public Batch pick(long[] rows) {
    List<Batch> parts = new ArrayList<>();
    int from = 0;
    while (from < rows.length) {
      advanceTo(rows[from]);
      int to = from;
      while (to < rows.length && rows[to] < firstRowOfCurrent + current.size()) {
        to++;
      }
      int[] local = new int[to - from];
      for (int i = 0; i < local.length; i++) {
        local[i] = (int) (rows[from + i] - firstRowOfCurrent);
      }
      parts.add(current.pick(local));
      from = to;
    }
    nextRow = rows[rows.length - 1] + 1;
    return Batch.concat(parts);
  }

  @Override
  public void close() {
    cursor.close();
  }

  private int advanceTo(long row) {
    while (row >= firstRowOfCurrent + current.size()) {
      firstRowOfCurrent += current.size();
      Batch next = cursor.next();
      if (next == null) {
        throw new IllegalStateException("Row " + row + " lies past the table's end");
      }
      current = next;
    }
    return (int) (row - firstRowOfCurrent);
  }
}
