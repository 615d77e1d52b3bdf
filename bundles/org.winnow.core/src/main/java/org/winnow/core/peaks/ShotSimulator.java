package org.winnow.core.peaks;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.winnow.core.random.Draws;

/** Simulates a counting spectrum ion by ion (section 4.1). It shares no formula with the fitter. */
public final class ShotSimulator {
  /**
   * Ions of one kind.
   *
   * @param ions how many are expected in all shots together
   * @param time draws a flight time, in bins
   */
  public record Source(double ions, ToDoubleFunction<Draws> time) {
    public static Source gaussian(double position, double fwhm, double ions) {
      double sigma = fwhm / Math.sqrt(8 * Math.log(2));
      return new Source(ions, draws -> position + sigma * draws.normal());
    }

    /** A background of so many ions in each of the first bins. */
    public static Source flat(int bins, double perBin) {
      return new Source(bins * perBin, draws -> draws.uniform(-0.5, bins - 0.5));
    }
  }

  private ShotSimulator() {}

  /** The counts of a detector that misses all ions for {@code deadBins} after one it records. */
  public static double[] counts(
      int bins, List<Source> sources, int shots, double deadBins, Draws draws) {
    // Shots follow each other on one clock, far enough apart not to blind the next.
    double period = bins + deadBins + 1;
    long[] numbers = sources.stream().mapToLong(source -> draws.poisson(source.ions())).toArray();
    double[] clock = new double[Math.toIntExact(Arrays.stream(numbers).sum())];
    int arrived = 0;
    for (int s = 0; s < numbers.length; s++) {
      for (long ion = 0; ion < numbers[s]; ion++) {
        double time = sources.get(s).time().applyAsDouble(draws) + 0.5;
        if (time >= 0 && time < bins) {
          clock[arrived++] = draws.index(shots) * period + time;
        }
      }
    }
    if (deadBins > 0) {
      Arrays.sort(clock, 0, arrived);
    }
    double[] counts = new double[bins];
    double liveFrom = 0;
    for (int ion = 0; ion < arrived; ion++) {
      if (deadBins == 0 || clock[ion] >= liveFrom) {
        counts[(int) Math.min(bins - 1, clock[ion] - period * Math.floor(clock[ion] / period))]++;
        liveFrom = clock[ion] + deadBins;
      }
    }
    return counts;
  }
}
