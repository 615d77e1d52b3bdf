package org.winnow.nodes.family;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;

/** Runs demonstration steps in order, feeding each from the earlier ones. */
public final class DemoRun {
  private final Function<String, Node> nodes;
  private final Path folder;
  private final Map<String, Results> finished = new HashMap<>();

  /** Relative locations in the steps' settings start from the folder. */
  public DemoRun(Function<String, Node> nodesByCommand, Path folder) {
    this.nodes = nodesByCommand;
    this.folder = folder;
  }

  public Results run(DemoStep step) {
    Results results = prepare(step).run();
    finished.put(step.name(), results);
    return results;
  }

  /** The step's call, with its settings, inputs and their flow variables. */
  public LocalRun prepare(DemoStep step) {
    LocalRun call = LocalRun.of(nodes.apply(step.command())).relativeTo(folder);
    step.settings().forEach(call::set);
    step.inputs()
        .forEach(
            (port, source) ->
                call.input(port, table(source)).variables(results(source).variables()));
    return call;
  }

  /** An output of a finished step, as "step/port". */
  public Table table(String stepAndPort) {
    return results(stepAndPort).table(stepAndPort.split("/")[1]);
  }

  private Results results(String stepAndPort) {
    return Objects.requireNonNull(finished.get(stepAndPort.split("/")[0]), stepAndPort);
  }
}
