package org.winnow.knime.table;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.winnow.io.table.Table;

/**
 * An output as a whole table. Where it keeps all its source's rows, they are shared, not copied.
 */
public final class StoredOutput extends RowWriter {
  private final @Nullable StoredSource source;
  private final ExecutionContext exec;
  private final BufferedDataContainer container;

  public StoredOutput(DataTableSpec own, @Nullable StoredSource source, ExecutionContext exec) {
    super(own, source == null ? null : source.read(Table.ROW_KEY), exec);
    this.source = source;
    this.exec = exec;
    this.container = exec.createDataContainer(own);
  }

  @Override
  void add(DataRow row) {
    container.addRowToTable(row);
  }

  @Override
  DataRow extend(DataRow sourceRow, DataCell[] own) {
    return new DefaultRow(sourceRow.getKey(), own);
  }

  public BufferedDataTable finish() throws CanceledExecutionException {
    container.close();
    BufferedDataTable own = container.getTable();
    if (source == null) {
      return own;
    }
    BufferedDataTable passed =
        own.size() == source.rowCount() ? source.table() : keptRows(source, own);
    return exec.createJoinedTable(passed, own, exec.createSubProgress(0));
  }

  private BufferedDataTable keptRows(StoredSource all, BufferedDataTable own)
      throws CanceledExecutionException {
    BufferedDataContainer kept = exec.createDataContainer(all.table().getDataTableSpec());
    try (Source.Rows candidates = all.follow();
        Source.Rows keys = new StoredSource(own).read(Table.ROW_KEY)) {
      DataRow wanted = keys.next();
      while (wanted != null) {
        exec.checkCanceled();
        DataRow row = Objects.requireNonNull(candidates.next());
        if (row.getKey().equals(wanted.getKey())) {
          kept.addRowToTable(row);
          wanted = keys.next();
        }
      }
    }
    kept.close();
    return kept.getTable();
  }
}
