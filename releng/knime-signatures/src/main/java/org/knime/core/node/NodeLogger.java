package org.knime.core.node;

public final class NodeLogger {
  public native void debug(Object message, Throwable cause);
}
