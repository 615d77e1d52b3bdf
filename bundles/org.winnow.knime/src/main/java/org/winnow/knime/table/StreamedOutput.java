package org.winnow.knime.table;

import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.append.AppendedColumnRow;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.streamable.RowOutput;

/** An output whose rows go to the next node as they are made. */
public final class StreamedOutput extends RowWriter {
  private final RowOutput target;
  private boolean wanted = true;

  public StreamedOutput(
      DataTableSpec own, @Nullable Source source, RowOutput target, ExecutionMonitor exec) {
    super(own, source == null ? null : source.follow(), exec);
    this.target = target;
  }

  @Override
  void add(DataRow row) throws InterruptedException {
    try {
      if (wanted) {
        target.push(row);
      }
    } catch (RowOutput.OutputClosedException e) {
      // This port's readers have all they need; the other ports must still be completed.
      wanted = false;
    }
  }

  @Override
  DataRow extend(DataRow sourceRow, DataCell[] own) {
    return new AppendedColumnRow(sourceRow, own);
  }
}
