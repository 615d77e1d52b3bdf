package org.winnow.core.particles;

/** The loops of {@link DoubleSticks} on floats, whose sums are as precise as the values were. */
final class FloatSticks implements StickMatrix {
  private final float[][] rows;

  FloatSticks(float[][] rows) {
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
    // Most values are zeros, and each conversion to a double waits for the one before it.
    double ofNothing = (0 - zero) * factor;
    for (int bin = 0; bin < sums.length; bin++) {
      float value = rows[bin][column];
      sums[bin] += value == 0 ? ofNothing : (value - zero) * factor;
    }
  }

  @Override
  public Sums sums(int offset, int window) {
    float[] origin = rows[offset];
    float[] first = new float[origin.length];
    float[] squares = new float[origin.length];
    float[] last = new float[origin.length];
    float[] highest = origin.clone();
    for (int bin = 0; bin < window; bin++) {
      addWithSquares(rows[offset + bin], origin, first, squares);
      add(rows[rows.length - window + bin], origin, last);
    }
    for (int bin = offset; bin < rows.length; bin += 2) {
      raise(highest, rows[bin], rows[Math.min(bin + 1, rows.length - 1)]);
    }
    return new Sums(widen(first), widen(squares), widen(last), widen(highest));
  }

  private static void addWithSquares(float[] row, float[] origin, float[] sums, float[] squares) {
    for (int i = 0; i < sums.length; i++) {
      float value = row[i] - origin[i];
      sums[i] += value;
      squares[i] += value * value;
    }
  }

  private static void add(float[] row, float[] origin, float[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += row[i] - origin[i];
    }
  }

  private static void raise(float[] highest, float[] one, float[] other) {
    for (int i = 0; i < highest.length; i++) {
      highest[i] = Math.max(highest[i], Math.max(one[i], other[i])) + (one[i] + other[i]) * 0f;
    }
  }

  private static double[] widen(float[] values) {
    double[] wide = new double[values.length];
    for (int i = 0; i < wide.length; i++) {
      wide[i] = values[i];
    }
    return wide;
  }
}
