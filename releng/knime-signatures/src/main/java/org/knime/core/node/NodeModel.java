package org.knime.core.node;

import java.io.File;
import java.io.IOException;
import java.util.Map;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.StreamableOperator;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;

public abstract class NodeModel {
  protected NodeModel(PortType[] inputs, PortType[] outputs) {}

  protected native PortObjectSpec[] configure(PortObjectSpec[] specs)
      throws InvalidSettingsException;

  protected native PortObject[] execute(PortObject[] inputs, ExecutionContext exec)
      throws Exception;

  protected abstract void reset();

  protected abstract void saveSettingsTo(NodeSettingsWO settings);

  protected abstract void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException;

  protected abstract void loadValidatedSettingsFrom(NodeSettingsRO settings)
      throws InvalidSettingsException;

  protected abstract void loadInternals(File folder, ExecutionMonitor exec)
      throws IOException, CanceledExecutionException;

  protected abstract void saveInternals(File folder, ExecutionMonitor exec)
      throws IOException, CanceledExecutionException;

  protected final native void setWarningMessage(String message);

  protected final native <V> void pushFlowVariable(String name, VariableType<V> type, V value);

  public final native Map<String, FlowVariable> getAvailableFlowVariables(VariableType<?>[] types);

  protected final native NodeLogger getLogger();

  public native InputPortRole[] getInputPortRoles();

  public native StreamableOperator createStreamableOperator(
      PartitionInfo partition, PortObjectSpec[] specs) throws InvalidSettingsException;
}
