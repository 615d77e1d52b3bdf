package org.winnow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.winnow.io.table.Column;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.family.Family;
import org.winnow.nodes.family.Instrument;

/** Workflows and scripts depend on these names and port numbers, so none may vanish or move. */
class PublicNamesTest {
  private static final Path ROOT = Path.of(System.getProperty("winnow.root"));
  private static final Path SNAPSHOT = ROOT.resolve("releng/compatibility/names.txt");
  private static final Pattern FACTORY =
      Pattern.compile("(?s)package (\\S+);.*@Declares\\(\"(.+?)\"\\)\\s+public final class (\\w+)");

  @Test
  void nothingPromisedHasVanishedOrMoved() throws IOException {
    Set<String> promised = new TreeSet<>(Files.readAllLines(SNAPSHOT));
    Set<String> present = names();
    if (Boolean.getBoolean("winnow.record")) {
      promised.addAll(present);
      Files.write(SNAPSHOT, promised);
    }
    assertThat(promised).isNotEmpty();
    assertThat(promised.stream().filter(name -> !present.contains(name)))
        .as("lines of %s that no longer hold", SNAPSHOT)
        .isEmpty();
  }

  private static Set<String> names() throws IOException {
    Set<String> names = new TreeSet<>(factories());
    List<NodeCommand> commands = Catalog.nodes().stream().map(NodeCommand::new).toList();
    List<Command> all = new ArrayList<>(commands);
    all.add(new DemoCommand(commands, Catalog.families()));
    all.add(new ReferenceCommand(commands));
    for (Command command : all) {
      arguments(command).forEach(line -> names.add(command.name() + " " + line));
    }
    for (Node node : Catalog.nodes()) {
      Stream.concat(settings(node).stream(), ports(node).stream())
          .forEach(line -> names.add(node.command() + " " + line));
    }
    for (Family family : Catalog.families()) {
      for (Instrument each : family.instruments()) {
        String prefix = "example-data instrument " + each.name();
        each.data().columns().forEach(c -> names.add(prefix + " " + column("data", c)));
        each.truth().columns().forEach(c -> names.add(prefix + " " + column("truth", c)));
        each.support().columns().forEach(c -> names.add(prefix + " " + column("support", c)));
      }
    }
    return names;
  }

  /** The bundle's RegistrationTest holds plugin.xml to these classes. */
  private static List<String> factories() throws IOException {
    List<String> lines = new ArrayList<>();
    Path folder = ROOT.resolve("bundles/org.winnow.knime/src/main/java/org/winnow/knime/nodes");
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        FACTORY
            .matcher(Files.readString(file))
            .results()
            .forEach(m -> lines.add(m.group(2) + " factory " + m.group(1) + "." + m.group(3)));
      }
    }
    return lines;
  }

  private static List<String> arguments(Command command) {
    List<String> lines = new ArrayList<>(List.of("command"));
    for (int i = 0; i < command.operands().size(); i++) {
      lines.add("argument " + (i + 1) + " " + command.operands().get(i).name());
    }
    command
        .groups()
        .forEach(g -> g.options().forEach(option -> lines.add("flag " + option.flag())));
    return lines;
  }

  private static List<String> settings(Node node) {
    List<String> lines = new ArrayList<>();
    for (Setting<?> setting : node.settings()) {
      lines.add("setting " + setting.key());
      if (setting.kind() == Setting.Kind.CHOICE) {
        setting.choices().forEach(choice -> lines.add("choice " + setting.key() + " " + choice));
      }
    }
    return lines;
  }

  private static List<String> ports(Node node) {
    List<String> lines = new ArrayList<>();
    for (Input input : node.inputs()) {
      lines.add("input " + (node.inputs().indexOf(input) + 1) + " " + input.name());
      if (input.optional()) {
        lines.add("optional " + input.name());
      }
    }
    for (Output<?> output : node.outputs()) {
      lines.add("output " + (node.outputs().indexOf(output) + 1) + " " + output.name());
      output.fields().forEach(field -> lines.add(column(output.name(), field.column())));
    }
    lines.add("output " + (node.outputs().size() + 1) + " plot");
    return lines;
  }

  private static String column(String port, Column column) {
    return "column " + port + " " + column.name() + " " + Setting.spell(column.type());
  }
}
