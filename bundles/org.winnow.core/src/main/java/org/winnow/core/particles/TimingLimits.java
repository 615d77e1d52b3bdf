package org.winnow.core.particles;

import java.util.Arrays;
import org.winnow.core.stats.Robust;

/** The times of the light maximum that are plausible. Limits that are NaN exclude nothing. */
public record TimingLimits(int particles, double centre, double spread, double low, double high) {
  private static final double SIGMA_PER_MEAN_DEVIATION = Math.sqrt(Math.PI / 2);

  /** How the centre and the spread are found. */
  public enum Method {
    /** Mean and standard deviation, as published. */
    MEAN,
    /** Median and scaled median absolute deviation. */
    ROBUST,
    NONE
  }

  /** From finite times, with the limits {@code multiple} spreads from the centre. */
  public static TimingLimits of(double[] times, Method method, double multiple) {
    Spread spread =
        switch (method) {
          case MEAN -> Spread.of(times, 0, times.length);
          case ROBUST -> robust(times);
          case NONE -> Spread.UNKNOWN;
        };
    double reach = multiple * spread.deviation();
    return new TimingLimits(
        times.length,
        spread.mean(),
        spread.deviation(),
        spread.mean() - reach,
        spread.mean() + reach);
  }

  private static Spread robust(double[] times) {
    double median = Robust.median(times);
    double sigma = Robust.sigma(times);
    if (sigma == 0) {
      // Times are whole samples, so most particles of one size may share one.
      double distances = Arrays.stream(times).map(time -> Math.abs(time - median)).sum();
      sigma = SIGMA_PER_MEAN_DEVIATION * distances / times.length;
    }
    return new Spread(median, sigma);
  }
}
