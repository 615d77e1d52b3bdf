package org.winnow.core.fft;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Convolves blocks up to twice as fast as JTransforms, in loops that HotSpot vectorises.
 *
 * <p>A real polynomial modulo z^2M + 1 is a complex one modulo z^M - i, with its upper half as the
 * imaginary part. Laid out as a grid, that is transformed down the columns, twisted, transposed,
 * and transformed down the columns again. A product needs the frequencies in no particular order.
 */
final class GridFilter {
  private static final Plans<Plan> PLANS = new Plans<>(Plan::of);
  private static final int TILE = 8;

  private record Grid(double[][] re, double[][] im) {
    Grid(int rows, int columns) {
      this(new double[rows][columns], new double[rows][columns]);
    }
  }

  private record Plan(int rows, int columns, ColumnFft first, ColumnFft second, Grid twist) {
    static Plan of(int size) {
      int rows = 1 << (Integer.numberOfTrailingZeros(size / 2) / 2);
      int columns = size / 2 / rows;
      ColumnFft first = new ColumnFft(rows, Math.PI / 2);
      Grid twist = new Grid(rows, columns);
      for (int row = 0; row < rows; row++) {
        double step = first.rootAngle(row) / columns;
        Arrays.setAll(twist.re[row], column -> Math.cos(step * column));
        Arrays.setAll(twist.im[row], column -> Math.sin(step * column));
      }
      return new Plan(rows, columns, first, new ColumnFft(columns, 0), twist);
    }
  }

  private final Plan plan;
  private final Grid values;
  private final Grid spectrum;

  private GridFilter(Plan plan) {
    this.plan = plan;
    values = new Grid(plan.rows, plan.columns);
    spectrum = new Grid(plan.columns, plan.rows);
  }

  static Supplier<Consumer<double[]>> workers(double[] kernel, int size) {
    Plan plan = PLANS.ofSize(size);
    double[] scaled = new double[size];
    for (int i = 0; i < kernel.length; i++) {
      scaled[i] = kernel[i] * (2.0 / size);
    }
    Grid response = new GridFilter(plan).forward(scaled);
    return () -> {
      GridFilter filter = new GridFilter(plan);
      return block -> {
        multiply(filter.forward(block), response);
        filter.backward(block);
      };
    };
  }

  private Grid forward(double[] block) {
    int columns = plan.columns;
    for (int row = 0; row < plan.rows; row++) {
      System.arraycopy(block, row * columns, values.re[row], 0, columns);
      System.arraycopy(block, (plan.rows + row) * columns, values.im[row], 0, columns);
    }
    plan.first.forward(values.re, values.im);
    for (int row = 0; row < plan.rows; row++) {
      multiply(values, plan.twist, row, 1);
    }
    transpose(values.re, spectrum.re);
    transpose(values.im, spectrum.im);
    plan.second.forward(spectrum.re, spectrum.im);
    return spectrum;
  }

  private void backward(double[] block) {
    plan.second.backward(spectrum.re, spectrum.im);
    transpose(spectrum.re, values.re);
    transpose(spectrum.im, values.im);
    for (int row = 0; row < plan.rows; row++) {
      multiply(values, plan.twist, row, -1);
    }
    plan.first.backward(values.re, values.im);
    int columns = plan.columns;
    for (int row = 0; row < plan.rows; row++) {
      System.arraycopy(values.re[row], 0, block, row * columns, columns);
      System.arraycopy(values.im[row], 0, block, (plan.rows + row) * columns, columns);
    }
  }

  private static void multiply(Grid target, Grid factor) {
    for (int row = 0; row < target.re.length; row++) {
      multiply(target, factor, row, 1);
    }
  }

  /** A sign of -1 multiplies by the conjugate. */
  private static void multiply(Grid target, Grid factor, int row, double sign) {
    double[] re = target.re[row];
    double[] im = target.im[row];
    double[] cosines = factor.re[row];
    double[] sines = factor.im[row];
    for (int i = 0; i < re.length; i++) {
      double x = re[i];
      double y = im[i];
      double cosine = cosines[i];
      double sine = sign * sines[i];
      re[i] = x * cosine - y * sine;
      im[i] = x * sine + y * cosine;
    }
  }

  /** Eight rows at a time, which fill one cache line of each target row. */
  private static void transpose(double[][] source, double[][] target) {
    for (int row = 0; row < source.length; row += TILE) {
      double[] s0 = source[row];
      double[] s1 = source[row + 1];
      double[] s2 = source[row + 2];
      double[] s3 = source[row + 3];
      double[] s4 = source[row + 4];
      double[] s5 = source[row + 5];
      double[] s6 = source[row + 6];
      double[] s7 = source[row + 7];
      for (int column = 0; column < target.length; column++) {
        double[] line = target[column];
        line[row + 7] = s7[column];
        line[row + 6] = s6[column];
        line[row + 5] = s5[column];
        line[row + 4] = s4[column];
        line[row + 3] = s3[column];
        line[row + 2] = s2[column];
        line[row + 1] = s1[column];
        line[row] = s0[column];
      }
    }
  }
}
