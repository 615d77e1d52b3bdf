package org.winnow.knime.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/** A KNIME table as a node reads it: only the columns asked for, a batch at a time. */
public record KnimeTable(Source source, Schema schema) implements Table {
  private static final int BATCH_ROWS = 8192;

  /** Ends a batch early, so that long lists and wide rows do not fill the heap. */
  private static final int BATCH_VALUES = 1 << 18;

  @Override
  public long rowCount() {
    return source.rowCount();
  }

  @Override
  public Cursor read(int... columns) {
    Source.Rows rows = source.read(columns);
    return new Cursor() {
      @Override
      public @Nullable Batch next() {
        return batch(rows, columns);
      }

      @Override
      public void close() {
        rows.close();
      }
    };
  }

  private @Nullable Batch batch(Source.Rows rows, int[] columns) {
    List<List<@Nullable Object>> values = new ArrayList<>();
    ColumnType[] types = new ColumnType[columns.length];
    for (int i = 0; i < columns.length; i++) {
      values.add(new ArrayList<>());
      types[i] = columns[i] == ROW_KEY ? ColumnType.TEXT : schema.get(columns[i]).type();
    }
    int size = 0;
    for (long held = 0; size < BATCH_ROWS && held < BATCH_VALUES; size++) {
      DataRow row = rows.next();
      if (row == null) {
        break;
      }
      for (int i = 0; i < columns.length; i++) {
        Object value =
            columns[i] == ROW_KEY
                ? row.getKey().getString()
                : CellTypes.read(row.getCell(columns[i]), types[i]);
        values.get(i).add(value);
        held += value instanceof double[] list ? list.length : 1;
      }
    }
    return size == 0
        ? null
        : new Batch(
            size,
            IntStream.range(0, columns.length)
                .mapToObj(i -> Cells.of(types[i], values.get(i)))
                .toList());
  }
}
