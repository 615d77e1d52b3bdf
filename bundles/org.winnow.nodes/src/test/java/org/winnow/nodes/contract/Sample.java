package org.winnow.nodes.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.winnow.io.table.Table;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.family.DemoRun;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;

/** A node with realistic inputs: the first step of the demonstration that uses it. */
record Sample(Node node, DemoStep step, DemoRun demo, Results results) {
  private static List<Sample> all;

  /** -Dnodes=a,b narrows the suite to some commands. */
  static synchronized List<Sample> all() {
    if (all == null) {
      all = runDemo(List.of(System.getProperty("nodes", "").split(",")));
    }
    return all;
  }

  static List<Sample> withInput() {
    return all().stream().filter(sample -> !sample.step.inputs().isEmpty()).toList();
  }

  private static List<Sample> runDemo(List<String> wanted) {
    DemoRun demo = new DemoRun(Catalog::node, scratchFolder());
    Map<String, Sample> samples = new LinkedHashMap<>();
    boolean everything = wanted.equals(List.of(""));
    for (var family : Catalog.families()) {
      if (everything || family.nodes().stream().anyMatch(n -> wanted.contains(n.command()))) {
        for (DemoStep step : family.demo()) {
          Node node = Catalog.node(step.command());
          samples.putIfAbsent(step.command(), new Sample(node, step, demo, demo.run(step)));
        }
      }
    }
    return samples.values().stream()
        .filter(sample -> everything || wanted.contains(sample.node.command()))
        .toList();
  }

  private static Path scratchFolder() {
    try {
      return Files.createTempDirectory(Files.createDirectories(Path.of("target")), "contract");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  LocalRun call() {
    return demo.prepare(step);
  }

  Table input(String port) {
    return demo.table(step.inputs().get(port));
  }

  String firstPort() {
    return node.inputs().stream()
        .map(input -> input.name())
        .filter(step.inputs()::containsKey)
        .findFirst()
        .orElseThrow();
  }

  LocalRun callWithFirstInput(UnaryOperator<Table> change) {
    return call().input(firstPort(), change.apply(input(firstPort())));
  }

  @Override
  public String toString() {
    return node.command();
  }
}
