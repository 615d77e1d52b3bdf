package org.winnow.nodes.plot;

import java.util.Arrays;

/** Turns binned values, given at centres or between edges, into the columns of a layer. */
final class Bins {
  private static final int MAX_IMAGE_CELLS = 1 << 18;
  private static final int MAX_BARS = 2048;

  private Bins() {}

  /** The x and y of the outline of the bins. */
  static double[][] staircase(double[] bins, double[] values) {
    double[] edges = edges(bins, values.length);
    if (values.length > Thinning.MAX_POINTS) {
      double[] centres = new double[values.length];
      Arrays.setAll(centres, i -> (edges[i] + edges[i + 1]) / 2);
      return Thinning.extremes(centres, values);
    }
    double[][] outline = new double[2][2 * values.length];
    Arrays.setAll(outline[0], i -> edges[(i + 1) / 2]);
    Arrays.setAll(outline[1], i -> values[i / 2]);
    return outline;
  }

  /** Edges and values. Too many bins are averaged in runs, which keeps a stack's parts additive. */
  static double[][] merged(double[] bins, double[] values) {
    int run = Math.max(1, ceilDiv(values.length, MAX_BARS));
    double[] means = new double[ceilDiv(values.length, run)];
    Arrays.setAll(
        means,
        i ->
            Arrays.stream(values, i * run, Math.min(values.length, (i + 1) * run))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    return new double[][] {everyNth(edges(bins, values.length), run), means};
  }

  /** Ascending x and y edges, and cells row by row. Merged cells keep their largest magnitude. */
  static double[][] image(double[] x, double[] y, double[][] z) {
    int rows = z.length;
    if (rows == 0 || z[0].length == 0) {
      return new double[3][0];
    }
    int columns = z[0].length;
    double[] xEdges = edges(x, columns);
    double[] yEdges = edges(y, rows);
    boolean flipX = makeAscending(xEdges);
    boolean flipY = makeAscending(yEdges);
    int xRun = 1;
    int yRun = 1;
    while ((long) ceilDiv(columns, xRun) * ceilDiv(rows, yRun) > MAX_IMAGE_CELLS) {
      if (columns / xRun > rows / yRun) {
        xRun++;
      } else {
        yRun++;
      }
    }
    int width = ceilDiv(columns, xRun);
    double[] cells = new double[width * ceilDiv(rows, yRun)];
    Arrays.fill(cells, Double.NaN);
    for (int row = 0; row < rows; row++) {
      double[] values = z[flipY ? rows - 1 - row : row];
      Thinning.requireLength(values, columns);
      for (int column = 0; column < columns; column++) {
        int cell = row / yRun * width + column / xRun;
        cells[cell] = stronger(cells[cell], values[flipX ? columns - 1 - column : column]);
      }
    }
    return new double[][] {everyNth(xEdges, xRun), everyNth(yEdges, yRun), cells};
  }

  /** The value of larger magnitude; a candidate that is not finite never wins. */
  static double stronger(double held, double candidate) {
    boolean wins = Double.isNaN(held) || Math.abs(candidate) > Math.abs(held);
    return wins && Double.isFinite(candidate) ? candidate : held;
  }

  private static double[] edges(double[] bins, int count) {
    if (bins.length == count + 1) {
      return bins.clone();
    }
    Thinning.requireLength(bins, count);
    if (count < 2) {
      return count == 0 ? new double[] {Double.NaN} : new double[] {bins[0] - 0.5, bins[0] + 0.5};
    }
    double[] edges = new double[count + 1];
    for (int i = 1; i < count; i++) {
      edges[i] = (bins[i - 1] + bins[i]) / 2;
    }
    edges[0] = 2 * bins[0] - edges[1];
    edges[count] = 2 * bins[count - 1] - edges[count - 1];
    if (bins[0] > 0 && bins[1] > 3 * bins[0]) {
      // Steeply growing centres are log-spaced, and their first edge must stay positive.
      edges[0] = bins[0] * bins[0] / edges[1];
    }
    return edges;
  }

  private static boolean makeAscending(double[] edges) {
    boolean descending = edges[0] > edges[edges.length - 1];
    if (descending) {
      double[] original = edges.clone();
      Arrays.setAll(edges, i -> original[original.length - 1 - i]);
    }
    return descending;
  }

  private static double[] everyNth(double[] edges, int run) {
    double[] kept = new double[ceilDiv(edges.length - 1, run) + 1];
    Arrays.setAll(kept, i -> edges[Math.min(edges.length - 1, i * run)]);
    return kept;
  }

  private static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }
}
