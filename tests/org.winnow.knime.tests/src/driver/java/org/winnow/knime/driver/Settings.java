package org.winnow.knime.driver;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NodeContainer;

/** Reads and changes a node's settings, by paths such as {@code group/key}. */
final class Settings {
  private Settings() {}

  /** Applies {@code path=value}, or {@code path:type=value} for a new key or an array. */
  static void set(NodeContainer node, List<String> assignments) throws InvalidSettingsException {
    NodeSettings all = read(node);
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      String[] pathAndType = sides[0].split(":", 2);
      String path = "model/" + pathAndType[0];
      int slash = path.lastIndexOf('/');
      NodeSettings parent = descend(all, path.substring(0, slash));
      String key = path.substring(slash + 1);
      put(parent, key, pathAndType.length > 1 ? pathAndType[1] : typeOf(parent, key), sides[1]);
    }
    node.getParent().loadNodeSettings(node.getID(), all);
  }

  /** Applies {@code path=variable}, as the dialog's Flow Variables tab does. */
  static void bind(NodeContainer node, List<String> bindings) throws InvalidSettingsException {
    NodeSettings all = read(node);
    descend(all, "variables").addString("version", "V_2019_09_13");
    for (String binding : bindings) {
      String[] sides = binding.split("=", 2);
      NodeSettings leaf = descend(all, "variables/tree/" + sides[0]);
      leaf.addString("used_variable", sides[1]);
      leaf.addString("exposed_variable", null);
    }
    node.getParent().loadNodeSettings(node.getID(), all);
  }

  static void write(NodeContainer node, Path file) throws IOException, InvalidSettingsException {
    try (OutputStream out = Files.newOutputStream(file)) {
      read(node).getNodeSettings("model").saveToXML(out);
    }
  }

  static NodeSettings read(NodeContainer node) {
    NodeSettings all = new NodeSettings("settings");
    node.getParent().saveNodeSettings(node.getID(), all);
    return all;
  }

  private static NodeSettings descend(NodeSettings root, String path)
      throws InvalidSettingsException {
    NodeSettings current = root;
    for (String key : path.split("/")) {
      if (!current.containsKey(key)) {
        current.addNodeSettings(key);
      }
      current = current.getNodeSettings(key);
    }
    return current;
  }

  private static String typeOf(NodeSettings parent, String key) {
    if (!parent.containsKey(key)) {
      throw new IllegalArgumentException("No setting " + key + " among " + parent.keySet());
    }
    // KNIME's names are xstring, xint and so on; an array is stored as a config.
    String type = parent.getEntry(key).getType().name();
    return type.equals("config") ? "strings" : type.substring(1);
  }

  private static void put(NodeSettings parent, String key, String type, String value) {
    switch (type) {
      case "string" -> parent.addString(key, value);
      case "int" -> parent.addInt(key, Integer.parseInt(value));
      case "long" -> parent.addLong(key, Long.parseLong(value));
      case "double" -> parent.addDouble(key, Double.parseDouble(value));
      case "boolean" -> parent.addBoolean(key, Boolean.parseBoolean(value));
      case "strings" ->
          parent.addStringArray(key, value.isEmpty() ? new String[0] : value.split(",", -1));
      default -> throw new IllegalArgumentException("Cannot set " + key + " of type " + type);
    }
  }
}
