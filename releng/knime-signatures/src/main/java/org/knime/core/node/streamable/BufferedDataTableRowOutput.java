package org.knime.core.node.streamable;

import org.knime.core.data.DataRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;

public class BufferedDataTableRowOutput extends RowOutput {
  public BufferedDataTableRowOutput(BufferedDataContainer container) {}

  public native void push(DataRow row) throws InterruptedException;

  public native void close();

  public native BufferedDataTable getDataTable();
}
