package org.winnow.nodes.plot;

import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The pixels of a panel's data area that lines, sticks, dots, images and labelled points cover, so
 * that text can avoid them.
 */
final class InkMap {
  private static final int DOT_RADIUS = 3;

  private final Viewport view;
  private final Rectangle area;
  private final BitSet[] columns;

  InkMap(Viewport view) {
    this.view = view;
    area = view.area().getBounds();
    columns = new BitSet[Math.max(0, area.width)];
    Arrays.setAll(columns, x -> new BitSet());
  }

  /** Fills and markers are left out, since text can be read on them. */
  void add(Layer layer) {
    switch (layer.kind()) {
      case LINE, DASHED, AREA -> addCurve(layer.column(0), layer.column(1));
      case STICKS -> addSticks(layer.column(0), layer.column(1));
      case POINTS, ERROR_BARS, LABELS -> addDots(layer.column(0), layer.column(1));
      case HEAT_MAP, LOG_HEAT_MAP -> addImage(layer.column(0), layer.column(1));
      default -> {}
    }
  }

  /** A line with an end that is NaN covers nothing. */
  private void addSegment(Line2D line) {
    double left = Math.min(line.getX1(), line.getX2());
    double right = Math.max(line.getX1(), line.getX2());
    if (right - left < 1) {
      cover(left, right, line.getY1(), line.getY2());
      return;
    }
    double slope = (line.getY2() - line.getY1()) / (line.getX2() - line.getX1());
    for (double x = Math.max(left, area.x); x < Math.min(right, area.getMaxX()); x++) {
      double y = line.getY1() + slope * (x - line.getX1());
      cover(x, x, y, y + slope * Math.min(1, right - x));
    }
  }

  /** The box must lie within the data area. */
  boolean isClear(Rectangle box) {
    for (int x = box.x; x < box.x + box.width; x++) {
      int inked = columns[x - area.x].nextSetBit(box.y - area.y);
      if (inked >= 0 && area.y + inked < box.y + box.height) {
        return false;
      }
    }
    return true;
  }

  private void addCurve(double[] x, double[] y) {
    for (int i = 1; i < x.length; i++) {
      addSegment(new Line2D.Double(view.x(x[i - 1]), view.y(y[i - 1]), view.x(x[i]), view.y(y[i])));
    }
  }

  private void addSticks(double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      cover(view.x(x[i]) - 1, view.x(x[i]) + 1, view.yEnd(0), view.y(y[i]));
    }
  }

  private void addDots(double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      double px = view.x(x[i]);
      double py = view.y(y[i]);
      cover(px - DOT_RADIUS, px + DOT_RADIUS, py - DOT_RADIUS, py + DOT_RADIUS);
    }
  }

  private void addImage(double[] xEdges, double[] yEdges) {
    if (xEdges.length > 0) {
      double one = view.xEnd(xEdges[0]);
      double other = view.xEnd(xEdges[xEdges.length - 1]);
      cover(
          Math.min(one, other),
          Math.max(one, other),
          view.yEnd(yEdges[0]),
          view.yEnd(yEdges[yEdges.length - 1]));
    }
  }

  private void cover(double left, double right, double y1, double y2) {
    double top = Math.max(0, Math.min(y1, y2) - area.y);
    double bottom = Math.min(area.height, Math.max(y1, y2) - area.y);
    if (top <= bottom && left <= right) {
      for (int x = (int) Math.max(0, left - area.x);
          x <= right - area.x && x < columns.length;
          x++) {
        columns[x].set((int) top, (int) bottom + 1);
      }
    }
  }
}
