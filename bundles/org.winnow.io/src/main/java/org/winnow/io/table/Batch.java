package org.winnow.io.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Consecutive rows of a table, column by column. */
public record Batch(int size, List<Cells> columns) {
  /** Twice as many doubles would pass half a megabyte, where the G1 collector wastes a region. */
  private static final int MAX_ROWS = 1 << 15;

  public Batch {
    columns = List.copyOf(columns);
    for (Cells cells : columns) {
      if (cells.size() != size) {
        throw new IllegalArgumentException(cells.size() + " cells in a batch of " + size + " rows");
      }
    }
  }

  public static Batch of(Cells... columns) {
    return new Batch(columns.length == 0 ? 0 : columns[0].size(), List.of(columns));
  }

  /** How many rows of plain cells make a batch of a few megabytes at most. */
  public static int rowsFor(int columnCount) {
    return Math.max(64, Math.min(MAX_ROWS, (1 << 20) / Math.max(1, columnCount)));
  }

  /** One or more batches of the same columns, end to end. */
  public static Batch concat(List<Batch> parts) {
    List<Cells> first = parts.get(0).columns;
    return new Batch(
        parts.stream().mapToInt(Batch::size).sum(),
        IntStream.range(0, first.size())
            .mapToObj(
                c -> Cells.concat(first.get(c).type(), parts.stream().map(p -> p.get(c)).toList()))
            .toList());
  }

  public Cells get(int column) {
    return columns.get(column);
  }

  public Batch slice(int from, int to) {
    return new Batch(to - from, columns.stream().map(cells -> cells.slice(from, to)).toList());
  }

  public Batch pick(int[] rows) {
    return new Batch(rows.length, columns.stream().map(cells -> cells.pick(rows)).toList());
  }

  /** This batch's columns, then the other's. */
  public Batch beside(Batch other) {
    return new Batch(size, Stream.concat(columns.stream(), other.columns.stream()).toList());
  }
}
