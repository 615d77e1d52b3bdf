package org.winnow.nodes.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;

/** Writes one output: record by record, row by row, or in whole batches. */
public final class TableWriter<T> {
  private static final int HELD_ROWS = 1024;

  private final List<Field<T>> fields;
  private final List<Column> columns;
  private final Host.Port port;
  private final List<List<@Nullable Object>> held = new ArrayList<>();

  TableWriter(List<Field<T>> fields, Layout layout, Host.Port port) {
    this.fields = fields;
    this.columns = layout.own();
    this.port = port;
  }

  /** The node's own columns. */
  public List<Column> columns() {
    return columns;
  }

  public void add(T record) {
    add(List.of(), record);
  }

  /** Adds a record after the values of the columns given to {@link Output#after}. */
  public void add(List<? extends @Nullable Object> leading, T record) {
    List<@Nullable Object> row = new ArrayList<>(leading);
    for (Field<T> field : fields) {
      row.add(field.value().apply(record));
    }
    hold(row);
  }

  /** Adds one value for each of the node's own columns. Null is missing. */
  public void addRow(@Nullable Object... values) {
    hold(Arrays.asList(values.clone()));
  }

  public void write(Cells... cells) {
    write(Batch.of(cells));
  }

  public void write(Batch batch) {
    flush();
    if (batch.size() > 0) {
      port.write(checked(batch));
    }
  }

  /** Keeps only the source's rows of these ascending numbers, and appends the batch to them. */
  public void write(Batch batch, long[] sourceRows) {
    flush();
    if (batch.size() > 0) {
      port.write(checked(batch), sourceRows);
    }
  }

  void flush() {
    if (!held.isEmpty()) {
      port.write(
          new Batch(held.size(), IntStream.range(0, columns.size()).mapToObj(this::held).toList()));
      held.clear();
    }
  }

  private Cells held(int column) {
    List<@Nullable Object> values = new ArrayList<>(held.size());
    held.forEach(row -> values.add(row.get(column)));
    return Cells.of(columns.get(column).type(), values);
  }

  private void hold(List<@Nullable Object> row) {
    if (row.size() != columns.size()) {
      throw new IllegalArgumentException(row.size() + " values for " + columns);
    }
    held.add(row);
    if (held.size() == HELD_ROWS) {
      flush();
    }
  }

  private Batch checked(Batch batch) {
    List<ColumnType> types = batch.columns().stream().map(Cells::type).toList();
    if (!types.equals(columns.stream().map(Column::type).toList())) {
      throw new IllegalArgumentException(types + " written to " + columns);
    }
    return batch;
  }
}
