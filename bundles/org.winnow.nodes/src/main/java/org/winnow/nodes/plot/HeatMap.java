package org.winnow.nodes.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;

/** The colours of a heat-map layer, its image and its colour bar. */
final class HeatMap implements PaintScale {
  /** Even steps along the viridis map (van der Walt and Smith, CC0). */
  private static final int[] VIRIDIS = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  private static final double MAX_DECADES = 8;

  private final Layer layer;
  private final Axis axis;
  private final Range range;

  HeatMap(Layer layer) {
    this.layer = layer;
    Axis linear = Axis.AUTOMATIC.labelled(layer.name());
    axis = layer.kind() == Layer.Kind.LOG_HEAT_MAP ? linear.logarithmic() : linear;
    Extent extent = new Extent(axis);
    extent.include(layer.column(2));
    Range all = extent.range();
    double top = all.getUpperBound();
    range = axis.log() && all.getLength() > MAX_DECADES ? new Range(top - MAX_DECADES, top) : all;
  }

  @Override
  public double getLowerBound() {
    return range.getLowerBound();
  }

  @Override
  public double getUpperBound() {
    return range.getUpperBound();
  }

  @Override
  public Paint getPaint(double position) {
    return new Color(argb(position));
  }

  PaintScaleLegend colourBar(double bottomMargin) {
    PaintScaleLegend bar = new PaintScaleLegend(this, new ChartAxis(axis, range, List.of()));
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setStripWidth(14);
    bar.setMargin(6, 0, bottomMargin, 4);
    return bar;
  }

  /** Where several cells share a pixel the strongest shows, so that thin lines survive. */
  void paint(Graphics2D g, Viewport view) {
    Rectangle pixels = view.area().getBounds();
    if (pixels.isEmpty() || layer.column(2).length == 0) {
      return;
    }
    int[][] columns = cellsPerPixel(layer.column(0), x -> view.xEnd(x) - pixels.x, pixels.width);
    int[][] rows = cellsPerPixel(layer.column(1), y -> view.yEnd(y) - pixels.y, pixels.height);
    int[] colours = new int[pixels.width * pixels.height];
    double[] cells = layer.column(2);
    int stride = layer.column(0).length - 1;
    for (int y = 0; y < pixels.height; y++) {
      if (y > 0 && Arrays.equals(rows[y], rows[y - 1])) {
        System.arraycopy(colours, (y - 1) * pixels.width, colours, y * pixels.width, pixels.width);
        continue;
      }
      for (int x = 0; x < pixels.width; x++) {
        double value = Double.NaN;
        for (int row = rows[y][0]; row < rows[y][1]; row++) {
          for (int column = columns[x][0]; column < columns[x][1]; column++) {
            value = Bins.stronger(value, cells[row * stride + column]);
          }
        }
        colours[y * pixels.width + x] = argb(axis.position(value));
      }
    }
    BufferedImage image =
        new BufferedImage(pixels.width, pixels.height, BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, pixels.width, pixels.height, colours);
    g.drawImage(image, pixels.x, pixels.y, null);
  }

  /** For each pixel, the first cell in it and the one after the last. */
  private static int[][] cellsPerPixel(double[] edges, DoubleUnaryOperator toPixel, int length) {
    int[][] cells = new int[length][2];
    for (int cell = 0; cell < edges.length - 1; cell++) {
      double one = toPixel.applyAsDouble(edges[cell]);
      double other = toPixel.applyAsDouble(edges[cell + 1]);
      if (Double.isNaN(one + other)) {
        continue;
      }
      long first = Math.round(Math.min(one, other));
      long end = Math.min(length, Math.max(first + 1, Math.round(Math.max(one, other))));
      for (int pixel = (int) Math.max(0, first); pixel < end; pixel++) {
        if (cells[pixel][1] == 0) {
          cells[pixel][0] = cell;
        }
        cells[pixel][1] = cell + 1;
      }
    }
    return cells;
  }

  private int argb(double position) {
    if (Double.isNaN(position)) {
      return 0;
    }
    double share = (range.constrain(position) - range.getLowerBound()) / range.getLength();
    double stop = share * (VIRIDIS.length - 1);
    int below = Math.min(VIRIDIS.length - 2, (int) stop);
    int argb = 0xFF000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = VIRIDIS[below] >> shift & 0xFF;
      int to = VIRIDIS[below + 1] >> shift & 0xFF;
      argb |= (int) Math.round(from + (stop - below) * (to - from)) << shift;
    }
    return argb;
  }
}
