package org.winnow.knime.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.knime.core.node.Node;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.node.v41.KnimeNodeDocument;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Checks the help pages of a bundle's nodes; KNIME itself would only log an invalid one. */
final class HelpPages {
  private HelpPages() {}

  /** Writes FOLDER/FACTORY.xml for each node, and reports its faults as help.FACTORY. */
  static void check(String bundle, Path folder, Properties report) throws Exception {
    Files.createDirectories(folder);
    for (IConfigurationElement element :
        Platform.getExtensionRegistry()
            .getConfigurationElementsFor("org.knime.workbench.repository.nodes")) {
      if (element.getAttribute("factory-class").startsWith(bundle + ".nodes.")) {
        String name = element.getAttribute("factory-class");
        NodeFactory<NodeModel> factory = Editing.factory(name);
        KnimeNodeDocument page = KnimeNodeDocument.Factory.parse(asWritten(factory));
        Files.writeString(folder.resolve(name + ".xml"), page.toString());
        report.setProperty("help." + name, String.join("\n", faults(factory, page)));
      }
    }
  }

  /** KNIME appends an osgi-info element that its own schema does not allow. */
  private static Element asWritten(NodeFactory<NodeModel> factory) {
    Element page = factory.getXMLDescription();
    NodeList added = page.getElementsByTagName("osgi-info");
    if (added.getLength() > 0) {
      page.removeChild(added.item(0));
    }
    return page;
  }

  private static List<String> faults(NodeFactory<NodeModel> factory, KnimeNodeDocument page) {
    List<XmlError> errors = new ArrayList<>();
    page.validate(new XmlOptions().setErrorListener(errors));
    List<String> faults = new ArrayList<>(errors.stream().map(XmlError::getMessage).toList());
    Node node = new Node(factory);
    if (page.getKnimeNode().getPorts().sizeOfInPortArray() != node.getNrInPorts() - 1
        || page.getKnimeNode().getPorts().sizeOfOutPortArray() != node.getNrOutPorts() - 1) {
      faults.add("The page's ports are not the node's");
    }
    if (factory.getIcon() == null || factory.getIcon().equals(NodeFactory.getDefaultIcon())) {
      faults.add("The icon was not found");
    }
    return faults;
  }
}
