package org.winnow.nodes.plot;

import java.awt.geom.Rectangle2D;
import org.jfree.data.Range;

/** Maps data to the pixels of a panel's data area at the present zoom. Gaps map to NaN. */
record Viewport(Rectangle2D area, Axis xAxis, Range xRange, Axis yAxis, Range yRange) {

  // Java2D misdraws or stalls on coordinates far outside the picture.
  private static final double MAX_OVERSHOOT = 1000;

  double x(double value) {
    double share = share(xAxis.position(value), xRange);
    return area.getMinX() + area.getWidth() * (xAxis.reversed() ? 1 - share : share);
  }

  double y(double value) {
    return area.getMaxY() - area.getHeight() * share(yAxis.position(value), yRange);
  }

  /** As {@link #x}, for the end of a shape: one that a log axis cannot show runs off the edge. */
  double xEnd(double value) {
    return x(xAxis.log() && value <= 0 ? Double.MIN_VALUE : value);
  }

  /** As {@link #y}, for the end of a shape. */
  double yEnd(double value) {
    return yAxis.log() && value <= 0 ? area.getMaxY() + 2 : y(value);
  }

  private static double share(double position, Range range) {
    double share = (position - range.getLowerBound()) / range.getLength();
    return Math.max(-MAX_OVERSHOOT, Math.min(MAX_OVERSHOOT, share));
  }
}
