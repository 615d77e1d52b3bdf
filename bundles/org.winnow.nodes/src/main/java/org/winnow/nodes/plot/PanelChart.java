package org.winnow.nodes.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** Turns a panel into a chart. JFreeChart lays it out and zooms it; the layers paint themselves. */
final class PanelChart {
  // Fixed, so that the data areas of stacked panels line up whatever their tick labels.
  private static final double Y_AXIS_WIDTH = 78;
  private static final double X_AXIS_HEIGHT = 44;

  private PanelChart() {}

  static JFreeChart of(Panel panel) {
    XYPlot plot = plot(panel);
    JFreeChart chart = new JFreeChart(null, Style.TITLE, plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setTextAntiAlias(true);
    chart.setPadding(new RectangleInsets(4, 4, 2, 4));
    if (!panel.title().isEmpty()) {
      TextTitle title = new TextTitle(panel.title(), Style.TITLE);
      title.setPaint(Style.TEXT);
      title.setHorizontalAlignment(HorizontalAlignment.LEFT);
      title.setTextAlignment(HorizontalAlignment.LEFT);
      title.setPadding(0, Y_AXIS_WIDTH, 0, 0);
      title.setMaximumLinesToDisplay(2);
      chart.setTitle(title);
    }
    LegendItemCollection items = legendItems(panel);
    if (items.getItemCount() > 0) {
      LegendTitle legend = new LegendTitle(() -> items);
      legend.setPosition(RectangleEdge.TOP);
      legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
      legend.setItemFont(Style.SMALL);
      legend.setItemPaint(Style.TEXT);
      legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, 12));
      legend.setPadding(2, Y_AXIS_WIDTH, 0, 0);
      chart.addSubtitle(legend);
    }
    panel.layers().stream()
        .filter(Layer::isHeatMap)
        .forEach(layer -> chart.addSubtitle(new HeatMap(layer).colourBar(X_AXIS_HEIGHT)));
    return chart;
  }

  private static XYPlot plot(Panel panel) {
    Bars bars = new Bars(panel.layers());
    Ranges ranges = Ranges.of(panel, bars);
    XYPlot plot =
        new XYPlot(
            null,
            new ChartAxis(panel.xAxis(), ranges.x(), bars.categories()),
            new ChartAxis(panel.yAxis(), ranges.y(), List.of()),
            new XYLineAndShapeRenderer());
    plot.setInsets(new RectangleInsets(6, 0, 0, 20));
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setOutlinePaint(Style.FRAME);
    plot.setOutlineStroke(Style.HAIRLINE);
    plot.setDomainGridlinesVisible(bars.categories().isEmpty());
    plot.setDomainGridlinePaint(Style.GRID);
    plot.setRangeGridlinePaint(Style.GRID);
    plot.setDomainGridlineStroke(Style.HAIRLINE);
    plot.setRangeGridlineStroke(Style.HAIRLINE);
    plot.setDomainPannable(true);
    plot.setRangePannable(true);
    AxisSpace left = new AxisSpace();
    left.setLeft(Y_AXIS_WIDTH);
    plot.setFixedRangeAxisSpace(left);
    AxisSpace bottom = new AxisSpace();
    bottom.setBottom(X_AXIS_HEIGHT);
    plot.setFixedDomainAxisSpace(bottom);
    if (ranges.empty()) {
      plot.setNoDataMessage(Style.NOTHING);
      plot.setNoDataMessageFont(Style.LABEL);
      plot.setNoDataMessagePaint(Style.FRAME);
    }
    plot.addAnnotation(new Layers(panel, bars));
    return plot;
  }

  private static LegendItemCollection legendItems(Panel panel) {
    LegendItemCollection items = new LegendItemCollection();
    Set<String> listed = new HashSet<>();
    for (Layer layer : panel.layers()) {
      if (!layer.name().isEmpty() && !layer.isHeatMap() && listed.add(layer.name())) {
        items.add(legendItem(layer));
      }
    }
    return items;
  }

  private static LegendItem legendItem(Layer layer) {
    String name = layer.name();
    Color colour = Style.colour(layer.ink(), LayerPainter.opacity(layer));
    Line2D line = new Line2D.Double(-8, 0, 8, 0);
    return switch (layer.kind()) {
      case LINE -> new LegendItem(name, null, null, null, line, Style.solid(2), colour);
      case DASHED, VERTICAL_LINES, HORIZONTAL_LINES ->
          new LegendItem(name, null, null, null, line, Style.dashed(1.6), colour);
      case STICKS ->
          new LegendItem(name, null, null, null, new Rectangle2D.Double(-1, -6, 2, 12), colour);
      case POINTS, ERROR_BARS ->
          new LegendItem(name, null, null, null, new Ellipse2D.Double(-4, -4, 8, 8), colour);
      default ->
          new LegendItem(name, null, null, null, new Rectangle2D.Double(-6, -5, 12, 10), colour);
    };
  }

  private static final class Layers extends AbstractXYAnnotation {
    private final Panel panel;
    private final Bars bars;

    Layers(Panel panel, Bars bars) {
      this.panel = panel;
      this.bars = bars;
    }

    @Override
    public void draw(
        Graphics2D g,
        XYPlot plot,
        Rectangle2D area,
        ValueAxis x,
        ValueAxis y,
        int rendererIndex,
        @Nullable PlotRenderingInfo info) {
      Graphics2D own = (Graphics2D) g.create();
      try {
        Viewport view =
            new Viewport(area, panel.xAxis(), x.getRange(), panel.yAxis(), y.getRange());
        new LayerPainter(own, view, bars).paint(panel.layers());
      } finally {
        own.dispose();
      }
    }
  }
}
