package org.winnow.knime;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.core.node.streamable.InputPortRole;
import org.knime.core.node.streamable.PartitionInfo;
import org.knime.core.node.streamable.PortInput;
import org.knime.core.node.streamable.PortObjectInput;
import org.knime.core.node.streamable.PortObjectOutput;
import org.knime.core.node.streamable.PortOutput;
import org.knime.core.node.streamable.RowInput;
import org.knime.core.node.streamable.RowOutput;
import org.knime.core.node.streamable.StreamableOperator;
import org.knime.core.node.workflow.VariableType;
import org.winnow.core.BadInputException;
import org.winnow.knime.settings.Messages;
import org.winnow.knime.settings.SettingsStorage;
import org.winnow.knime.table.Source;
import org.winnow.knime.table.Specs;
import org.winnow.knime.table.StoredOutput;
import org.winnow.knime.table.StoredSource;
import org.winnow.knime.table.StreamedOutput;
import org.winnow.knime.table.StreamedSource;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Outcome;
import org.winnow.nodes.api.Settings;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.FigureCodec;
import org.winnow.nodes.plot.FigureRenderer;

/** Runs a declaration as a KNIME node. Its ports are the declared tables, then the plot. */
public final class WinnowNodeModel extends NodeModel {
  private static final String FIGURE_FILE = "figure.bin";

  private final Node node;
  private volatile Settings settings = Settings.DEFAULTS;
  private volatile Figure figure;
  private volatile boolean streams;

  WinnowNodeModel(Node node) {
    super(inputTypes(node), outputTypes(node));
    this.node = node;
    this.figure = Figure.of(node.name());
  }

  private static PortType[] inputTypes(Node node) {
    return node.inputs().stream()
        .map(input -> input.optional() ? BufferedDataTable.TYPE_OPTIONAL : BufferedDataTable.TYPE)
        .toArray(PortType[]::new);
  }

  private static PortType[] outputTypes(Node node) {
    PortType[] types = new PortType[node.outputs().size() + 1];
    Arrays.fill(types, BufferedDataTable.TYPE);
    types[types.length - 1] = ImagePortObject.TYPE;
    return types;
  }

  Figure figure() {
    return figure;
  }

  @Override
  protected PortObjectSpec[] configure(@Nullable PortObjectSpec[] specs)
      throws InvalidSettingsException {
    streams = false;
    KnimeEnvironment environment = environment(specs);
    try {
      List<PortObjectSpec> outputs = new ArrayList<>();
      node.configure(settings, environment)
          .forEach(layout -> outputs.add(environment.specs().of(layout)));
      outputs.add(plotSpec());
      streams = node.canStream(settings, environment);
      return outputs.toArray(PortObjectSpec[]::new);
    } catch (BadInputException e) {
      throw new InvalidSettingsException(Messages.plain(node, e), e);
    }
  }

  @Override
  protected PortObject[] execute(@Nullable PortObject[] inputs, ExecutionContext exec)
      throws InvalidSettingsException, CanceledExecutionException {
    Map<Input, Source> sources = new HashMap<>();
    PortObjectSpec[] specs = new PortObjectSpec[inputs.length];
    for (int port = 0; port < inputs.length; port++) {
      if (inputs[port] instanceof BufferedDataTable table) {
        sources.put(node.inputs().get(port), new StoredSource(table));
        specs[port] = table.getDataTableSpec();
      }
    }
    KnimeEnvironment environment = environment(specs);
    List<StoredOutput> outputs = new ArrayList<>();
    KnimeHost.Outputs opener =
        (layout, source) -> {
          StoredOutput output =
              new StoredOutput(environment.specs().own(layout), (StoredSource) source, exec);
          outputs.add(output);
          return output;
        };
    try (KnimeHost host = new KnimeHost(environment, sources, exec, opener)) {
      PortObject plot = run(host);
      List<PortObject> results = new ArrayList<>();
      for (StoredOutput output : outputs) {
        results.add(output.finish());
      }
      results.add(plot);
      return results.toArray(PortObject[]::new);
    }
  }

  @Override
  public InputPortRole[] getInputPortRoles() {
    InputPortRole[] roles = new InputPortRole[node.inputs().size()];
    Arrays.fill(roles, InputPortRole.NONDISTRIBUTED_NONSTREAMABLE);
    if (streams && roles.length > 0) {
      roles[0] = InputPortRole.NONDISTRIBUTED_STREAMABLE;
    }
    return roles;
  }

  @Override
  public StreamableOperator createStreamableOperator(
      PartitionInfo partition, @Nullable PortObjectSpec[] specs) {
    return new StreamableOperator() {
      @Override
      public void runFinal(
          @Nullable PortInput[] inputs, PortOutput[] outputs, ExecutionContext exec)
          throws InvalidSettingsException, CanceledExecutionException, InterruptedException {
        stream(environment(specs), inputs, outputs, exec);
      }
    };
  }

  private void stream(
      KnimeEnvironment environment,
      @Nullable PortInput[] inputs,
      PortOutput[] outputs,
      ExecutionContext exec)
      throws InvalidSettingsException, CanceledExecutionException, InterruptedException {
    Map<Input, Source> sources = new HashMap<>();
    for (int port = 0; port < inputs.length; port++) {
      Input input = node.inputs().get(port);
      if (inputs[port] instanceof RowInput rows) {
        // A flow variable may have changed the settings since the ports' roles were given.
        boolean direct = node.canStream(settings, environment);
        sources.put(input, direct ? new StreamedSource(rows) : StoredSource.collect(rows, exec));
      } else if (inputs[port] instanceof PortObjectInput whole
          && whole.getPortObject() instanceof BufferedDataTable table) {
        sources.put(input, new StoredSource(table));
      }
    }
    KnimeHost.Outputs opener =
        (layout, source) -> {
          RowOutput target = (RowOutput) outputs[node.outputs().indexOf(layout.output())];
          return new StreamedOutput(environment.specs().own(layout), source, target, exec);
        };
    int tables = node.outputs().size();
    try (KnimeHost host = new KnimeHost(environment, sources, exec, opener)) {
      ((PortObjectOutput) outputs[tables]).setPortObject(run(host));
    }
    for (int port = 0; port < tables; port++) {
      ((RowOutput) outputs[port]).close();
    }
  }

  /** Returns the plot; the tables go to the host. */
  private PortObject run(KnimeHost host)
      throws InvalidSettingsException, CanceledExecutionException {
    Outcome outcome;
    try {
      outcome = node.execute(settings, host);
    } catch (BadInputException e) {
      throw new InvalidSettingsException(Messages.plain(node, e), e);
    } catch (CancellationException e) {
      throw new CanceledExecutionException();
    }
    outcome.variables().forEach(this::publish);
    figure = outcome.figure();
    List<String> warnings = new ArrayList<>(outcome.warnings());
    byte[] png = FigureRenderer.png(figure, warnings::add);
    if (!warnings.isEmpty()) {
      setWarningMessage(Messages.plain(node, String.join("\n", warnings)));
    }
    return new ImagePortObject(new PNGImageContent(png), plotSpec());
  }

  private static ImagePortObjectSpec plotSpec() {
    return new ImagePortObjectSpec(PNGImageContent.TYPE);
  }

  private KnimeEnvironment environment(@Nullable PortObjectSpec[] specs) {
    VariableType<?>[] types = {
      VariableType.StringType.INSTANCE,
      VariableType.IntType.INSTANCE,
      VariableType.LongType.INSTANCE,
      VariableType.DoubleType.INSTANCE,
      VariableType.BooleanType.INSTANCE
    };
    Map<String, Object> variables = new HashMap<>();
    getAvailableFlowVariables(types)
        .forEach(
            (name, variable) ->
                variables.computeIfAbsent(
                    name, key -> variable.getValue(variable.getVariableType())));
    return new KnimeEnvironment(new Specs(node.inputs(), specs), variables, new Locations());
  }

  private void publish(String name, Object value) {
    if (value instanceof Integer number) {
      pushFlowVariable(name, VariableType.IntType.INSTANCE, number);
    } else if (value instanceof Long number) {
      pushFlowVariable(name, VariableType.LongType.INSTANCE, number);
    } else if (value instanceof Double number) {
      pushFlowVariable(name, VariableType.DoubleType.INSTANCE, number);
    } else {
      pushFlowVariable(name, VariableType.StringType.INSTANCE, value.toString());
    }
  }

  @Override
  protected void reset() {
    figure = Figure.of(node.name());
  }

  @Override
  protected void saveSettingsTo(NodeSettingsWO target) {
    SettingsStorage.save(node, settings, target);
  }

  @Override
  protected void validateSettings(NodeSettingsRO saved) throws InvalidSettingsException {
    SettingsStorage.validate(node, SettingsStorage.load(node, saved));
  }

  @Override
  protected void loadValidatedSettingsFrom(NodeSettingsRO saved) throws InvalidSettingsException {
    settings = SettingsStorage.load(node, saved);
  }

  @Override
  protected void saveInternals(File folder, ExecutionMonitor exec) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.toPath().resolve(FIGURE_FILE))) {
      FigureCodec.write(figure, out);
    }
  }

  @Override
  protected void loadInternals(File folder, ExecutionMonitor exec) {
    try (InputStream in = Files.newInputStream(folder.toPath().resolve(FIGURE_FILE))) {
      figure = FigureCodec.read(in);
    } catch (IOException e) {
      // A lost view must not cost the user the node's tables.
      getLogger().warn("The saved view cannot be read. Execute the node again to draw it.", e);
    }
  }
}
