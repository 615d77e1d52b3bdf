package org.winnow.knime.saved;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** An entry, or a group of entries, of the XML in which KNIME saves settings and workflows. */
record Config(Element element) {
  static final Path ROOT = Path.of(System.getProperty("winnow.root"));

  static Config read(Path file) {
    try {
      var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
      return new Config(parser.parse(file.toFile()).getDocumentElement());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(file.toString(), e);
    }
  }

  String key() {
    return element.getAttribute("key");
  }

  String value() {
    return element.getAttribute("value");
  }

  List<Config> children() {
    List<Config> children = new ArrayList<>();
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element found) {
        children.add(new Config(found));
      }
    }
    return children;
  }

  Optional<Config> find(String key) {
    return children().stream().filter(child -> child.key().equals(key)).findFirst();
  }

  Config get(String key) {
    return find(key).orElseThrow(() -> new AssertionError("No " + key + " in " + key()));
  }

  int number(String key) {
    return Integer.parseInt(get(key).value());
  }

  /** As KNIME hands it to a node: a getter fails on an entry of another type. */
  NodeSettingsRO asSettings() {
    return (NodeSettingsRO)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {NodeSettingsRO.class},
            (proxy, method, arguments) ->
                method.getName().equals("containsKey")
                    ? find((String) arguments[0]).isPresent()
                    : get((String) arguments[0]).as(method.getName()));
  }

  private Object as(String getter) throws InvalidSettingsException {
    return switch (getter + " " + element.getAttribute("type")) {
      case "getString xstring" -> value();
      case "getBoolean xboolean" -> Boolean.valueOf(value());
      case "getInt xint" -> Integer.valueOf(value());
      case "getLong xlong" -> Long.valueOf(value());
      case "getDouble xdouble" -> Double.valueOf(value());
      case "getStringArray " -> array();
      default -> throw new InvalidSettingsException(getter + " on " + key(), null);
    };
  }

  String[] array() {
    return IntStream.range(0, number("array-size"))
        .mapToObj(i -> get(Integer.toString(i)).value())
        .toArray(String[]::new);
  }
}
