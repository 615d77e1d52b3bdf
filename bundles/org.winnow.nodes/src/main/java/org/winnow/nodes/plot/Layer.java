package org.winnow.nodes.plot;

import java.util.List;

/** One thing drawn in a panel. Its kind says what the columns and texts hold. */
record Layer(Kind kind, String name, Ink ink, List<double[]> columns, List<String> texts) {

  /** Stored by name in saved workflows. */
  enum Kind {
    /** x, y. */
    LINE(2),
    /** x, y. */
    DASHED(2),
    /** x, y of an outline that is filled down to zero. */
    AREA(2),
    /** x, y. */
    POINTS(2),
    /** x, y, x low, x high, y low, y high. */
    ERROR_BARS(6),
    /** x, low, high. */
    BAND(3),
    /** x, y. */
    STICKS(2),
    /** Values; the texts are their categories. */
    BARS(1),
    /** Values; the texts are their categories. */
    STACKED_BARS(1),
    /** Bin edges, values. */
    STACKED_BINS(2),
    /** Ascending x edges, ascending y edges, values row by row. */
    HEAT_MAP(3),
    /** As {@link #HEAT_MAP}, coloured by the logarithm. */
    LOG_HEAT_MAP(3),
    /** x. */
    VERTICAL_LINES(1),
    /** y. */
    HORIZONTAL_LINES(1),
    /** From, to. */
    SPANS(2),
    /** x, y; one text each. */
    LABELS(2);

    private final int columnCount;

    Kind(int columnCount) {
      this.columnCount = columnCount;
    }
  }

  Layer {
    if (columns.size() != kind.columnCount) {
      throw new IllegalArgumentException(kind + " cannot have " + columns.size() + " columns");
    }
  }

  /** Takes the arrays over: the caller must not keep them. */
  static Layer of(Kind kind, String name, Ink ink, double[]... columns) {
    return new Layer(kind, name, ink, List.of(columns), List.of());
  }

  double[] column(int index) {
    return columns.get(index);
  }

  boolean isHeatMap() {
    return kind == Kind.HEAT_MAP || kind == Kind.LOG_HEAT_MAP;
  }
}
