package org.winnow.nodes.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;

/** Copies the columns of a layer, keeping only as many rows as are worth drawing and storing. */
final class Thinning {
  /** Series up to this length are kept whole. */
  static final int MAX_POINTS = 16_384;

  private static final int SCATTER_GRID = 90;

  private Thinning() {}

  /** Keeps both ends and, per bucket of rows, each y column's least, greatest and first gap. */
  static double[][] extremes(double[]... xThenYs) {
    int length = commonLength(xThenYs);
    if (length <= MAX_POINTS) {
      return copy(xThenYs);
    }
    BitSet kept = new BitSet(length);
    kept.set(0);
    kept.set(length - 1);
    long buckets = MAX_POINTS / 2 / (xThenYs.length - 1);
    for (int column = 1; column < xThenYs.length; column++) {
      for (int bucket = 0; bucket < buckets; bucket++) {
        int from = (int) (bucket * (long) length / buckets);
        int to = (int) ((bucket + 1L) * length / buckets);
        markExtremes(xThenYs[column], from, to, kept);
      }
    }
    return select(xThenYs, kept);
  }

  /** Keeps an even sample, which shows density, and a point per grid cell, which shows outliers. */
  static double[][] scatter(double[]... xyThenOthers) {
    int length = commonLength(xyThenOthers);
    if (length <= MAX_POINTS) {
      return copy(xyThenOthers);
    }
    BitSet kept = new BitSet(length);
    double[] x = xyThenOthers[0];
    double[] y = xyThenOthers[1];
    DoubleSummaryStatistics xRange = finiteRange(x);
    DoubleSummaryStatistics yRange = finiteRange(y);
    BitSet occupied = new BitSet();
    for (int i = 0; i < length; i++) {
      if (Double.isFinite(x[i]) && Double.isFinite(y[i])) {
        int cell = cell(x[i], xRange) * SCATTER_GRID + cell(y[i], yRange);
        kept.set(i, !occupied.get(cell));
        occupied.set(cell);
      }
    }
    // Golden-ratio steps are even, yet cannot fall into step with periodic data.
    for (int i = 0; i < MAX_POINTS / 2; i++) {
      kept.set((int) (i * 0.6180339887498949 % 1 * length));
    }
    return select(xyThenOthers, kept);
  }

  static void requireLength(double[] column, int length) {
    if (column.length != length) {
      throw new IllegalArgumentException(
          "A plot layer needs " + length + " values here, but got " + column.length);
    }
  }

  private static void markExtremes(double[] y, int from, int to, BitSet kept) {
    int least = -1;
    int greatest = -1;
    int gap = -1;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      double value = y[i];
      if (value >= low && value <= high) {
        continue;
      }
      if (!Double.isFinite(value)) {
        gap = gap < 0 ? i : gap;
        continue;
      }
      if (value < low) {
        low = value;
        least = i;
      }
      if (value > high) {
        high = value;
        greatest = i;
      }
    }
    if (least >= 0) {
      kept.set(least);
      kept.set(greatest);
    }
    if (gap >= 0) {
      kept.set(gap);
    }
  }

  private static DoubleSummaryStatistics finiteRange(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
  }

  private static int cell(double value, DoubleSummaryStatistics range) {
    double fraction = (value - range.getMin()) / (range.getMax() - range.getMin());
    return Math.min(SCATTER_GRID - 1, (int) (fraction * SCATTER_GRID));
  }

  private static int commonLength(double[][] columns) {
    for (double[] column : columns) {
      requireLength(column, columns[0].length);
    }
    return columns[0].length;
  }

  private static double[][] copy(double[][] columns) {
    return Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
  }

  private static double[][] select(double[][] columns, BitSet rows) {
    double[][] selected = new double[columns.length][rows.cardinality()];
    int next = 0;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      for (int column = 0; column < columns.length; column++) {
        selected[column][next] = columns[column][row];
      }
      next++;
    }
    return selected;
  }
}
