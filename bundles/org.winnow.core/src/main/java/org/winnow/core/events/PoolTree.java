package org.winnow.core.events;

import org.jspecify.annotations.Nullable;
import org.winnow.core.Monitor;

/**
 * Estimates the real rate by pooling bins pairwise up a binary tree, for as long as their rates
 * agree. A pool that stands out is closed with its own rate, and the rest goes on without it, so a
 * spike neither leaks into its neighbours nor narrows their kernel. The work is linear in the bins.
 */
final class PoolTree {
  /** The squared number of standard errors at which two pools' rates differ. */
  private static final double DIFFERENT = 8;

  /** The Poisson deviance at which a pool exceeds the pilot estimate. */
  private static final double EXCESSIVE = 7;

  /** In standard errors. A rate of exactly 0 would call events noise where almost none is due. */
  private static final double LEAST_SIGNAL = 0.02;

  /** Tree t is shifted by t times this many bins: odd, and even-handed at every scale. */
  private static final int FIRST_STRIDE = 0x9E3779B9;

  private static final int SECOND_STRIDE = 0x6A09E667;

  private static final int BINS_BETWEEN_CHECKS = 1 << 18;

  /** For each bin, its pool's real events per bin and number of bins. */
  record Estimate(float[] rates, float[] sizes) {}

  /** The open bins under a node. A size of 0 means that none is left. */
  private static final class Pool {
    private double count;
    private double noise;
    private double pilot;
    private double size;

    void clear() {
      count = 0;
      noise = 0;
      pilot = 0;
      size = 0;
    }

    void add(Pool other) {
      count += other.count;
      noise += other.noise;
      pilot += other.pilot;
      size += other.size;
    }

    double rate() {
      return Math.max(count - noise, LEAST_SIGNAL * Math.sqrt(count)) / size;
    }

    /**
     * For the bins that never stood out, where a surplus may be only the noise's own scatter: it is
     * halved at two standard errors, and all but untouched from four.
     */
    void discountChance() {
      double signal = count - noise;
      if (signal > 0) {
        double doubt = 4 * noise / (signal * signal);
        count = noise + signal / (1 + doubt * doubt);
      }
    }

    /** One event is set aside, since in sparse data every occupied bin looks improbable. */
    boolean isExcessive() {
      double others = count - 1;
      double mean = noise + pilot;
      double excess = others - mean;
      return excess * Math.abs(excess) > EXCESSIVE * mean
          && 2 * (others * Math.log(others / mean) - excess) > EXCESSIVE;
    }

    /** The variances are the larger of those seen and expected, which is safe at low counts. */
    boolean differsFrom(Pool other) {
      double signal = count - noise;
      double otherSignal = other.count - other.noise;
      double difference = signal * other.size - otherSignal * size;
      double square = difference * difference;
      if (square <= DIFFERENT * (count * other.size * other.size + other.count * size * size)) {
        return false;
      }
      double common = Math.max(0, signal + otherSignal) / (size + other.size);
      double variance =
          Math.max(count, noise + common * size) * other.size * other.size
              + Math.max(other.count, other.noise + common * other.size) * size * size;
      return (signal > 0 || otherSignal > 0) && square > DIFFERENT * variance;
    }
  }

  private final int rows;
  private final int columns;
  private final double[] counts;
  private final double[] noise;
  private final float @Nullable [] pilot;
  private final Monitor monitor;
  private final int rowShift;
  private final int columnShift;
  private final float[] rates;
  private final float[] sizes;
  private final Pool[] spare = new Pool[2 * Integer.SIZE + 2];

  /**
   * @param pilot an earlier tree's rates. They are precise where they are wide, and so reveal
   *     clusters too small to differ from their neighbour.
   */
  PoolTree(
      Grid grid,
      double[] counts,
      double[] noise,
      float @Nullable [] pilot,
      int tree,
      Monitor monitor) {
    this.monitor = monitor;
    this.rows = grid.rows();
    this.columns = grid.columns();
    this.counts = counts;
    this.noise = noise;
    this.pilot = pilot;
    rowShift = tree * FIRST_STRIDE & (powerOfTwo(rows) - 1);
    columnShift = tree * SECOND_STRIDE & (powerOfTwo(columns) - 1);
    rates = new float[counts.length];
    sizes = new float[counts.length];
    for (int depth = 0; depth < spare.length; depth++) {
      spare[depth] = new Pool();
    }
  }

  Estimate estimate() {
    int height = powerOfTwo(rows + rowShift);
    int width = powerOfTwo(columns + columnShift);
    Pool root = new Pool();
    pool(-rowShift, -columnShift, height, width, root, 0);
    root.discountChance();
    close(-rowShift, -columnShift, height, width, root);
    return new Estimate(rates, sizes);
  }

  /** Gathers a block's open bins into the result, halving its longer side. */
  private void pool(int row, int column, int height, int width, Pool result, int depth) {
    if (row >= rows || column >= columns || row + height <= 0 || column + width <= 0) {
      result.clear();
      return;
    }
    if (height == 1 && width == 1) {
      load(row * columns + column, result);
    } else {
      int halfHeight = height >= width ? height / 2 : height;
      int halfWidth = height >= width ? width : width / 2;
      int nextRow = row + height - halfHeight;
      int nextColumn = column + width - halfWidth;
      if ((long) height * width == BINS_BETWEEN_CHECKS) {
        monitor.checkCancelled();
      }
      Pool other = spare[depth];
      pool(row, column, halfHeight, halfWidth, result, depth + 1);
      pool(nextRow, nextColumn, halfHeight, halfWidth, other, depth + 1);
      if (result.differsFrom(other)) {
        if (result.size == other.size ? result.rate() > other.rate() : result.size < other.size) {
          close(row, column, halfHeight, halfWidth, result);
        } else {
          close(nextRow, nextColumn, halfHeight, halfWidth, other);
        }
      }
      result.add(other);
    }
    if (pilot != null && result.isExcessive()) {
      close(row, column, height, width, result);
    }
  }

  private void load(int bin, Pool pool) {
    boolean exists = !Double.isNaN(noise[bin]);
    pool.count = counts[bin];
    pool.noise = exists ? noise[bin] : 0;
    pool.pilot = exists && pilot != null ? pilot[bin] : 0;
    pool.size = exists ? 1 : 0;
  }

  /** Gives the pool's rate to the bins of the block that have none yet, and empties it. */
  private void close(int row, int column, int height, int width, Pool pool) {
    if (pool.size > 0) {
      float rate = (float) pool.rate();
      int left = Math.max(0, column);
      int right = Math.min(columns, column + width);
      int top = Math.max(0, row);
      int bottom = Math.min(rows, row + height);
      if (right - left == columns) {
        fill(top * columns, bottom * columns, rate, (float) pool.size);
      } else {
        for (int i = top; i < bottom; i++) {
          fill(i * columns + left, i * columns + right, rate, (float) pool.size);
        }
      }
    }
    pool.clear();
  }

  private void fill(int from, int to, float rate, float size) {
    for (int bin = from; bin < to; bin++) {
      if (sizes[bin] == 0) {
        rates[bin] = rate;
        sizes[bin] = size;
      }
    }
  }

  private static int powerOfTwo(int atLeast) {
    return atLeast <= 1 ? 1 : Integer.highestOneBit(atLeast - 1) << 1;
  }
}
