package org.winnow.knime.swing;

import java.util.function.Supplier;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.FigurePanel;

/** Shows a node's figure. */
@SuppressWarnings({"deprecation", "removal"})
public final class PlotView<M extends NodeModel> extends NodeView<M> {
  private final Supplier<Figure> figure;
  private final FigurePanel panel;

  public PlotView(M model, Supplier<Figure> figure) {
    super(model);
    this.figure = figure;
    this.panel = new FigurePanel(figure.get());
    setComponent(panel);
  }

  @Override
  protected void modelChanged() {
    panel.setFigure(figure.get());
  }

  @Override
  protected void onOpen() {}

  @Override
  protected void onClose() {}
}
