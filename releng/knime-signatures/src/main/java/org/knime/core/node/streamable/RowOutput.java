package org.knime.core.node.streamable;

import org.knime.core.data.DataRow;

public abstract class RowOutput extends PortOutput {
  public static class OutputClosedException extends RuntimeException {}

  public abstract void push(DataRow row) throws InterruptedException;

  public abstract void close() throws InterruptedException;
}
