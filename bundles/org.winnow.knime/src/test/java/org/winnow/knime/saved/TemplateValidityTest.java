package org.winnow.knime.saved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.winnow.io.table.Schema;
import org.winnow.knime.saved.Workflow.Connection;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Environment;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Settings;

/** Holds the templates in docs/workflows to the declarations, without KNIME. */
class TemplateValidityTest {
  static List<Workflow> templates() throws IOException {
    try (Stream<Path> folders = Files.list(Config.ROOT.resolve("docs/workflows"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("workflow.knime")))
          .map(Workflow::new)
          .toList();
    }
  }

  @Test
  void betweenThemTheyUseEveryNode() throws IOException {
    assertThat(
            templates().stream()
                .flatMap(flow -> flow.ids().stream().flatMap(id -> flow.declaration(id).stream())))
        .containsAll(Catalog.nodes());
  }

  @ParameterizedTest
  @MethodSource("templates")
  void settingsAreValidAndTheirVariablesExist(Workflow flow) throws Exception {
    for (int id : flow.ids()) {
      Node node = flow.declaration(id).orElse(null);
      if (node == null) {
        continue;
      }
      SavedSettingsTest.load(node, flow.saved(id).get("model"));
      var bindings = flow.saved(id).find("variables").map(all -> all.get("tree").children());
      for (Config binding : bindings.orElse(List.of())) {
        assertThat(node.settings().stream().map(Setting::key)).contains(binding.key());
        assertThat(flow.variables()).contains(binding.get("used_variable").value());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("templates")
  void connectionsJoinPortsThatExistAndFit(Workflow flow) {
    for (Connection wire : flow.connections()) {
      flow.declaration(wire.target())
          .ifPresent(
              node -> assertThat(wire.targetPort()).isLessThanOrEqualTo(node.inputs().size()));
      flow.declaration(wire.source())
          .ifPresent(
              node -> {
                int plot = node.outputs().size() + 1;
                if (flow.factory(wire.target()).contains("ImagePortWriter")) {
                  assertThat(wire.sourcePort()).as("%s", wire).isEqualTo(plot);
                } else {
                  assertThat(wire.sourcePort()).as("%s", wire).isLessThan(plot);
                }
              });
    }
  }

  @ParameterizedTest
  @MethodSource("templates")
  void everyWrittenTableHasColumnsOnExampleData(Workflow flow) throws Exception {
    List<Integer> writers =
        flow.ids().stream().filter(id -> flow.factory(id).contains("CSVWriter")).toList();
    assertThat(writers).isNotEmpty();
    for (int writer : writers) {
      assertThat(columns(flow, flow.into(writer, 1).orElseThrow()).names()).isNotEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("templates")
  void holdsNoDataAndNothingOfTheMachineThatSavedIt(Workflow flow) throws IOException {
    try (Stream<Path> files = Files.walk(flow.folder())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(file.getFileName().toString())
            .isIn("workflow.knime", "settings.xml", "spec.zip", "portobject.zip");
        assertThat(text(file))
            .as("%s", file)
            .doesNotContainPattern("value=\"(/|\\\\\\\\|[A-Za-z]:[/\\\\]|file:)")
            .doesNotContain("authored-by", "lastEdited-by", "key=\"created_by\"")
            .doesNotContain(Config.ROOT.toString());
      }
    }
  }

  /** Configures the nodes that lead to a connection. The example is a join's second input. */
  private static Schema columns(Workflow flow, Connection wire) throws Exception {
    int id = wire.source();
    Node node = flow.declaration(id).orElse(null);
    if (node == null) {
      assertThat(flow.factory(id)).contains("caseswitch");
      int port = flow.factory(id).contains("CaseEnd") ? 2 : 1;
      return columns(flow, flow.into(id, port).orElseThrow());
    }
    Map<Input, Schema> inputs = new HashMap<>();
    for (int port = 1; port <= node.inputs().size(); port++) {
      Connection feed = flow.into(id, port).orElse(null);
      if (feed != null) {
        inputs.put(node.inputs().get(port - 1), columns(flow, feed));
      }
    }
    Settings settings = SavedSettingsTest.load(node, flow.saved(id).get("model"));
    var layouts = node.configure(settings, new Surroundings(inputs, Map.of(), flow.folder()));
    return layouts.get(wire.sourcePort() - 1).schema();
  }

  private record Surroundings(Map<Input, Schema> inputs, Map<String, Object> variables, Path folder)
      implements Environment {
    @Override
    public Optional<Schema> schema(Input input) {
      return Optional.ofNullable(inputs.get(input));
    }

    @Override
    public Path resolve(String location) {
      return folder.resolve(location);
    }
  }

  private static String text(Path file) throws IOException {
    if (!file.toString().endsWith(".zip")) {
      return Files.readString(file);
    }
    StringBuilder text = new StringBuilder();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
      while (zip.getNextEntry() != null) {
        text.append(new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1));
      }
    }
    return text.toString();
  }
}
