package org.winnow.knime;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.KNIMEConstants;
import org.winnow.core.Monitor;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.knime.table.KnimeTable;
import org.winnow.knime.table.Source;
import org.winnow.nodes.api.Host;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Layout;

/** One execution's tables, progress and cancellation. Closing it ends any pass left open. */
final class KnimeHost implements Host, AutoCloseable {
  /** Opens an output; the source is the table that it extends, if any. */
  interface Outputs {
    Port open(Layout layout, @Nullable Source source);
  }

  private final KnimeEnvironment environment;
  private final Map<Input, Source> sources;
  private final Outputs outputs;
  private final Monitor monitor;

  KnimeHost(
      KnimeEnvironment environment,
      Map<Input, Source> sources,
      ExecutionMonitor exec,
      Outputs outputs) {
    this.environment = environment;
    this.sources = sources;
    this.outputs = outputs;
    int threads =
        Math.min(
            Runtime.getRuntime().availableProcessors(),
            KNIMEConstants.GLOBAL_THREAD_POOL.getMaxThreads());
    this.monitor = Monitor.of(threads, () -> isCancelled(exec), exec::setProgress);
  }

  private static boolean isCancelled(ExecutionMonitor exec) {
    try {
      exec.checkCanceled();
      return false;
    } catch (CanceledExecutionException e) {
      return true;
    }
  }

  @Override
  public Table table(Input input) {
    return new KnimeTable(
        Objects.requireNonNull(sources.get(input), input.name()), schema(input).orElseThrow());
  }

  @Override
  public Port open(Layout layout) {
    return outputs.open(layout, layout.output().source().map(sources::get).orElse(null));
  }

  @Override
  public Monitor monitor() {
    return monitor;
  }

  @Override
  public Optional<Schema> schema(Input input) {
    return environment.schema(input);
  }

  @Override
  public Map<String, Object> variables() {
    return environment.variables();
  }

  @Override
  public Path resolve(String location) {
    return environment.resolve(location);
  }

  @Override
  public void close() {
    sources.values().forEach(Source::close);
  }
}
