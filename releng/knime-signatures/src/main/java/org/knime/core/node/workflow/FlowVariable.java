package org.knime.core.node.workflow;

public final class FlowVariable {
  public native VariableType<?> getVariableType();

  public native <T> T getValue(VariableType<T> type);
}
