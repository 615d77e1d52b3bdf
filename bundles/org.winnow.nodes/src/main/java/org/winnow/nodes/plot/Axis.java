package org.winnow.nodes.plot;

/** One axis of a panel. A limit that is not finite follows the data. */
record Axis(String label, boolean log, boolean reversed, double from, double to) {

  static final Axis AUTOMATIC = new Axis("", false, false, Double.NaN, Double.NaN);

  Axis labelled(String text) {
    return new Axis(text, log, reversed, from, to);
  }

  Axis logarithmic() {
    return new Axis(label, true, reversed, from, to);
  }

  Axis descending() {
    return new Axis(label, log, true, from, to);
  }

  Axis limited(double one, double other) {
    return one > other
        ? new Axis(label, log, reversed, other, one)
        : new Axis(label, log, reversed, one, other);
  }

  /** Where a value lies along the axis; NaN if it cannot be shown. */
  double position(double value) {
    double position = log ? Math.log10(value) : value;
    return Double.isFinite(position) ? position : Double.NaN;
  }
}
