package org.winnow.nodes.plot;

import java.util.stream.DoubleStream;

/** Marching squares: contour lines as short segments with gaps between them. */
final class Contours {
  private static final int MAX_NODES_PER_AXIS = 256;

  private final DoubleStream.Builder xs = DoubleStream.builder();
  private final DoubleStream.Builder ys = DoubleStream.builder();

  private Contours() {}

  /** The x and y of the segments. */
  static double[][] trace(double[] x, double[] y, double[][] z, double[] levels) {
    Thinning.requireLength(y, z.length);
    for (double[] row : z) {
      Thinning.requireLength(row, x.length);
    }
    Contours contours = new Contours();
    int xStep = 1 + (x.length - 1) / MAX_NODES_PER_AXIS;
    int yStep = 1 + (y.length - 1) / MAX_NODES_PER_AXIS;
    for (int row = 0; row < y.length - 1; row += yStep) {
      int above = Math.min(y.length - 1, row + yStep);
      for (int column = 0; column < x.length - 1; column += xStep) {
        int right = Math.min(x.length - 1, column + xStep);
        double[] cornerX = {x[column], x[right], x[right], x[column]};
        double[] cornerY = {y[row], y[row], y[above], y[above]};
        double[] cornerZ = {z[row][column], z[row][right], z[above][right], z[above][column]};
        for (double level : levels) {
          contours.traceCell(cornerX, cornerY, cornerZ, level);
        }
      }
    }
    return new double[][] {contours.xs.build().toArray(), contours.ys.build().toArray()};
  }

  private void traceCell(double[] x, double[] y, double[] z, double level) {
    double centre = (z[0] + z[1] + z[2] + z[3]) / 4;
    if (!Double.isFinite(centre)) {
      return;
    }
    // At a saddle, the segments cut off the two corners that differ from the centre.
    int firstSide = (z[0] > level) == (centre > level) ? 0 : 3;
    int crossings = 0;
    for (int side = firstSide; side < firstSide + 4; side++) {
      int from = side % 4;
      int to = (side + 1) % 4;
      if ((z[from] > level) != (z[to] > level)) {
        double share = (level - z[from]) / (z[to] - z[from]);
        xs.add(x[from] + share * (x[to] - x[from]));
        ys.add(y[from] + share * (y[to] - y[from]));
        crossings++;
        if (crossings % 2 == 0) {
          xs.add(Double.NaN);
          ys.add(Double.NaN);
        }
      }
    }
  }
}
