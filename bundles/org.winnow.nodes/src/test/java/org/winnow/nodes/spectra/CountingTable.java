package org.winnow.nodes.spectra;

import java.util.concurrent.atomic.AtomicLong;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/** Shows how far a table has been read. */
final class CountingTable implements Table {
  private final Table table;
  private final AtomicLong rows = new AtomicLong();

  CountingTable(Table table) {
    this.table = table;
  }

  long rowsOfLatestPass() {
    return rows.get();
  }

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
    rows.set(0);
    return () -> {
      Batch batch = cursor.next();
      rows.addAndGet(batch == null ? 0 : batch.size());
      return batch;
    };
  }
}
