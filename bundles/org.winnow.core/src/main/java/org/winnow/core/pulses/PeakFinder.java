package org.winnow.core.pulses;

import java.util.ArrayList;
import java.util.List;
import org.winnow.core.Monitor;

/** Measures the prominence and width of local maxima (Chen et al., 2020, section IV C). */
public final class PeakFinder {
  /** The valleys from which a prominence is measured; the higher side counts. */
  public enum Base {
    /** The lowest point on the way to higher ground, so that ripples do not split a peak. */
    SADDLE,
    /** The nearest local minimum. */
    ADJACENT
  }

  private PeakFinder() {}

  /** The prominence that the curve's own white noise seldom reaches: its range, and a margin. */
  public static double noiseProminence(double[] y) {
    return Roughness.sigma(y) * (2 * Math.sqrt(2 * Math.log(y.length)) + 1);
  }

  /** The peaks of at least the given prominence, from left to right. An end is never a peak. */
  public static List<Peak> find(double[] y, Base base, double leastProminence, Monitor monitor) {
    double[] leftValleys = valleys(y, base, 0, 1);
    double[] rightValleys = valleys(y, base, y.length - 1, -1);
    List<Peak> peaks = new ArrayList<>();
    for (int first = 1; first < y.length - 1; first++) {
      if (y[first] > y[first - 1]) {
        monitor.checkCancelled();
        int last = first;
        while (last < y.length - 1 && y[last + 1] == y[first]) {
          last++;
        }
        double prominence = y[first] - Math.max(leftValleys[first], rightValleys[last]);
        if (prominence > 0 && prominence >= leastProminence) {
          double half = y[first] - prominence / 2;
          peaks.add(
              new Peak(
                  summit(y, first, last),
                  y[first],
                  prominence,
                  Crossings.fall(y, first, -1, half),
                  Crossings.fall(y, last, 1, half)));
        }
      }
    }
    return peaks;
  }

  /** The vertex of the parabola through three points, or the middle of a flat top. */
  private static double summit(double[] y, int first, int last) {
    if (first < last) {
      return (first + last) / 2.0;
    }
    double rise = y[first] - y[first - 1];
    double fall = y[first] - y[first + 1];
    return first + (rise - fall) / (2 * (rise + fall));
  }

  /** For each point, the valley on the side from which the scan comes. Linear time. */
  private static double[] valleys(double[] y, Base base, int start, int step) {
    double[] valleys = new double[y.length];
    int[] higherGround = new int[y.length];
    int depth = 0;
    for (int i = start; i >= 0 && i < y.length; i += step) {
      valleys[i] = y[i];
      if (base == Base.ADJACENT) {
        valleys[i] = i != start && y[i - step] <= y[i] ? valleys[i - step] : y[i];
      } else {
        while (depth > 0 && y[higherGround[depth - 1]] <= y[i]) {
          valleys[i] = Math.min(valleys[i], valleys[higherGround[--depth]]);
        }
        higherGround[depth++] = i;
      }
    }
    return valleys;
  }
}
