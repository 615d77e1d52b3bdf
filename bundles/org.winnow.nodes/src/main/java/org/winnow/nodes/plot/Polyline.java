package org.winnow.nodes.plot;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Builds a path through pixel coordinates, broken at gaps. Points within one pixel column collapse
 * to its first, lowest, highest and last, which looks the same and draws many times faster.
 */
final class Polyline {

  private final Path2D path = new Path2D.Float();
  private final @Nullable Consumer<Rectangle2D> bars;
  private final double lineWidth;
  private boolean penDown;
  private int inColumn;
  private double entryY;
  private double firstX;
  private double firstY;
  private double lastX;
  private double lastY;
  private double least;
  private double greatest;
  private double travel;

  /** One unbroken path between gaps, as a fill or a dash pattern needs. */
  Polyline() {
    this.bars = null;
    this.lineWidth = 0;
  }

  /** Hands over columns that noise fills solidly, since stroking them is what costs time. */
  Polyline(Consumer<Rectangle2D> bars, double lineWidth) {
    this.bars = bars;
    this.lineWidth = lineWidth;
  }

  void add(double x, double y) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      finishColumn();
      penDown = false;
      return;
    }
    if (inColumn == 0 || Math.floor(x) != Math.floor(firstX)) {
      finishColumn();
      entryY = penDown && Math.abs(x - lastX) <= 1 ? lastY : Double.NaN;
      firstX = x;
      firstY = y;
      lastY = Double.isNaN(entryY) ? y : entryY;
      least = y;
      greatest = y;
      travel = 0;
    }
    inColumn++;
    travel += Math.abs(y - lastY);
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
    // Without an adjacent column the entry is NaN, so the test fails and a line leads here.
    double top = Math.min(least, entryY);
    double height = Math.max(greatest, entryY) - top;
    if (bars != null && inColumn > 2 && travel >= 1.2 * height) {
      bars.accept(
          new Rectangle2D.Double(Math.floor(firstX), top - lineWidth / 2, 1, height + lineWidth));
      path.moveTo(lastX, lastY);
    } else if (inColumn > 0) {
      traceColumn();
    }
    inColumn = 0;
  }

  private void traceColumn() {
    if (!penDown) {
      path.moveTo(firstX, firstY);
      penDown = true;
    }
    // Even after a move: a point alone between gaps then shows as a dot.
    path.lineTo(firstX, firstY);
    if (inColumn > 2) {
      boolean rising = lastY > firstY;
      double one = rising ? least : greatest;
      double other = rising ? greatest : least;
      path.lineTo(one == firstY ? firstX : (firstX + lastX) / 2, one);
      path.lineTo(other == lastY ? lastX : (firstX + lastX) / 2, other);
    }
    if (inColumn > 1) {
      path.lineTo(lastX, lastY);
    }
  }
}
