package org.winnow.core.particles;

/** Sticks in rows of doubles. Each loop over m/z here is one that HotSpot vectorises. */
final class DoubleSticks implements StickMatrix {
  private final double[][] rows;

  DoubleSticks(double[][] rows) {
    this.rows = rows;
  }

  @Override
  public int bins() {
    return rows.length;
  }

  @Override
  public double at(int bin, int column) {
    return rows[bin][column];
  }

  @Override
  public void addColumn(int column, double zero, double factor, double[] sums) {
    for (int bin = 0; bin < sums.length; bin++) {
      sums[bin] += (rows[bin][column] - zero) * factor;
    }
  }

  @Override
  public Sums sums(int offset, int window) {
    double[] origin = rows[offset];
    int width = origin.length;
    var sums = new Sums(new double[width], new double[width], new double[width], origin.clone());
    for (int bin = 0; bin < window; bin++) {
      addWithSquares(rows[offset + bin], origin, sums.first(), sums.firstSquares());
      add(rows[rows.length - window + bin], origin, sums.last());
    }
    for (int bin = offset; bin < rows.length; bin += 2) {
      raise(sums.highest(), rows[bin], rows[Math.min(bin + 1, rows.length - 1)]);
    }
    return sums;
  }

  private static void addWithSquares(
      double[] row, double[] origin, double[] sums, double[] squares) {
    for (int i = 0; i < sums.length; i++) {
      double value = row[i] - origin[i];
      sums[i] += value;
      squares[i] += value * value;
    }
  }

  private static void add(double[] row, double[] origin, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += row[i] - origin[i];
    }
  }

  /** The product with zero is NaN for an infinity of either sign, which marks the column. */
  private static void raise(double[] highest, double[] one, double[] other) {
    for (int i = 0; i < highest.length; i++) {
      highest[i] = Math.max(highest[i], Math.max(one[i], other[i])) + (one[i] + other[i]) * 0.0;
    }
  }
}
