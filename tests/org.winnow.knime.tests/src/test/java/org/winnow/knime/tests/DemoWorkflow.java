package org.winnow.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.family.ExampleData;
import org.winnow.nodes.family.Family;

/** The catalog's demonstrations as one workflow, which thus has every node. */
final class DemoWorkflow {
  private static final Path FACTORIES =
      Installation.ROOT.resolve("bundles/org.winnow.knime/src/main/java/org/winnow/knime/nodes");
  private static final Pattern DECLARES =
      Pattern.compile("@Declares\\(\"(.+?)\"\\)\\s+public final class (\\w+)NodeFactory");

  private DemoWorkflow() {}

  static List<DemoStep> steps() {
    return Catalog.families().stream().map(Family::demo).flatMap(List::stream).toList();
  }

  /** The name of the first step that uses the node. */
  static String firstStep(Node node) {
    return steps().stream()
        .filter(step -> step.command().equals(node.command()))
        .findFirst()
        .orElseThrow()
        .name();
  }

  /** Adds a node for each step, under the step's name. */
  static String script() throws IOException {
    Map<String, String> factories = factories();
    Map<String, Node> added = new HashMap<>();
    List<String> lines = new ArrayList<>();
    String example = "";
    for (DemoStep step : steps()) {
      Node node = Catalog.node(step.command());
      added.put(step.name(), node);
      lines.add(Scripts.winnow(step.name(), factories.get(step.command())));
      step.settings()
          .forEach((key, text) -> lines.add("set %s \"%s=%s\"".formatted(step.name(), key, text)));
      List<String> inputs = node.inputs().stream().map(Input::name).toList();
      step.inputs()
          .forEach(
              (port, source) ->
                  lines.add(
                      "connect %s %s %d"
                          .formatted(
                              output(source, added), step.name(), inputs.indexOf(port) + 1)));
      if (step.command().equals(ExampleData.COMMAND)) {
        example = step.name();
      } else if (inputs.isEmpty()) {
        // It reads the files that the example writes.
        lines.add("connect %s 0 %s 0".formatted(example, step.name()));
      }
    }
    return String.join("\n", lines) + "\n";
  }

  /** Each command's factory, as {@link Scripts#winnow} takes it. */
  static Map<String, String> factories() throws IOException {
    Map<String, String> factories = new HashMap<>();
    for (String file : Folders.filesEndingIn("NodeFactory.java", FACTORIES)) {
      Matcher declares = DECLARES.matcher(Files.readString(Path.of(file)));
      if (declares.find()) {
        factories.put(declares.group(1), declares.group(2));
      }
    }
    return factories;
  }

  /** Turns "step/port" into "step number". */
  private static String output(String source, Map<String, Node> added) {
    String[] parts = source.split("/");
    List<String> ports = added.get(parts[0]).outputs().stream().map(Output::name).toList();
    return parts[0] + " " + (ports.indexOf(parts[1]) + 1);
  }
}
