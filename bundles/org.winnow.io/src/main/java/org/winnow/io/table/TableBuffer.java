package org.winnow.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** A table that is written batch by batch and may outgrow memory. Row keys are Row0, Row1, ... */
public final class TableBuffer implements Table {
  private record Chunk(long firstRow, int size, List<Supplier<Cells>> columns) {
    Cells get(int column) {
      if (column != ROW_KEY) {
        return columns.get(column).get();
      }
      String[] keys = new String[size];
      Arrays.setAll(keys, row -> "Row" + (firstRow + row));
      return Cells.of(keys);
    }
  }

  private final Schema schema;
  private final CellStore store;
  private final List<Chunk> chunks = new ArrayList<>();
  private long rowCount;

  public TableBuffer(Schema schema) {
    this(schema, new CellStore());
  }

  /** Buffers that share a store share its memory budget. */
  public TableBuffer(Schema schema, CellStore store) {
    this.schema = schema;
    this.store = store;
  }

  public void write(Batch batch) {
    if (batch.columns().size() != schema.size()) {
      throw new IllegalArgumentException(batch.columns().size() + " columns for " + schema);
    }
    int step = Batch.rowsFor(schema.size());
    for (int from = 0; from < batch.size(); from += step) {
      Batch part = batch.slice(from, Math.min(batch.size(), from + step));
      chunks.add(
          new Chunk(rowCount, part.size(), part.columns().stream().map(store::put).toList()));
      rowCount += part.size();
    }
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public long rowCount() {
    return rowCount;
  }

  @Override
  public Cursor read(int... columns) {
    Iterator<Chunk> remaining = chunks.iterator();
    return () -> {
      if (!remaining.hasNext()) {
        return null;
      }
      Chunk chunk = remaining.next();
      return new Batch(chunk.size(), Arrays.stream(columns).mapToObj(chunk::get).toList());
    };
  }
}
