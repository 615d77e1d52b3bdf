package org.winnow.nodes.plot;

import java.awt.geom.Path2D;

/**
 * Builds a path through pixel coordinates, broken at gaps. Points within one pixel column collapse
 * to its first, lowest, highest and last, which looks the same and draws many times faster.
 */
final class Polyline {
  private final Path2D path = new Path2D.Float();
  private boolean penDown;
  private int inColumn;
  private double firstX;
  private double lastX;
  private double lastY;
  private double least;
  private double greatest;

  void add(double x, double y) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      finishColumn();
      penDown = false;
      return;
    }
    if (inColumn == 0 || Math.floor(x) != Math.floor(firstX)) {
      finishColumn();
      if (!penDown) {
        path.moveTo(x, y);
      }
      // Even after a move: a point alone between gaps then shows as a dot.
      path.lineTo(x, y);
      penDown = true;
      firstX = x;
      least = y;
      greatest = y;
    }
    inColumn++;
    lastX = x;
    lastY = y;
    least = Math.min(least, y);
    greatest = Math.max(greatest, y);
  }

  Path2D path() {
    finishColumn();
    return path;
  }

  private void finishColumn() {
    if (inColumn > 2) {
      path.lineTo((firstX + lastX) / 2, least);
      path.lineTo((firstX + lastX) / 2, greatest);
    }
    if (inColumn > 1) {
      path.lineTo(lastX, lastY);
    }
    inColumn = 0;
  }
}
