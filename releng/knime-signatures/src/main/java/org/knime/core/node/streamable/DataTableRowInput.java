package org.knime.core.node.streamable;

import org.knime.core.data.DataRow;
import org.knime.core.data.DataTable;
import org.knime.core.data.DataTableSpec;

public class DataTableRowInput extends RowInput {
  public DataTableRowInput(DataTable table) {}

  public native DataTableSpec getDataTableSpec();

  public native DataRow poll() throws InterruptedException;

  public native void close();
}
