package org.winnow.nodes.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.nodes.plot.Layer.Kind;

/**
 * An immutable pair of axes and the layers drawn on them, later ones on top. Every method returns a
 * new panel.
 *
 * <p>A layer's name goes into the legend, once; an empty name stays out. Arrays are copied, and
 * long ones thinned so that extremes survive. Values that are NaN or infinite, or not positive on a
 * log axis, are gaps.
 */
public final class Panel {
  private final String title;
  private final Axis xAxis;
  private final Axis yAxis;
  private final double height;
  private final List<Layer> layers;

  Panel(String title, Axis xAxis, Axis yAxis, double height, List<Layer> layers) {
    if (!(height > 0 && Double.isFinite(height))) {
      throw new IllegalArgumentException("A panel's height must be positive, not " + height);
    }
    this.title = title;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    this.height = height;
    this.layers = List.copyOf(layers);
  }

  /** An empty panel. The title may be empty. */
  public static Panel of(String title) {
    return new Panel(title, Axis.AUTOMATIC, Axis.AUTOMATIC, 1, List.of());
  }

  /** Labels the x axis. Panels of a page with the same x label and range zoom together. */
  public Panel x(String label) {
    return withAxes(xAxis.labelled(label), yAxis);
  }

  /** Labels the y axis. */
  public Panel y(String label) {
    return withAxes(xAxis, yAxis.labelled(label));
  }

  /** Makes the x axis logarithmic. */
  public Panel logX() {
    return withAxes(xAxis.logarithmic(), yAxis);
  }

  /** Makes the y axis logarithmic. */
  public Panel logY() {
    return withAxes(xAxis, yAxis.logarithmic());
  }

  /** Lets x fall from left to right, as is usual for wavenumbers. */
  public Panel reverseX() {
    return withAxes(xAxis.descending(), yAxis);
  }

  /** Fixes the x range; NaN leaves that end automatic. The y range follows what is in view. */
  public Panel xRange(double from, double to) {
    return withAxes(xAxis.limited(from, to), yAxis);
  }

  /** Fixes the y range; NaN leaves that end automatic. */
  public Panel yRange(double from, double to) {
    return withAxes(xAxis, yAxis.limited(from, to));
  }

  /** Sets the height of the panel's row relative to the other rows; the default is 1. */
  public Panel height(double relative) {
    return new Panel(title, xAxis, yAxis, relative, layers);
  }

  /** A line through the points. */
  public Panel line(String name, Ink ink, double[] x, double[] y) {
    return with(Layer.of(Kind.LINE, name, ink, Thinning.extremes(x, y)));
  }

  /** A line against the sample number, from 0. */
  public Panel line(String name, Ink ink, double[] y) {
    return line(name, ink, IntStream.range(0, y.length).asDoubleStream().toArray(), y);
  }

  /** A dashed line through the points. */
  public Panel dashed(String name, Ink ink, double[] x, double[] y) {
    return with(Layer.of(Kind.DASHED, name, ink, Thinning.extremes(x, y)));
  }

  /** A staircase; {@code bins} holds their centres, or their edges (one more than values). */
  public Panel steps(String name, Ink ink, double[] bins, double[] values) {
    return with(Layer.of(Kind.LINE, name, ink, Bins.staircase(bins, values)));
  }

  /** A filled staircase; {@code bins} holds their centres or their edges. */
  public Panel histogram(String name, Ink ink, double[] bins, double[] values) {
    return with(Layer.of(Kind.AREA, name, ink, Bins.staircase(bins, values)));
  }

  /** Dots, which shrink as they grow in number. */
  public Panel points(String name, Ink ink, double[] x, double[] y) {
    return with(Layer.of(Kind.POINTS, name, ink, Thinning.scatter(x, y)));
  }

  /** Dots with vertical bars; {@code low} and {@code high} are the ends, not their distances. */
  public Panel errorBars(
      String name, Ink ink, double[] x, double[] y, double[] low, double[] high) {
    return with(Layer.of(Kind.ERROR_BARS, name, ink, Thinning.scatter(x, y, x, x, low, high)));
  }

  /** Dots with bars both ways; {@code x} and {@code y} each hold {values, low ends, high ends}. */
  public Panel errorBars(String name, Ink ink, double[][] x, double[][] y) {
    double[][] columns = Thinning.scatter(x[0], y[0], x[1], x[2], y[1], y[2]);
    return with(Layer.of(Kind.ERROR_BARS, name, ink, columns));
  }

  /** A translucent band between two curves. */
  public Panel band(String name, Ink ink, double[] x, double[] low, double[] high) {
    return with(Layer.of(Kind.BAND, name, ink, Thinning.extremes(x, low, high)));
  }

  /** Vertical lines from zero, as in a centroided mass spectrum. */
  public Panel sticks(String name, Ink ink, double[] x, double[] y) {
    return with(Layer.of(Kind.STICKS, name, ink, Thinning.extremes(x, y)));
  }

  /** One bar per category. The bars of several calls stand side by side. */
  public Panel bars(String name, Ink ink, List<String> categories, double[] values) {
    return with(withTexts(Kind.BARS, name, ink, categories, values));
  }

  /** One bar per category, on top of those of earlier calls. */
  public Panel stackedBars(String name, Ink ink, List<String> categories, double[] values) {
    return with(withTexts(Kind.STACKED_BARS, name, ink, categories, values));
  }

  /** One bar per bin (centres or edges), on top of those of earlier calls with the same bins. */
  public Panel stackedBars(String name, Ink ink, double[] bins, double[] values) {
    return with(Layer.of(Kind.STACKED_BINS, name, ink, Bins.merged(bins, values)));
  }

  /**
   * An image of {@code z[row][column]} with a colour bar called {@code name}. Columns lie along x
   * and rows along y; each axis holds bin centres or edges, evenly spaced or not.
   */
  public Panel heatMap(String name, double[] x, double[] y, double[][] z) {
    return with(Layer.of(Kind.HEAT_MAP, name, Ink.DATA, Bins.image(x, y, z)));
  }

  /** A {@link #heatMap} with a logarithmic colour bar. Cells that are not positive stay blank. */
  public Panel logHeatMap(String name, double[] x, double[] y, double[][] z) {
    return with(Layer.of(Kind.LOG_HEAT_MAP, name, Ink.DATA, Bins.image(x, y, z)));
  }

  /**
   * The lines where {@code z[row][column]}, sampled at x[column] and y[row], crosses the levels.
   */
  public Panel contours(
      String name, Ink ink, double[] x, double[] y, double[][] z, double... levels) {
    return with(Layer.of(Kind.LINE, name, ink, Contours.trace(x, y, z, levels)));
  }

  /** Dashed markers across the panel at each x. */
  public Panel verticalLine(String name, Ink ink, double... x) {
    return with(Layer.of(Kind.VERTICAL_LINES, name, ink, Thinning.scatter(x, x)[0]));
  }

  /** Dashed markers across the panel at each y. */
  public Panel horizontalLine(String name, Ink ink, double... y) {
    return with(Layer.of(Kind.HORIZONTAL_LINES, name, ink, Thinning.scatter(y, y)[0]));
  }

  /** Shades a range of x. */
  public Panel span(String name, Ink ink, double from, double to) {
    return spans(name, ink, new double[] {from}, new double[] {to});
  }

  /** Shades several ranges of x. */
  public Panel spans(String name, Ink ink, double[] from, double[] to) {
    return with(Layer.of(Kind.SPANS, name, ink, Thinning.scatter(from, to)));
  }

  /**
   * Text just above a point, or on a line from it where that place is taken. Where there is no room
   * near, later labels are left out.
   */
  public Panel label(String text, double x, double y) {
    return with(
        withTexts(Kind.LABELS, "", Ink.TRUTH, List.of(text), new double[] {x}, new double[] {y}));
  }

  /** The panel's title. */
  public String title() {
    return title;
  }

  /** The names of the layers that have one, in drawing order and without repeats. */
  public List<String> layerNames() {
    return layers.stream().map(Layer::name).filter(name -> !name.isEmpty()).distinct().toList();
  }

  Axis xAxis() {
    return xAxis;
  }

  Axis yAxis() {
    return yAxis;
  }

  double relativeHeight() {
    return height;
  }

  List<Layer> layers() {
    return layers;
  }

  private Panel withAxes(Axis x, Axis y) {
    return new Panel(title, x, y, height, layers);
  }

  private Panel with(Layer layer) {
    List<Layer> all = new ArrayList<>(layers);
    all.add(layer);
    return new Panel(title, xAxis, yAxis, height, all);
  }

  private static Layer withTexts(
      Kind kind, String name, Ink ink, List<String> texts, double[]... columns) {
    List<double[]> copies = new ArrayList<>();
    for (double[] column : columns) {
      Thinning.requireLength(column, texts.size());
      copies.add(column.clone());
    }
    return new Layer(kind, name, ink, List.copyOf(copies), List.copyOf(texts));
  }
}
