package org.winnow.nodes.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.winnow.core.Monitor;
import org.winnow.io.table.Table;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Page;

/** One execution, as the node sees it. Only settings and the monitor suit other threads. */
public final class Run extends Setup {
  private final Host host;
  private final Map<String, TableWriter<?>> writers = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Object> variables = new LinkedHashMap<>();
  private Figure figure;

  Run(Node node, Settings settings, Host host, List<Layout> layouts) {
    super(settings, host);
    this.host = host;
    this.figure = Figure.of(node.name());
    for (Layout layout : layouts) {
      writers.put(
          layout.output().name(),
          new TableWriter<>(layout.output().fields(this), layout, host.open(layout)));
    }
  }

  public Table table(Input input) {
    return new CancellableTable(host.table(input), monitor());
  }

  @SuppressWarnings("unchecked")
  public <T> TableWriter<T> writer(Output<T> output) {
    TableWriter<?> writer = writers.get(output.name());
    if (writer == null) {
      throw new IllegalArgumentException("The node declares no output " + output.name());
    }
    return (TableWriter<T>) writer;
  }

  public Monitor monitor() {
    return host.monitor();
  }

  /** Tells the user something once, however often it is said. */
  public void warn(String format, Object... arguments) {
    warnings.add(String.format(Locale.ROOT, format, arguments));
  }

  /** Sets an outgoing flow variable to a String, Integer, Long or Double. */
  public void publish(String name, Object value) {
    variables.put(name, value);
  }

  public boolean wantsPlot() {
    return host.wantsPlot();
  }

  /** Makes the plot, if anyone will look at it. */
  public void plot(Supplier<Figure> plot) {
    if (wantsPlot()) {
      figure = plot.get();
    }
  }

  /** Makes the plot from pages, under the node's name. */
  public void plotPages(List<Page> pages) {
    figure = Figure.of(figure.title(), pages);
  }

  Outcome finish() {
    writers.values().forEach(TableWriter::flush);
    monitor().progress(1);
    return new Outcome(List.copyOf(warnings), Collections.unmodifiableMap(variables), figure);
  }
}
