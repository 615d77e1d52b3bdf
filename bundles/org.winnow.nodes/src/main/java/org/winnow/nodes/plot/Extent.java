package org.winnow.nodes.plot;

import org.jfree.data.Range;

/** Collects the positions that an axis must show, and chooses its range. */
final class Extent {
  /** Relative to their size, positions closer than this cannot be told apart by ticks. */
  private static final double RESOLUTION = 1e-13;

  // Tails of fitted curves reach 1e-300, which would squeeze the data into a line.
  private static final double MAX_DECADES = 18;
  private static final double LIMIT = 1e300;

  private final Axis axis;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;
  private double lowMargin;
  private double highMargin;
  private boolean standsOnZero;

  Extent(Axis axis) {
    this.axis = axis;
  }

  /** Returns whether the extent grew. */
  boolean include(double... values) {
    double before = high - low;
    for (double value : values) {
      double position = axis.position(value);
      // NaN fails both tests.
      if (position < low || position > high) {
        double limited = Math.max(-LIMIT, Math.min(LIMIT, position));
        low = Math.min(low, limited);
        high = Math.max(high, limited);
      }
    }
    return high - low > before;
  }

  /** Leaves at least these shares of the range free at its ends. */
  void margins(double below, double above) {
    lowMargin = Math.max(lowMargin, below);
    highMargin = Math.max(highMargin, above);
  }

  /** For bars and sticks, which start at zero and should not float above the axis. */
  void standOnZero() {
    include(0);
    standsOnZero = !axis.log();
  }

  boolean isEmpty() {
    return low > high;
  }

  Range range() {
    double from = isEmpty() ? 0 : axis.log() ? Math.max(low, high - MAX_DECADES) : low;
    double to = isEmpty() ? 1 : high;
    double fixedFrom = axis.position(axis.from());
    double fixedTo = axis.position(axis.to());
    from = Double.isNaN(fixedFrom) ? from : fixedFrom;
    to = Double.isNaN(fixedTo) ? Math.max(from, to) : fixedTo;
    from = Math.min(from, to);
    double span = to - from;
    if (!isResolved(axis, from, to)) {
      double half = axis.log() || Math.abs(to) < 1e-280 ? 1 : Math.abs(to) / 10;
      return new Range(standsOnZero && from == 0 ? 0 : from - half, to + half);
    }
    boolean flushBelow = !Double.isNaN(fixedFrom) || (standsOnZero && from == 0);
    return new Range(
        flushBelow ? from : from - lowMargin * span,
        Double.isNaN(fixedTo) ? to + highMargin * span : to);
  }

  /** Whether ticks can tell the two positions apart. */
  static boolean isResolved(Axis axis, double from, double to) {
    double size = Math.max(Math.abs(from), Math.abs(to));
    if (axis.log()) {
      // Values near 1 have tiny logarithms, but no more digits than any others.
      return to - from > RESOLUTION * Math.max(1, size) && (size < 300 || to - from >= 1);
    }
    return to - from > Math.max(1 / LIMIT, RESOLUTION * size);
  }
}
