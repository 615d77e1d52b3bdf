package org.winnow.core.events;

import java.util.List;
import org.winnow.core.Monitor;
import org.winnow.core.Parallel;

/**
 * The known noise plus an estimate of the real rate alone. One {@link PoolTree} gives a rate that
 * is constant in blocks; the mean over shifted trees turns those boxes into tapered kernels.
 */
final class AdaptiveDensity {
  private static final int MAX_TREES = 16;
  private static final int MIN_TREES = 2;

  /** Larger grids get fewer trees, which bounds the time and memory. */
  private static final int BINS_IN_ALL_TREES = 1 << 20;

  private AdaptiveDensity() {}

  static Density estimate(Grid grid, double[] counts, double[] noise, Monitor monitor) {
    float[] pilot = new PoolTree(grid, counts, noise, null, 0, monitor).estimate().rates();
    int trees = Math.max(MIN_TREES, Math.min(MAX_TREES, BINS_IN_ALL_TREES / counts.length));
    List<PoolTree.Estimate> estimates =
        Parallel.map(
            monitor,
            trees,
            tree -> new PoolTree(grid, counts, noise, pilot, tree, monitor).estimate());
    double[] values = new double[counts.length];
    double[] widths = new double[counts.length];
    for (PoolTree.Estimate estimate : estimates) {
      float[] rates = estimate.rates();
      float[] sizes = estimate.sizes();
      for (int bin = 0; bin < values.length; bin++) {
        values[bin] += rates[bin];
        widths[bin] += sizes[bin];
      }
    }
    boolean planar = grid.rows() > 1 && grid.columns() > 1;
    double share = 1.0 / trees;
    for (int bin = 0; bin < values.length; bin++) {
      values[bin] = Double.isNaN(noise[bin]) ? 0 : noise[bin] + values[bin] * share;
      widths[bin] = planar ? Math.sqrt(widths[bin] * share) : widths[bin] * share;
    }
    return new Density(values, widths);
  }
}
