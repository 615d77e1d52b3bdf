package org.winnow.knime.saved;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.winnow.knime.Declares;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Node;

/** A workflow's folder, read without KNIME. Ports count from 1; port 0 carries flow variables. */
record Workflow(Path folder, Config main) {
  record Connection(int source, int sourcePort, int target, int targetPort) {}

  Workflow(Path folder) {
    this(folder, Config.read(folder.resolve("workflow.knime")));
  }

  List<Integer> ids() {
    return section("nodes").stream().map(node -> node.number("id")).toList();
  }

  List<String> variables() {
    return section("workflow_variables").stream().map(each -> each.get("name").value()).toList();
  }

  List<Connection> connections() {
    return section("connections").stream()
        .map(
            each ->
                new Connection(
                    each.number("sourceID"),
                    each.number("sourcePort"),
                    each.number("destID"),
                    each.number("destPort")))
        .toList();
  }

  Optional<Connection> into(int id, int port) {
    return connections().stream().filter(c -> c.target == id && c.targetPort == port).findFirst();
  }

  /** The node's settings.xml. */
  Config saved(int id) {
    Config entry = main.get("nodes").get("node_" + id);
    return Config.read(folder.resolve(entry.get("node_settings_file").value()));
  }

  String factory(int id) {
    return saved(id).get("factory").value();
  }

  /** Empty for one of KNIME's own nodes. */
  Optional<Node> declaration(int id) {
    String factory = factory(id);
    if (factory.startsWith("org.knime.")) {
      return Optional.empty();
    }
    try {
      Class<?> type = Class.forName(factory, false, getClass().getClassLoader());
      return Optional.of(Catalog.node(type.getAnnotation(Declares.class).value()));
    } catch (ClassNotFoundException e) {
      throw new AssertionError(this + " uses a node that is gone", e);
    }
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }

  private List<Config> section(String key) {
    return main.get(key).children();
  }
}
