package org.winnow.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Setting;

/** Every declaration in the catalog has its factory, its icon and its line in plugin.xml. */
class RegistrationTest {
  private static final Path BUNDLE =
      Path.of(System.getProperty("winnow.root"), "bundles", "org.winnow.knime");

  static List<Node> nodes() {
    return Catalog.nodes();
  }

  @Test
  void eachDeclarationHasOneRegisteredFactoryInItsCategory() throws Exception {
    List<String> registered = new ArrayList<>();
    for (Element line : elements("node")) {
      String name = line.getAttribute("factory-class");
      Class<?> factory = Class.forName(name, false, getClass().getClassLoader());
      assertThat(name).matches("org\\.winnow\\.knime\\.nodes\\.\\w+NodeFactory");
      assertThat(factory).isPublic().hasSuperclass(WinnowNodeFactory.class);
      registered.add(
          line.getAttribute("category-path") + " " + factory.getAnnotation(Declares.class).value());
    }
    assertThat(registered)
        .as("nodes in plugin.xml")
        .containsExactlyInAnyOrderElementsOf(
            nodes().stream().map(node -> path(node) + " " + node.command()).toList());
  }

  @ParameterizedTest
  @MethodSource("nodes")
  void helpPageLeadsToAnIcon(Node node) throws IOException {
    String icon = HelpPage.of(node).getDocumentElement().getAttribute("icon");
    assertIsIcon(BUNDLE.resolve("org/winnow/knime/nodes").resolve(icon).normalize());
  }

  @Test
  void eachCategoryIsRegisteredWithAnIcon() throws Exception {
    List<String> registered = new ArrayList<>();
    for (Element line : elements("category")) {
      assertIsIcon(BUNDLE.resolve(line.getAttribute("icon")));
      registered.add(
          line.getAttribute("path")
              + "/"
              + line.getAttribute("level-id")
              + " "
              + line.getAttribute("name"));
    }
    assertThat(registered)
        .containsAll(
            nodes().stream().map(node -> path(node) + " " + node.category().title()).toList());
  }

  private static String path(Node node) {
    return "/winnow/" + Setting.spell(node.category());
  }

  private static void assertIsIcon(Path file) throws IOException {
    assertThat(file).isRegularFile();
    BufferedImage icon = ImageIO.read(file.toFile());
    assertThat(List.of(icon.getWidth(), icon.getHeight())).as("size of %s", file).containsOnly(16);
  }

  private static List<Element> elements(String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(BUNDLE.resolve("plugin.xml").toFile())
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
