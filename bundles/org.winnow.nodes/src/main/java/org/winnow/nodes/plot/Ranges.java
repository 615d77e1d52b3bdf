package org.winnow.nodes.plot;

import org.jfree.data.Range;

/** The ranges of a panel's axes before any zoom, in axis positions. */
record Ranges(Range x, Range y, boolean empty) {

  static Ranges of(Panel panel, Bars bars) {
    Extent x = new Extent(panel.xAxis());
    panel.layers().forEach(layer -> includeX(layer, x));
    if (!bars.categories().isEmpty()) {
      x.include(-0.6, bars.categories().size() - 0.4);
    }
    Range xRange = x.range();
    Extent y = new Extent(panel.yAxis());
    for (Layer layer : panel.layers()) {
      includeY(layer, panel.xAxis(), xRange, y);
      for (Bars.Box box : bars.of(layer)) {
        y.include(box.top());
        y.standOnZero();
      }
    }
    if (panel.layers().stream().noneMatch(Layer::isHeatMap)) {
      y.margins(0.05, 0.05);
    }
    return new Ranges(xRange, y.range(), x.isEmpty() || y.isEmpty());
  }

  private static void includeX(Layer layer, Extent x) {
    switch (layer.kind()) {
      case BARS, STACKED_BARS, HORIZONTAL_LINES, SPANS -> {}
      case POINTS, STICKS, VERTICAL_LINES, LABELS, ERROR_BARS -> {
        boolean widened = x.include(layer.column(0));
        if (layer.kind() == Layer.Kind.ERROR_BARS) {
          widened |= x.include(layer.column(2)) | x.include(layer.column(3));
        }
        // Marks within a curve's range add no margin, so that stacked panels stay aligned.
        if (widened) {
          x.margins(0.03, 0.03);
        }
      }
      default -> x.include(layer.column(0));
    }
  }

  private static void includeY(Layer layer, Axis xAxis, Range xRange, Extent y) {
    int[] columns = {};
    switch (layer.kind()) {
      case LINE, DASHED, POINTS -> columns = new int[] {1};
      case AREA, STICKS -> {
        columns = new int[] {1};
        y.standOnZero();
      }
      case LABELS -> {
        columns = new int[] {1};
        y.margins(0, 0.12);
      }
      case ERROR_BARS -> columns = new int[] {1, 4, 5};
      case BAND -> columns = new int[] {1, 2};
      case HEAT_MAP, LOG_HEAT_MAP -> y.include(layer.column(1));
      case HORIZONTAL_LINES -> y.include(layer.column(0));
      default -> {}
    }
    double[] x = layer.column(0);
    for (int column : columns) {
      for (int i = 0; i < x.length; i++) {
        if (xRange.contains(xAxis.position(x[i]))) {
          y.include(layer.column(column)[i]);
        }
      }
    }
  }
}
