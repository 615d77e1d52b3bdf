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

  /** Hoare's selection: afterwards nothing before {@code rank} is larger, nothing after smaller. */
  private static void select(double[] values, int count, int rank) {
    int low = 0;
    int high = count - 1;
    long state = 1;
    while (low < high) {
      // A scattered pivot, because a peak defeats the median of three.
      state = state * 6364136223846793005L + 1442695040888963407L;
      double pivot = values[low + (int) ((state >>> 32) * (high - low + 1) >>> 32)];
      int left = low;
      int right = high;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (values[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double held = values[left];
          values[left++] = values[right];
          values[right--] = held;
        }
      }
      if (right < rank) {
        low = left;
      }
      if (rank < left) {
        high = right;
      }
    }
  }
}
