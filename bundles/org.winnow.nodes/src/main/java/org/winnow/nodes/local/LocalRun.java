package org.winnow.nodes.local;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Host;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Layout;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Outcome;
import org.winnow.nodes.api.Settings;

/** One call of a node: {@code LocalRun.of(node).input(table).set("rows", 250).run()}. */
public final class LocalRun {
  private final Node node;
  private final Map<String, Table> inputs = new HashMap<>();
  private final Map<String, Object> variables = new HashMap<>();
  private final Map<String, Path> origins = new HashMap<>();
  private Settings settings = Settings.DEFAULTS;
  private Monitor monitor = Monitor.NONE.silent(Runtime.getRuntime().availableProcessors());
  private Path base = Path.of("");
  private boolean wantsPlot = true;

  private LocalRun(Node node) {
    this.node = node;
  }

  public static LocalRun of(Node node) {
    return new LocalRun(node);
  }

  /** Connects the first port that is still free. */
  public LocalRun input(Table table) {
    return input(
        node.inputs().stream()
            .map(Input::name)
            .filter(name -> !inputs.containsKey(name))
            .findFirst()
            .orElseThrow(),
        table);
  }

  public LocalRun input(String port, Table table) {
    if (node.inputs().stream().noneMatch(input -> input.name().equals(port))) {
      throw BadInputException.of("%s has no input '%s'.", node.name(), port);
    }
    inputs.put(port, table);
    return this;
  }

  /** Says which file a port's table was read from. */
  public LocalRun origin(String port, Path file) {
    origins.put(port, file);
    return this;
  }

  /** Sets a setting to the value's text. */
  public LocalRun set(String key, Object value) {
    if (node.settings().stream().noneMatch(setting -> setting.key().equals(key))) {
      throw BadInputException.of("%s has no setting '%s'.", node.name(), key);
    }
    settings = settings.with(key, value.toString());
    return this;
  }

  public LocalRun variables(Map<String, ?> incoming) {
    variables.putAll(incoming);
    return this;
  }

  public LocalRun monitor(Monitor watching) {
    monitor = watching;
    return this;
  }

  public LocalRun threads(int count) {
    return monitor(monitor.silent(count));
  }

  /** The folder that relative locations start from; the working directory by default. */
  public LocalRun relativeTo(Path folder) {
    base = folder;
    return this;
  }

  public LocalRun withoutPlot() {
    wantsPlot = false;
    return this;
  }

  public List<Layout> configure() {
    return node.configure(settings, new LocalHost());
  }

  public boolean canStream() {
    return node.canStream(settings, new LocalHost());
  }

  public Results run() {
    LocalHost host = new LocalHost();
    Outcome outcome = node.execute(settings, host);
    Map<String, Table> tables = new LinkedHashMap<>();
    host.ports.forEach((name, port) -> tables.put(name, port.table()));
    return new Results(tables, outcome.warnings(), outcome.variables(), outcome.figure());
  }

  private final class LocalHost implements Host {
    private final Map<String, BufferedPort> ports = new LinkedHashMap<>();

    @Override
    public Optional<Schema> schema(Input input) {
      return Optional.ofNullable(inputs.get(input.name())).map(Table::schema);
    }

    @Override
    public Map<String, Object> variables() {
      return variables;
    }

    @Override
    public Path resolve(String location) {
      try {
        return base.resolve(location);
      } catch (InvalidPathException e) {
        throw BadInputException.of("'%s' is not a valid path: %s.", location, e.getReason());
      }
    }

    @Override
    public Optional<Path> origin(Input input) {
      return Optional.ofNullable(origins.get(input.name()));
    }

    @Override
    public Table table(Input input) {
      return Objects.requireNonNull(inputs.get(input.name()), input.name());
    }

    @Override
    public Port open(Layout layout) {
      BufferedPort port =
          new BufferedPort(layout, layout.output().source().map(this::table).orElse(null));
      ports.put(layout.output().name(), port);
      return port;
    }

    @Override
    public Monitor monitor() {
      return monitor;
    }

    @Override
    public boolean wantsPlot() {
      return wantsPlot;
    }
  }
}
