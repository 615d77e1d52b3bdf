package org.winnow.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;

/** KNIME only logs a help page that breaks its format, so the format's rules are checked here. */
class HelpPageTest {
  /** The children that each element may have, in order. */
  private static final Map<String, String> GRAMMAR =
      Map.of(
          "knimeNode", "name shortDescription fullDescription ports (views )?(keywords )?",
          "fullDescription", "intro (tab )*",
          "intro", "(p )*",
          "tab", "(option )+",
          "option", "(br |i )*",
          "ports", "(inPort )*(outPort )*",
          "outPort", "(ul )?",
          "ul", "(li )+",
          "li", "(tt )*",
          "views", "(view )+");

  @ParameterizedTest
  @MethodSource("org.winnow.knime.RegistrationTest#nodes")
  void followsKnimesFormat(Node node) {
    Document page = HelpPage.of(node);
    for (Element element : all(page, "*")) {
      String tag = element.getTagName();
      assertThat(element.getNamespaceURI()).isEqualTo("http://knime.org/node/v4.1");
      assertThat(children(element))
          .as(tag)
          .matches(tag.equals("keywords") ? "(keyword )+" : GRAMMAR.getOrDefault(tag, ""));
      assertThat(element.getTextContent())
          .doesNotContainPattern("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]");
      if (tag.matches("tab|option|inPort|outPort|view")) {
        assertThat(element.getAttribute("name")).isNotBlank();
      }
    }
    assertThat(all(page, "inPort")).hasSameSizeAs(node.inputs());
    assertThat(all(page, "outPort"))
        .map(port -> Integer.valueOf(port.getAttribute("index")))
        .isEqualTo(IntStream.rangeClosed(0, node.outputs().size()).boxed().toList());
    assertThat(all(page, "option"))
        .map(option -> option.getAttribute("name"))
        .isEqualTo(node.settings().stream().map(Setting::label).toList());
  }

  @Test
  void markupInHelpStaysText() {
    Setting<Double> width =
        Setting.number("width", "Width", 2).unit("Hz").within(Range.POSITIVE).help("a <b> & c");
    Node node = Node.named("test", "Test", Category.DATA).section("Shape", width).run(run -> {});

    Element option = all(HelpPage.of(node), "option").get(0);

    assertThat(children(option)).isEqualTo("br i ");
    assertThat(option.getTextContent())
        .contains("a <b> & c", "Unit: Hz.", "above 0", "Default: 2.", "width");
  }

  private static List<Element> all(Document page, String tag) {
    NodeList found = page.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static String children(Element parent) {
    StringBuilder names = new StringBuilder();
    for (var child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        names.append(element.getTagName()).append(' ');
      }
    }
    return names.toString();
  }
}
