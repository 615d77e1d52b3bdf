package org.winnow.core.events;

import org.jspecify.annotations.Nullable;
import org.winnow.core.Monitor;

/**
 * Estimates the real rate by pooling bins pairwise up a binary tree, for as long as their rates
 * agree. A pool that stands out is closed with its own rate, and the rest goes on without it, so a
 * spike neither leaks into its neighbours nor narrows their kernel. The work is linear in the bins.
 */
final class PoolTree {
  /** In standard errors, the least real rate that the weights of the last open bins assume. */
  private static final double LEAST_WEIGHTING_RATE = 3;

  /** Tree t is shifted by t times this many bins: odd, and even-handed at every scale. */
  private static final int FIRST_STRIDE = 0x9E3779B9;

  private static final int SECOND_STRIDE = 0x6A09E667;

  private static final int BINS_BETWEEN_CHECKS = 1 << 18;

  /** For each bin, its pool's real events per bin and number of bins. */
  record Estimate(float[] rates, float[] sizes) {}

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
    root.discountChance(pilot == null ? root.significance() : weightedSignificance(root));
    close(-rowShift, -columnShift, height, width, root);
    return new Estimate(rates, sizes);
  }

  /**
   * The surplus of the bins that are still open, in standard errors of the noise. Each counts by
   * its inverse variance, so that those with little noise can reveal a faint, even signal.
   */
  private double weightedSignificance(Pool root) {
    double rate = root.rateAtLeast(LEAST_WEIGHTING_RATE);
    double surplus = 0;
    double variance = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      if (sizes[bin] == 0 && !Double.isNaN(noise[bin])) {
        double weight = rate / (noise[bin] + rate);
        surplus += weight * (counts[bin] - noise[bin]);
        variance += weight * weight * noise[bin];
      }
    }
    return surplus / Math.sqrt(variance);
  }

  /** Gathers a block's open bins into the result, halving its longer side. */
  private void pool(int row, int column, int height, int width, Pool result, int depth) {
    if (row >= rows || column >= columns || row + height <= 0 || column + width <= 0) {
      result.clear();
      return;
    }
    if (height == 1 && width == 1) {
      load(row, column, result);
      return;
    }
    int halfHeight = height >= width ? height / 2 : height;
    int halfWidth = height >= width ? width : width / 2;
    int nextRow = row + height - halfHeight;
    int nextColumn = column + width - halfWidth;
    Pool other = spare[depth];
    // Half of all blocks are pairs, where a call for each bin would cost more than the work.
    if (halfHeight == 1 && halfWidth == 1 && (row | column) >= 0 && holds(nextRow, nextColumn)) {
      load(row, column, result);
      load(nextRow, nextColumn, other);
    } else {
      if ((long) height * width == BINS_BETWEEN_CHECKS) {
        monitor.checkCancelled();
      }
      pool(row, column, halfHeight, halfWidth, result, depth + 1);
      pool(nextRow, nextColumn, halfHeight, halfWidth, other, depth + 1);
    }
    if (result.differsFrom(other)) {
      if (result.standsOutFrom(other)) {
        close(row, column, halfHeight, halfWidth, result);
      } else {
        close(nextRow, nextColumn, halfHeight, halfWidth, other);
      }
    }
    result.add(other);
    if (pilot != null && result.isExcessive(counts.length)) {
      close(row, column, height, width, result);
    }
  }

  private boolean holds(int row, int column) {
    return row < rows && column < columns;
  }

  private void load(int row, int column, Pool pool) {
    int bin = row * columns + column;
    if (Double.isNaN(noise[bin])) {
      pool.clear();
      return;
    }
    pool.set(counts[bin], noise[bin], pilot == null ? 0 : pilot[bin], 1);
    if (pilot != null && pool.isExcessive(counts.length)) {
      close(row, column, 1, 1, pool);
    }
  }

  /** Gives the pool's rate to the bins of the block that have none yet, and empties it. */
  private void close(int row, int column, int height, int width, Pool pool) {
    if (pool.size() > 0) {
      float rate = (float) pool.rate();
      int left = Math.max(0, column);
      int right = Math.min(columns, column + width);
      int top = Math.max(0, row);
      int bottom = Math.min(rows, row + height);
      if (right - left == columns) {
        fill(top * columns, bottom * columns, rate, (float) pool.size());
      } else {
        for (int i = top; i < bottom; i++) {
          fill(i * columns + left, i * columns + right, rate, (float) pool.size());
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
