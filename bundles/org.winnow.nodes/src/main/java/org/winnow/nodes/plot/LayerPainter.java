package org.winnow.nodes.plot;

import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Paints the layers of one panel into its data area, once. */
final class LayerPainter {
  private static final int LABEL_MARGIN = 2;

  private final Graphics2D g;
  private final Viewport view;
  private final Rectangle2D area;
  private final Bars bars;

  LayerPainter(Graphics2D g, Viewport view, Bars bars) {
    this.g = g;
    this.view = view;
    this.area = view.area();
    this.bars = bars;
  }

  /** How opaque the layer's filled shapes are, here and in the legend. */
  static double opacity(Layer layer) {
    return switch (layer.kind()) {
      case SPANS -> 0.18;
      case BAND -> 0.28;
      case AREA -> 0.45;
      default -> 1;
    };
  }

  /** Labels come last, so that nothing is drawn over them. */
  void paint(List<Layer> layers) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    layers.forEach(this::layer);
    g.setFont(Style.SMALL);
    FontMetrics metrics = g.getFontMetrics();
    List<LabelLayout.Placed> labels =
        LabelLayout.of(
            layers,
            view,
            text ->
                new Dimension(
                    metrics.stringWidth(text) + 2 * LABEL_MARGIN, metrics.getAscent() + 1));
    labels.forEach(this::label);
  }

  private void layer(Layer layer) {
    g.setColor(Style.colour(layer.ink(), opacity(layer)));
    switch (layer.kind()) {
      case LINE, DASHED -> line(layer);
      case AREA -> {
        fillBetween(layer.column(0), new double[layer.column(0).length], layer.column(1));
        line(layer);
      }
      case BAND -> fillBetween(layer.column(0), layer.column(1), layer.column(2));
      case POINTS -> points(layer);
      case ERROR_BARS -> errorBars(layer);
      case STICKS -> sticks(layer.column(0), layer.column(1));
      case BARS, STACKED_BARS, STACKED_BINS -> bars.of(layer).forEach(this::bar);
      case HEAT_MAP, LOG_HEAT_MAP -> new HeatMap(layer).paint(g, view);
      case VERTICAL_LINES, HORIZONTAL_LINES -> markers(layer);
      case SPANS -> spans(layer.column(0), layer.column(1));
      case LABELS -> {}
    }
  }

  private void line(Layer layer) {
    double[] x = layer.column(0);
    double[] y = layer.column(1);
    boolean dashed = layer.kind() == Layer.Kind.DASHED;
    g.setColor(Style.colour(layer.ink()));
    double width = layer.ink() == Ink.DATA || layer.kind() == Layer.Kind.AREA ? 1 : 1.6;
    Polyline line = dashed ? new Polyline() : new Polyline(g::fill, width);
    for (int i = 0; i < x.length; i++) {
      line.add(view.x(x[i]), view.y(y[i]));
    }
    g.setStroke(dashed ? Style.dashed(width) : Style.solid(width));
    g.draw(line.path());
  }

  private void fillBetween(double[] x, double[] low, double[] high) {
    int start = 0;
    for (int end = 0; end <= x.length; end++) {
      if (end == x.length
          || Double.isNaN(view.xEnd(x[end]) + view.yEnd(low[end]) + view.yEnd(high[end]))) {
        Polyline outline = new Polyline();
        for (int i = start; i < end; i++) {
          outline.add(view.xEnd(x[i]), view.yEnd(high[i]));
        }
        for (int i = end - 1; i >= start; i--) {
          outline.add(view.xEnd(x[i]), view.yEnd(low[i]));
        }
        g.fill(outline.path());
        start = end + 1;
      }
    }
  }

  private void points(Layer layer) {
    double[] x = layer.column(0);
    double radius = x.length <= 100 ? 3.5 : x.length <= 2000 ? 2.2 : 1.4;
    g.setColor(Style.colour(layer.ink(), x.length <= 100 ? 1 : x.length <= 2000 ? 0.8 : 0.5));
    for (int i = 0; i < x.length; i++) {
      double px = view.x(x[i]);
      double py = view.y(layer.column(1)[i]);
      if (area.intersects(px - radius, py - radius, 2 * radius, 2 * radius)) {
        g.fill(new Ellipse2D.Double(px - radius, py - radius, 2 * radius, 2 * radius));
      }
    }
  }

  private void errorBars(Layer layer) {
    g.setStroke(Style.solid(1.2));
    for (int i = 0; i < layer.column(0).length; i++) {
      double x = view.x(layer.column(0)[i]);
      double y = view.y(layer.column(1)[i]);
      double left = view.xEnd(layer.column(2)[i]);
      double right = view.xEnd(layer.column(3)[i]);
      double bottom = view.yEnd(layer.column(4)[i]);
      double top = view.yEnd(layer.column(5)[i]);
      if (Math.abs(right - left) > 1) {
        segment(left, y, right, y);
        segment(left, y - 3, left, y + 3);
        segment(right, y - 3, right, y + 3);
      }
      if (Math.abs(top - bottom) > 1) {
        segment(x, bottom, x, top);
        segment(x - 3, bottom, x + 3, bottom);
        segment(x - 3, top, x + 3, top);
      }
    }
    points(layer);
  }

  private void sticks(double[] x, double[] y) {
    Path2D sticks = new Path2D.Float();
    for (int i = 0; i < x.length; i++) {
      double px = Math.rint(view.x(x[i]));
      if (!Double.isNaN(px + view.y(y[i]))) {
        sticks.moveTo(px, view.yEnd(0));
        sticks.lineTo(px, view.y(y[i]));
      }
    }
    g.setStroke(Style.solid(x.length <= 400 ? 2 : 1));
    g.draw(sticks);
  }

  private void markers(Layer layer) {
    g.setStroke(Style.dashed(1));
    for (double value : layer.column(0)) {
      if (layer.kind() == Layer.Kind.VERTICAL_LINES) {
        double x = Math.floor(view.x(value)) + 0.5;
        segment(x, area.getMinY(), x, area.getMaxY());
      } else {
        double y = Math.floor(view.y(value)) + 0.5;
        segment(area.getMinX(), y, area.getMaxX(), y);
      }
    }
  }

  private void spans(double[] from, double[] to) {
    for (int i = 0; i < from.length; i++) {
      box(view.xEnd(from[i]), area.getMinY(), view.xEnd(to[i]), area.getMaxY(), 2);
    }
  }

  private void bar(Bars.Box bar) {
    box(
        view.xEnd(bar.left()),
        view.yEnd(bar.top()),
        view.xEnd(bar.right()),
        view.yEnd(bar.bottom()),
        1);
  }

  /** Fills whole pixels, so that neighbours meet without a seam. */
  private void box(double x1, double y1, double x2, double y2, int leastWidth) {
    if (!Double.isNaN(x1 + y1 + x2 + y2)) {
      int left = (int) Math.round(Math.min(x1, x2));
      int top = (int) Math.round(Math.min(y1, y2));
      int width = Math.max(leastWidth, (int) Math.round(Math.max(x1, x2)) - left);
      g.fillRect(left, top, width, (int) Math.round(Math.max(y1, y2)) - top);
    }
  }

  private void label(LabelLayout.Placed label) {
    Rectangle box = label.box();
    g.setColor(Style.VEIL);
    g.fill(box);
    if (label.needsLeader()) {
      g.setColor(Style.FRAME);
      g.setStroke(Style.HAIRLINE);
      g.draw(label.leader());
    }
    g.setColor(Style.colour(Ink.TRUTH));
    g.drawString(label.text(), box.x + LABEL_MARGIN, box.y + box.height - 2);
  }

  private void segment(double x1, double y1, double x2, double y2) {
    if (!Double.isNaN(x1 + y1 + x2 + y2)) {
      g.draw(new Line2D.Double(x1, y1, x2, y2));
    }
  }
}
