package org.winnow.core.events;

import java.util.List;
import java.util.function.Function;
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

  /** The most by which a real rate is raised to hold events that no tree could place. */
  private static final double MAX_GAIN = 0.25;

  private AdaptiveDensity() {}

  static Density estimate(Grid grid, double[] counts, double[] noise, Monitor monitor) {
    float[] pilot = new PoolTree(grid, counts, noise, null, 0, monitor).estimate().rates();
    int trees = Math.max(MIN_TREES, Math.min(MAX_TREES, BINS_IN_ALL_TREES / counts.length));
    List<PoolTree.Estimate> estimates =
        Parallel.map(
            monitor,
            trees,
            tree -> new PoolTree(grid, counts, noise, pilot, tree, monitor).estimate());
    double[] values = mean(estimates, PoolTree.Estimate::rates);
    double[] widths = mean(estimates, PoolTree.Estimate::sizes);
    double gain = gain(counts, noise, values, widths);
    boolean planar = grid.rows() > 1 && grid.columns() > 1;
    for (int bin = 0; bin < values.length; bin++) {
      double rate = values[bin] * (1 + gain * pooledShare(widths[bin]));
      values[bin] = Double.isNaN(noise[bin]) ? 0 : noise[bin] + rate;
      widths[bin] = planar ? Math.sqrt(widths[bin]) : widths[bin];
    }
    return new Density(values, widths);
  }

  /**
   * A faint burst is seen by only some trees, and the others discount its events. This is the share
   * by which the pooled rates must rise to hold those again.
   */
  private static double gain(double[] counts, double[] noise, double[] rates, double[] sizes) {
    double unplaced = 0;
    double pooled = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      if (!Double.isNaN(noise[bin])) {
        unplaced += counts[bin] - noise[bin] - rates[bin];
        pooled += rates[bin] * pooledShare(sizes[bin]);
      }
    }
    return unplaced > 0 ? Math.min(MAX_GAIN, unplaced / pooled) : 0;
  }

  /**
   * How much of a rate comes from other bins. A spike has none, and so keeps its measured height.
   */
  private static double pooledShare(double size) {
    return 1 - 1 / size;
  }

  private static double[] mean(
      List<PoolTree.Estimate> estimates, Function<PoolTree.Estimate, float[]> part) {
    double[] mean = new double[part.apply(estimates.get(0)).length];
    for (PoolTree.Estimate estimate : estimates) {
      float[] values = part.apply(estimate);
      for (int bin = 0; bin < mean.length; bin++) {
        mean[bin] += values[bin];
      }
    }
    for (int bin = 0; bin < mean.length; bin++) {
      mean[bin] /= estimates.size();
    }
    return mean;
  }
}
