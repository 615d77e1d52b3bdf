package org.winnow.core.events;

import java.util.Arrays;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;
import org.winnow.core.random.Seeds;

/**
 * How many events of each bin of one series are noise.
 *
 * @param chances an event's chance of being removed, by bin
 * @param removed how many were, by bin
 * @param rejected whether the signal fell short of the threshold, so that every event was removed
 */
public record Separation(
    Series series, double[] chances, int[] removed, boolean rejected, double misidentified) {

  /** Whether passes repeat until the modelled amount of noise is removed. */
  public enum Method {
    ITERATIVE,
    SINGLE
  }

  /**
   * Bins that are separated together.
   *
   * @param counts whole numbers, each within the range of an int
   * @param probability equation 7, by bin
   * @param expected the modelled noise of the whole series, empty bins included
   */
  public record Series(double[] counts, double[] probability, double events, double expected) {
    public static Series of(double[] counts, double[] probability, double expected) {
      return new Series(counts, probability, Density.total(counts), expected);
    }

    /** S/√N of section IV B; NaN without events. */
    public double significance() {
      return events > 0 ? (events - expected) / Math.sqrt(events) : Double.NaN;
    }
  }

  /** The real counts over repeated draws, by bin and in total. */
  public record Spread(double[] means, double[] deviations, double mean, double deviation) {}

  /**
   * @param threshold the least S/√N to accept; 0 accepts all
   */
  public static Separation draw(Series series, Method method, double threshold, long seed) {
    Draws draws = new Draws(seed);
    double[] counts = series.counts;
    boolean rejected = threshold > 0 && series.significance() < threshold;
    double[] chances;
    int[] removed;
    if (rejected) {
      chances = new double[counts.length];
      Arrays.fill(chances, 1);
      removed = NoiseDraw.once(counts, chances, draws);
    } else if (method == Method.SINGLE) {
      chances = series.probability;
      removed = NoiseDraw.once(counts, chances, draws);
    } else {
      chances = NoiseDraw.chances(counts, series.probability, series.expected);
      // Rounded at random, so that many series with a fraction of an event each add up.
      long amount = (long) (series.expected + draws.uniform());
      removed = NoiseDraw.exactly(amount, counts, chances, draws);
    }
    double wrong = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      double noise = series.probability[bin];
      wrong += removed[bin] * (1 - noise) + (counts[bin] - removed[bin]) * noise;
    }
    return new Separation(series, chances, removed, rejected, wrong / series.events);
  }

  /** Repeats the draw, at least twice. The amount of noise varies too, as a Poisson count. */
  public static Spread repeat(Series series, int repeats, long seed, Monitor monitor) {
    double[] counts = series.counts;
    int total = counts.length;
    double[] means = new double[total + 1];
    double[] squares = new double[total + 1];
    for (int repeat = 0; repeat < repeats; repeat++) {
      monitor.checkCancelled();
      Draws draws = new Draws(Seeds.derive(seed, repeat));
      long amount = draws.poisson(series.expected);
      double[] chances = NoiseDraw.chances(counts, series.probability, (double) amount);
      int[] removed = NoiseDraw.exactly(amount, counts, chances, draws);
      double sum = 0;
      for (int bin = 0; bin <= total; bin++) {
        double real = bin < total ? counts[bin] - removed[bin] : sum;
        sum += real;
        double step = real - means[bin];
        means[bin] += step / (repeat + 1);
        squares[bin] += step * (real - means[bin]);
      }
    }
    Arrays.setAll(squares, bin -> Math.sqrt(squares[bin] / (repeats - 1)));
    return new Spread(
        Arrays.copyOf(means, total), Arrays.copyOf(squares, total), means[total], squares[total]);
  }

  public long noise() {
    return Arrays.stream(removed).asLongStream().sum();
  }
}
