package org.winnow.knime;

import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.winnow.knime.settings.SettingFacts;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Setting;

/** A declaration as a node description, in version 4.1 of KNIME's format. */
final class HelpPage {
  private static final String NAMESPACE = "http://knime.org/node/v4.1";

  private HelpPage() {}

  static Document of(Node node) {
    Document document = emptyDocument();
    Element root = document.createElementNS(NAMESPACE, "knimeNode");
    document.appendChild(root);
    // KNIME starts at the factory's package; it mangles a path from the root on Windows.
    root.setAttribute("icon", "../../../../icons/" + node.command() + ".png");
    root.setAttribute("type", node.inputs().isEmpty() ? "Source" : "Manipulator");
    add(root, "name", node.name());
    add(root, "shortDescription", node.summary());
    describe(add(root, "fullDescription", ""), node);
    listPorts(add(root, "ports", ""), node);
    indexed(
        add(root, "views", ""), "view", 0, "Plot", "What the node did, with zoom and all pages.");
    Element keywords = add(root, "keywords", "");
    List.of("Winnow", node.category().title(), node.command().replace('-', ' '))
        .forEach(keyword -> add(keywords, "keyword", keyword));
    return document;
  }

  private static void describe(Element parent, Node node) {
    Element intro = add(parent, "intro", "");
    add(intro, "p", node.summary());
    node.description().forEach(paragraph -> add(intro, "p", paragraph));
    for (Node.Section section : node.sections()) {
      Element tab = add(parent, "tab", "");
      tab.setAttribute("name", section.title());
      for (Setting<?> setting : section.settings()) {
        Element option = add(tab, "option", setting.help());
        option.setAttribute("name", setting.label());
        add(option, "br", "");
        add(option, "i", SettingFacts.of(setting));
      }
    }
  }

  private static void listPorts(Element ports, Node node) {
    int index = 0;
    for (Input input : node.inputs()) {
      indexed(
          ports,
          "inPort",
          index++,
          input.name(),
          (input.optional() ? "Optional. " : "") + input.help());
    }
    index = 0;
    for (Output<?> output : node.outputs()) {
      Element port = indexed(ports, "outPort", index++, output.name(), output.help());
      if (!output.fields().isEmpty()) {
        Element columns = add(port, "ul", "");
        for (Field<?> field : output.fields()) {
          Element item = add(columns, "li", "");
          add(item, "tt", field.name());
          item.appendChild(item.getOwnerDocument().createTextNode(": " + field.help()));
        }
      }
    }
    indexed(ports, "outPort", index, "plot", "The first page of the view, as a PNG image.");
  }

  private static Element indexed(Element parent, String tag, int index, String name, String text) {
    Element element = add(parent, tag, text);
    element.setAttribute("index", Integer.toString(index));
    element.setAttribute("name", name);
    return element;
  }

  private static Element add(Element parent, String tag, String text) {
    Element element = parent.getOwnerDocument().createElementNS(NAMESPACE, tag);
    element.setTextContent(text);
    parent.appendChild(element);
    return element;
  }

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
