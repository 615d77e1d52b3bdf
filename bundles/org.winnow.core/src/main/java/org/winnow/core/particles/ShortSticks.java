package org.winnow.core.particles;

/** Sticks in an array of 16-bit integers, one bin after another. */
final class ShortSticks implements StickMatrix {
  private final short[] values;
  private final int mask;
  private final int width;
  private final int bins;

  ShortSticks(short[] values, int bins, boolean signed) {
    this.values = values;
    this.bins = bins;
    mask = signed ? -1 : 0xFFFF;
    width = values.length / Math.max(1, bins);
  }

  @Override
  public int bins() {
    return bins;
  }

  @Override
  public double at(int bin, int column) {
    return values[bin * width + column] & mask;
  }

  @Override
  public void addColumn(int column, double zero, double factor, double[] sums) {
    for (int bin = 0; bin < sums.length; bin++) {
      sums[bin] += (at(bin, column) - zero) * factor;
    }
  }

  @Override
  public Sums sums(int offset, int window) {
    double[][] rows = new double[bins][width];
    for (int cell = 0; cell < bins * width; cell++) {
      rows[cell / width][cell % width] = values[cell] & mask;
    }
    return new DoubleSticks(rows).sums(offset, window);
  }
}
