package org.winnow.core.events;

import java.util.Arrays;
import org.winnow.core.fft.Convolution;

/** The kernel exp(-(x/w)²) of equation 8, on a grid, with a width in bins for each axis. */
public final class GaussianKernel {
  /** In widths; the kernel has fallen to 1e-11 there. */
  static final double REACH = 5;

  private static final int MAX_DIRECT_REACH = 48;

  private final int rows;
  private final int columns;
  private final double[] along;
  private final double[] across;

  public GaussianKernel(Grid grid, double firstWidth, double secondWidth) {
    rows = grid.rows();
    columns = grid.columns();
    along = half(firstWidth, rows);
    across = half(secondWidth, columns);
  }

  /**
   * Spreads each count over the bins that exist, keeping its sum.
   *
   * @param support NaN where a bin does not exist
   */
  public double[] spread(double[] counts, double[] support) {
    double[] shares = new double[counts.length];
    Arrays.setAll(shares, bin -> Double.isNaN(support[bin]) ? 0 : 1);
    double[] norms = convolve(shares);
    Arrays.setAll(shares, bin -> counts[bin] == 0 ? 0 : counts[bin] / norms[bin]);
    double[] spread = convolve(shares);
    // The FFT's rounding can leave an empty bin slightly negative.
    Arrays.setAll(spread, bin -> Double.isNaN(support[bin]) ? 0 : Math.max(0, spread[bin]));
    return spread;
  }

  /** The kernel's sum over the values, around every bin. */
  public double[] convolve(double[] values) {
    double[] result = values.clone();
    for (int column = 0; column < columns && along.length > 1; column++) {
      convolveLine(result, column, columns, rows, along);
    }
    for (int row = 0; row < rows && across.length > 1; row++) {
      convolveLine(result, row * columns, 1, columns, across);
    }
    return result;
  }

  /** The kernel's sum over the values, around one bin. */
  double sumAround(int bin, double[] values) {
    int row = bin / columns;
    int column = bin % columns;
    double sum = 0;
    for (int i = from(row, along); i < to(row, along, rows); i++) {
      for (int j = from(column, across); j < to(column, across, columns); j++) {
        sum += along[Math.abs(i - row)] * across[Math.abs(j - column)] * values[i * columns + j];
      }
    }
    return sum;
  }

  void addAround(int bin, double height, double[] target) {
    int row = bin / columns;
    int column = bin % columns;
    for (int i = from(row, along); i < to(row, along, rows); i++) {
      for (int j = from(column, across); j < to(column, across, columns); j++) {
        target[i * columns + j] += height * along[Math.abs(i - row)] * across[Math.abs(j - column)];
      }
    }
  }

  private static int from(int centre, double[] half) {
    return Math.max(0, centre - half.length + 1);
  }

  private static int to(int centre, double[] half, int size) {
    return Math.min(size, centre + half.length);
  }

  private static double[] half(double width, int size) {
    double[] half = new double[1 + (int) Math.min(size - 1, REACH * width)];
    Arrays.setAll(half, i -> i == 0 ? 1 : Math.exp(-(i / width) * (i / width)));
    return half;
  }

  private static void convolveLine(double[] data, int start, int stride, int size, double[] half) {
    double[] line = new double[size];
    Arrays.setAll(line, i -> data[start + i * stride]);
    int reach = half.length - 1;
    if (reach > MAX_DIRECT_REACH) {
      double[] whole = new double[2 * reach + 1];
      Arrays.setAll(whole, i -> half[Math.abs(i - reach)]);
      double[] full = Convolution.full(line, whole);
      for (int i = 0; i < size; i++) {
        data[start + i * stride] = full[i + reach];
      }
      return;
    }
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = from(i, half); j < to(i, half, size); j++) {
        sum += half[Math.abs(j - i)] * line[j];
      }
      data[start + i * stride] = sum;
    }
  }
}
