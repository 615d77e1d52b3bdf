package org.winnow.core.stats;

import java.util.Arrays;

/** Order statistics of finite values, in linear time. No values give NaN. */
public final class Robust {
  /** A normal distribution's standard deviation over its median absolute deviation. */
  public static final double SIGMA_PER_MAD = 1.482602218505602;

  private Robust() {}

  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** Interpolates linearly between order statistics, as NumPy does by default. */
  public static double quantile(double[] values, double probability) {
    return quantileInPlace(values.clone(), values.length, probability);
  }

  /** The standard deviation that the median absolute deviation implies for normal data. */
  public static double sigma(double[] values) {
    double[] work = values.clone();
    double centre = quantileInPlace(work, work.length, 0.5);
    for (int i = 0; i < work.length; i++) {
      work[i] = Math.abs(work[i] - centre);
    }
    return sigmaOfSizesInPlace(work, work.length);
  }

  /** The same from the first {@code count} absolute deviations, which it reorders. */
  public static double sigmaOfSizesInPlace(double[] sizes, int count) {
    return SIGMA_PER_MAD * quantileInPlace(sizes, count, 0.5);
  }

  /** A copy that is fit for the other methods here. */
  public static double[] withoutNaN(double[] values) {
    double[] known = new double[values.length];
    int count = 0;
    for (double value : values) {
      known[count] = value;
      count += Double.isNaN(value) ? 0 : 1;
    }
    return Arrays.copyOf(known, count);
  }

  /** The quantile of the first {@code count} values, which it reorders. Allocates nothing. */
  public static double quantileInPlace(double[] values, int count, double probability) {
    if (count == 0) {
      return Double.NaN;
    }
    double rank = probability * (count - 1);
    int below = (int) rank;
    select(values, count, below);
    if (rank == below) {
      return values[below];
    }
    double above = values[below + 1];
    for (int i = below + 2; i < count; i++) {
      above = Math.min(above, values[i]);
    }
    return values[below] + (rank - below) * (above - values[below]);
  }

  /** Quickselect: afterwards nothing before {@code rank} is larger, and nothing after smaller. */
  private static void select(double[] values, int count, int rank) {
    int from = 0;
    int to = count;
    long state = 1;
    while (to - from > 1) {
      // A scattered pivot, because a peak defeats the median of three.
      state = state * 6364136223846793005L + 1442695040888963407L;
      int chosen = from + (int) ((state >>> 32) * (to - from) >>> 32);
      double pivot = values[chosen];
      values[chosen] = values[to - 1];
      int place = gatherBelow(pivot, values, from, to - 1);
      values[to - 1] = values[place];
      values[place] = pivot;
      int beyond = place + 1;
      if (place == from) {
        // Nothing is less, so there may be many ties, which would otherwise go one at a time.
        double above = Math.nextUp(pivot);
        beyond = above > pivot ? gatherBelow(above, values, beyond, to) : to;
      }
      if (rank < place) {
        to = place;
      } else if (rank >= beyond) {
        from = beyond;
      } else {
        return;
      }
    }
  }

  /**
   * Lomuto's partition, which compiles without a branch to mispredict. Returns the lesser values'
   * end.
   */
  private static int gatherBelow(double limit, double[] values, int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      double value = values[i];
      values[i] = values[end];
      values[end] = value;
      end += value < limit ? 1 : 0;
    }
    return end;
  }
}
