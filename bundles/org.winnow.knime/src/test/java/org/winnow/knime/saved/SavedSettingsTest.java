package org.winnow.knime.saved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.winnow.knime.settings.SettingsStorage;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Settings;

/** Settings that a real KNIME saved with any version of Winnow must load for ever. */
class SavedSettingsTest {
  private static final Path FIXTURES = Config.ROOT.resolve("releng/compatibility/settings");

  static List<Path> fixtures() throws IOException {
    try (Stream<Path> files = Files.walk(FIXTURES)) {
      return files.filter(Files::isRegularFile).map(FIXTURES::relativize).sorted().toList();
    }
  }

  @Test
  void everyNodeHasAFixture() throws IOException {
    assertThat(fixtures().stream().map(SavedSettingsTest::command))
        .as("Run tests/remake-templates after adding a node")
        .containsAll(Catalog.nodes().stream().map(Node::command).toList());
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void loadsWithEveryValue(Path fixture) throws Exception {
    load(Catalog.node(command(fixture)), Config.read(FIXTURES.resolve(fixture)));
  }

  /** Loads through the bundle's own storage, and checks that no value is lost or refused. */
  static Settings load(Node node, Config saved) throws Exception {
    Settings settings = SettingsStorage.load(node, saved.asSettings());
    node.validate(settings);
    assertThat(node.settings().stream().map(Setting::key))
        .as("keys of %s", node)
        .containsAll(saved.children().stream().map(Config::key).toList());
    for (Setting<?> setting : node.settings()) {
      saved.find(setting.key()).ifPresent(entry -> assertKept(setting, settings, entry));
    }
    return settings;
  }

  private static void assertKept(Setting<?> setting, Settings settings, Config entry) {
    String saved = entry.children().isEmpty() ? entry.value() : String.join(",", entry.array());
    String loaded = settings.text(setting);
    if (entry.element().getAttribute("type").equals("xdouble")) {
      assertThat(Double.valueOf(loaded)).as(setting.key()).isEqualTo(Double.valueOf(saved));
    } else {
      assertThat(loaded).as(setting.key()).isEqualTo(saved);
    }
  }

  private static String command(Path fixture) {
    return fixture.getFileName().toString().replace(".xml", "");
  }
}
