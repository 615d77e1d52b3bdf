package org.winnow.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Rows under a schema. */
public interface Table {
  /** Stands in for a column index to read the row keys, as text. */
  int ROW_KEY = -1;

  /** The row count of a stream, which is not known and can be read only once. */
  long STREAM = -1;

  Schema schema();

  /** The number of rows, or {@link #STREAM}. */
  long rowCount();

  /** Starts a pass whose batches hold the given columns, in the given order. */
  Cursor read(int... columns);

  default void forEach(int[] columns, Consumer<Batch> action) {
    try (Cursor cursor = read(columns)) {
      for (Batch batch = cursor.next(); batch != null; batch = cursor.next()) {
        action.accept(batch);
      }
    }
  }

  /** A whole column in memory. */
  default Cells cells(String name) {
    int index = schema().indexOf(name);
    List<Cells> parts = new ArrayList<>();
    forEach(new int[] {index}, batch -> parts.add(batch.get(0)));
    return Cells.concat(schema().get(index).type(), parts);
  }

  /** A whole numeric column in memory, with NaN where a cell is missing. */
  default double[] numbers(String name) {
    return cells(name).numbers();
  }

  /** A table of whole columns, one for each column of the schema. */
  static Table of(Schema schema, Cells... columns) {
    TableBuffer buffer = new TableBuffer(schema);
    if (columns.length > 0) {
      buffer.write(Batch.of(columns));
    }
    return buffer;
  }
}
