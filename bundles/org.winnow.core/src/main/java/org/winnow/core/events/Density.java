package org.winnow.core.events;

import java.util.Arrays;
import org.winnow.core.Monitor;

/**
 * The estimate of f(x), the mean number of events in each bin. Equations are those of Gershman et
 * al., "Post-processing modeling and removal of background noise in space-based time-of-flight
 * sensors". Throughout, a bin whose noise is NaN does not exist, and its count must be 0.
 *
 * @param widths the kernel's width at each bin, in bins
 */
public record Density(double[] values, double[] widths) {
  /** Bounds equation 9, which divides by zero where the noise is a whole number. */
  private static final double LEAST_FRACTION = 0.1;

  public static Density estimate(
      Grid grid, double[] counts, double[] noise, Bandwidth bandwidth, Monitor monitor) {
    return switch (bandwidth.rule()) {
      case ADAPTIVE -> AdaptiveDensity.estimate(grid, counts, noise, monitor);
      case PUBLISHED -> {
        double[] widths = publishedWidths(grid, counts, noise);
        yield new Density(new VaryingKernels(grid, counts, noise, widths).spread(monitor), widths);
      }
      case AS_PRINTED -> {
        double[] widths = publishedWidths(grid, counts, noise);
        yield new Density(new VaryingKernels(grid, counts, noise, widths).gather(monitor), widths);
      }
      case SILVERMAN -> fixed(grid, counts, noise, silverman(grid, counts));
      case FIXED -> fixed(grid, counts, noise, bandwidth);
    };
  }

  /** Equation 7, at most 1. */
  public double[] noiseProbability(double[] noise) {
    double[] probability = new double[noise.length];
    for (int bin = 0; bin < noise.length; bin++) {
      double expected = noise[bin];
      probability[bin] = expected > 0 ? (values[bin] > expected ? expected / values[bin] : 1) : 0;
    }
    return probability;
  }

  /** The real events over the noise events, equation 5; NaN without noise. */
  public static double snr(double events, double noise) {
    return noise > 0 ? events / noise - 1 : Double.NaN;
  }

  /** The sum of the values that are not NaN. */
  public static double total(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += Double.isNaN(value) ? 0 : value;
    }
    return sum;
  }

  private static Density fixed(Grid grid, double[] counts, double[] noise, Bandwidth width) {
    double[] widths = new double[counts.length];
    Arrays.fill(
        widths, grid.columns() == 1 ? width.first() : Math.sqrt(width.first() * width.second()));
    return new Density(
        new GaussianKernel(grid, width.first(), width.second()).spread(counts, noise), widths);
  }

  /** Equation 9, in which 1 / (1 + SNR) is the noise's share of the events, by equation 5. */
  private static double[] publishedWidths(Grid grid, double[] counts, double[] noise) {
    double share = Math.min(1, total(noise) / Math.max(Double.MIN_NORMAL, total(counts)));
    double widest = Math.max(grid.rows(), grid.columns());
    double[] widths = new double[noise.length];
    for (int bin = 0; bin < noise.length; bin++) {
      double fraction = noise[bin] - Math.floor(noise[bin]);
      double bounded = noise[bin] >= 1 ? Math.max(LEAST_FRACTION, fraction) : fraction;
      widths[bin] = bounded > 0 ? Math.min(widest, share / bounded) : share > 0 ? widest : 0;
    }
    return widths;
  }

  /** Silverman's rule gives a standard deviation; the w of equation 8 is √2 times that. */
  private static Bandwidth silverman(Grid grid, double[] counts) {
    double[] along = new double[grid.rows()];
    double[] across = new double[grid.columns()];
    for (int bin = 0; bin < counts.length; bin++) {
      along[bin / across.length] += counts[bin];
      across[bin % across.length] += counts[bin];
    }
    double events = Math.max(1, total(counts));
    boolean planar = along.length > 1 && across.length > 1;
    double factor = planar ? Math.pow(events, -1.0 / 6) : 0.9 * Math.pow(events, -0.2);
    return Bandwidth.fixed(
        Math.sqrt(2) * factor * robustSigma(along), Math.sqrt(2) * factor * robustSigma(across));
  }

  /** The lesser of a histogram's standard deviation and its interquartile range over 1.34. */
  private static double robustSigma(double[] histogram) {
    double events = total(histogram);
    if (events == 0) {
      return 0;
    }
    double mean = 0;
    for (int bin = 0; bin < histogram.length; bin++) {
      mean += bin * histogram[bin] / events;
    }
    double variance = 0;
    double interquartile = 0;
    double below = 0;
    for (int bin = 0; bin < histogram.length; bin++) {
      variance += (bin - mean) * (bin - mean) * histogram[bin] / events;
      below += histogram[bin];
      interquartile += below >= 0.25 * events && below < 0.75 * events ? 1 : 0;
    }
    double sigma = Math.sqrt(variance);
    return interquartile > 0 ? Math.min(sigma, interquartile / 1.34) : sigma;
  }
}
