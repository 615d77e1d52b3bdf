package org.winnow.knime.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.streamable.RowInput;
import org.winnow.io.table.Table;

/** A whole table, which can be read any number of times. */
public final class StoredSource extends Source {
  private final BufferedDataTable table;
  private final Set<CloseableRowIterator> open = new HashSet<>();

  public StoredSource(BufferedDataTable table) {
    this.table = table;
  }

  /** Stores a stream, for a node that must read it more than once. */
  public static StoredSource collect(RowInput rows, ExecutionContext exec)
      throws InterruptedException, CanceledExecutionException {
    BufferedDataContainer container = exec.createDataContainer(rows.getDataTableSpec());
    for (DataRow row = rows.poll(); row != null; row = rows.poll()) {
      exec.checkCanceled();
      container.addRowToTable(row);
    }
    rows.close();
    container.close();
    return new StoredSource(container.getTable());
  }

  BufferedDataTable table() {
    return table;
  }

  @Override
  long rowCount() {
    return table.size();
  }

  @Override
  Rows read(int... columns) {
    int[] needed =
        Arrays.stream(columns)
            .filter(column -> column != Table.ROW_KEY)
            .distinct()
            .sorted()
            .toArray();
    return pass(table.filter(TableFilter.materializeCols(needed)).iterator());
  }

  @Override
  Rows follow() {
    return pass(table.iterator());
  }

  private Rows pass(CloseableRowIterator iterator) {
    open.add(iterator);
    return new Rows() {
      @Override
      public @Nullable DataRow next() {
        return iterator.hasNext() ? iterator.next() : null;
      }

      @Override
      public void close() {
        if (open.remove(iterator)) {
          iterator.close();
        }
      }
    };
  }

  @Override
  public void close() {
    open.forEach(CloseableRowIterator::close);
    open.clear();
  }
}
