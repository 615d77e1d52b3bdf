package org.winnow.knime;

import org.apache.xmlbeans.XmlException;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDescription41Proxy;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeView;
import org.winnow.knime.swing.PlotView;
import org.winnow.knime.swing.SettingsDialog;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Node;

/** Makes a KNIME node of the declaration that a subclass names with {@link Declares}. */
@SuppressWarnings({"deprecation", "removal"}) // KNIME retires Swing, yet these are still abstract.
public abstract class WinnowNodeFactory extends NodeFactory<WinnowNodeModel> {
  protected WinnowNodeFactory() {}

  /** No field can hold this: KNIME's constructor asks for the help page before fields are set. */
  Node node() {
    return Catalog.node(getClass().getAnnotation(Declares.class).value());
  }

  @Override
  protected final NodeDescription createNodeDescription() throws XmlException {
    return new NodeDescription41Proxy(HelpPage.of(node()));
  }

  @Override
  public final WinnowNodeModel createNodeModel() {
    return new WinnowNodeModel(node());
  }

  @Override
  protected final int getNrNodeViews() {
    return 1;
  }

  @Override
  public final NodeView<WinnowNodeModel> createNodeView(int index, WinnowNodeModel model) {
    return new PlotView<>(model, model::figure);
  }

  @Override
  protected final boolean hasDialog() {
    return true;
  }

  @Override
  protected final NodeDialogPane createNodeDialogPane() {
    return new SettingsDialog(node());
  }
}
