package org.winnow.knime.table;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.winnow.io.table.Batch;
import org.winnow.nodes.api.Host;

/** Turns a node's batches into KNIME's cells, and pairs them with the rows that they extend. */
abstract sealed class RowWriter implements Host.Port permits StoredOutput, StreamedOutput {
  private final DataType[] types;
  private final Source.@Nullable Rows source;
  private final ExecutionMonitor exec;
  private long nextRow;

  RowWriter(DataTableSpec own, Source.@Nullable Rows source, ExecutionMonitor exec) {
    this.types = new DataType[own.getNumColumns()];
    Arrays.setAll(types, column -> own.getColumnSpec(column).getType());
    this.source = source;
    this.exec = exec;
  }

  abstract void add(DataRow row) throws InterruptedException;

  abstract DataRow extend(DataRow sourceRow, DataCell[] own);

  @Override
  public final void write(Batch own) {
    write(own, LongStream.range(nextRow, nextRow + own.size()).toArray());
  }

  @Override
  public final void write(Batch own, long[] sourceRows) {
    try {
      for (int row = 0; row < own.size(); row++) {
        exec.checkCanceled();
        DataCell[] cells = new DataCell[types.length];
        for (int column = 0; column < cells.length; column++) {
          cells[column] = CellTypes.write(own.get(column), row, types[column]);
        }
        add(
            source == null
                ? new DefaultRow(RowKey.createRowKey(nextRow++), cells)
                : extend(skipTo(source, sourceRows[row]), cells));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (CanceledExecutionException e) {
      throw new CancellationException();
    }
  }

  private DataRow skipTo(Source.Rows rows, long number) throws CanceledExecutionException {
    DataRow row = null;
    for (; nextRow <= number; nextRow++) {
      exec.checkCanceled();
      row = rows.next();
    }
    if (row == null) {
      throw new IllegalStateException("Row " + number + " is out of order or past the input's end");
    }
    return row;
  }
}
