package org.winnow.core.events;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.winnow.core.Monitor;

/** Equation 8 with a width for each bin. Bins of one width share a kernel, and perhaps an FFT. */
final class VaryingKernels {
  /** Past this many kernel values, widths are rounded so that more bins share one. */
  private static final double EXACT_WORK = 1e8;

  private static final double LOG_ROUNDING_STEP = Math.log(1.1);
  private static final int CONVOLUTION_WORK_PER_BIN = 100;

  private final Grid grid;
  private final double[] counts;
  private final double[] noise;
  private final double[] widths;
  private final double[] exists;
  private final double[] density;

  VaryingKernels(Grid grid, double[] counts, double[] noise, double[] widths) {
    this.grid = grid;
    this.counts = counts;
    this.noise = noise;
    this.widths = widths;
    exists = Arrays.stream(noise).map(value -> Double.isNaN(value) ? 0 : 1).toArray();
    density = new double[counts.length];
  }

  /** Each event becomes a normalised kernel of its own bin's width. */
  double[] spread(Monitor monitor) {
    forEachWidth(bin -> counts[bin] > 0, this::spreadEach, this::spreadTogether, monitor);
    Arrays.setAll(density, bin -> density[bin] * exists[bin]);
    return density;
  }

  /** Each bin sums the events under a kernel of its own width; the whole is scaled to N. */
  double[] gather(Monitor monitor) {
    forEachWidth(bin -> exists[bin] > 0, this::gatherEach, this::gatherTogether, monitor);
    double scale = Density.total(counts) / Math.max(Double.MIN_NORMAL, Density.total(density));
    Arrays.setAll(density, bin -> density[bin] * scale);
    return density;
  }

  private void spreadEach(GaussianKernel kernel, int[] bins) {
    for (int bin : bins) {
      kernel.addAround(bin, counts[bin] / kernel.sumAround(bin, exists), density);
    }
  }

  private void spreadTogether(GaussianKernel kernel, int[] bins) {
    double[] chosen = new double[counts.length];
    for (int bin : bins) {
      chosen[bin] = counts[bin];
    }
    double[] spread = kernel.spread(chosen, noise);
    Arrays.setAll(density, bin -> density[bin] + spread[bin]);
  }

  private void gatherEach(GaussianKernel kernel, int[] bins) {
    for (int bin : bins) {
      density[bin] = kernel.sumAround(bin, counts);
    }
  }

  private void gatherTogether(GaussianKernel kernel, int[] bins) {
    double[] sums = kernel.convolve(counts);
    for (int bin : bins) {
      density[bin] = Math.max(0, sums[bin]);
    }
  }

  private void forEachWidth(
      IntPredicate wanted,
      BiConsumer<GaussianKernel, int[]> each,
      BiConsumer<GaussianKernel, int[]> together,
      Monitor monitor) {
    int[] bins = IntStream.range(0, counts.length).filter(wanted).toArray();
    boolean exact = Arrays.stream(bins).mapToDouble(bin -> work(widths[bin])).sum() <= EXACT_WORK;
    Map<Double, IntStream.Builder> byWidth = new TreeMap<>();
    for (int bin : bins) {
      byWidth
          .computeIfAbsent(exact ? widths[bin] : rounded(widths[bin]), key -> IntStream.builder())
          .add(bin);
    }
    byWidth.forEach(
        (width, members) -> {
          monitor.checkCancelled();
          int[] sharing = members.build().toArray();
          boolean few = sharing.length * work(width) / CONVOLUTION_WORK_PER_BIN < counts.length;
          (few ? each : together).accept(new GaussianKernel(grid, width, width), sharing);
        });
  }

  private static double rounded(double width) {
    return Math.exp(LOG_ROUNDING_STEP * Math.rint(Math.log(width) / LOG_ROUNDING_STEP));
  }

  private double work(double width) {
    double span = 1 + 2 * GaussianKernel.REACH * width;
    return Math.min(span, grid.rows()) * Math.min(span, grid.columns());
  }
}
