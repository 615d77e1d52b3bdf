package org.knime.core.util;

public class ThreadPool {
  public native int getMaxThreads();
}
