package org.knime.core.node;

public final class NodeLogger {
  public native void warn(Object message, Throwable cause);
}
