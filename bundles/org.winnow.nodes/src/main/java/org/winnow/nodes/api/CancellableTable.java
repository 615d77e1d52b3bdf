package org.winnow.nodes.api;

import org.jspecify.annotations.Nullable;
import org.winnow.core.Monitor;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/** Checks for cancellation before each batch, so that no node has to remember to. */
record CancellableTable(Table table, Monitor monitor) implements Table {
  @Override
  public Schema schema() {
    return table.schema();
  }

  @Override
  public long rowCount() {
    return table.rowCount();
  }

  @Override
  public Cursor read(int... columns) {
    Cursor cursor = table.read(columns);
    return new Cursor() {
      @Override
      public @Nullable Batch next() {
        monitor.checkCancelled();
        return cursor.next();
      }

      @Override
      public void close() {
        cursor.close();
      }
    };
  }
}
