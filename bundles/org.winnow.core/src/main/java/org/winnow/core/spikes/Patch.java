package org.winnow.core.spikes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.linalg.Cholesky;
import org.winnow.core.stats.Sums;

/**
 * A few dozen samples of a spectrum, as a smooth curve plus noise plus spikes. The curve is a
 * Gaussian process with the spectrum of Lorentzian bands, and its strength is chosen by likelihood.
 * Costs are -2 log likelihood, and everything is in units of the background noise.
 */
final class Patch {
  /**
   * Adjacent samples that are given up to a spike.
   *
   * @param scale the variance of the spike's samples
   */
  record Gap(int first, int last, double scale) {
    int width() {
      return last - first + 1;
    }
  }

  /**
   * An explanation of the patch.
   *
   * @param strength the variance of the smooth curve
   */
  record Account(List<Gap> gaps, double strength, double cost) {}

  private static final int MAX_GAPS = 4;
  private static final double STRENGTH_STEP = 6;
  private static final double COST_OF_A_GAP = 8;
  private static final double COST_OF_A_SAMPLE = 2;

  private final double[] places;
  private final double[] values;
  private final double[] variances;
  private final int maxWidth;
  private final double bandWidth;
  private final double range;

  // The two parts of the samples' covariance, as lower triangles.
  private final double[][] bands;
  private final double[][] baseline;

  /** The search comes back to the same gaps several times. */
  private final Map<List<Gap>, Map<Double, Cholesky>> factors = new HashMap<>();

  /** Places count from the patch's middle, and values from their median. */
  Patch(double[] places, double[] values, double[] variances, int maxWidth) {
    this.places = places;
    this.values = values;
    this.variances = variances;
    this.maxWidth = maxWidth;
    bandWidth = maxWidth + 1;
    range = 1 + Arrays.stream(values).map(value -> value * value).max().orElse(0);
    bands = triangle(this::bands);
    baseline = triangle(this::baseline);
  }

  /** The account with the spikes that pay for themselves. */
  Account explain() {
    Account best = smooth(List.of());
    while (best.gaps().size() < MAX_GAPS) {
      Account more = withAnotherGap(best.gaps());
      if (more.cost() >= best.cost()) {
        break;
      }
      best = more;
      // Earlier gaps were placed while this spike still passed for signal.
      for (Gap earlier : more.gaps().subList(0, more.gaps().size() - 1)) {
        Account moved = withAnotherGap(without(best.gaps(), earlier));
        best = moved.cost() < best.cost() ? moved : best;
      }
    }
    return best;
  }

  /** How much worse the best account without one of the gaps is. */
  double need(Account account, Gap gap) {
    return smooth(without(account.gaps(), gap)).cost() - account.cost();
  }

  /** The fall in χ² from giving up a gap. */
  double evidence(Account account, Gap gap) {
    return misfit(without(account.gaps(), gap), account.strength())
        - misfit(opened(account.gaps(), gap), account.strength());
  }

  /** The RMS of the other samples about the curve, relative to their noise. */
  double quality(Account account) {
    int used = values.length - account.gaps().stream().mapToInt(Gap::width).sum();
    return Math.sqrt(misfit(account.gaps(), account.strength()) / Math.max(1, used));
  }

  /** The smooth curve under a gap, at any place. */
  DoubleUnaryOperator curve(Account account, Gap gap) {
    double[] weights = factor(opened(account.gaps(), gap), account.strength()).solve(values);
    return place ->
        IntStream.range(0, weights.length)
            .mapToDouble(
                i ->
                    weights[i]
                        * (account.strength() * bands(place, places[i])
                            + baseline(place, places[i])))
            .sum();
  }

  private Account smooth(List<Gap> gaps) {
    Account best = new Account(gaps, 0, Double.POSITIVE_INFINITY);
    for (double strength : strengths()) {
      Cholesky factor = factor(gaps, strength);
      double cost = Sums.dot(factor.solve(values), values) + factor.logDeterminant() + price(gaps);
      best = cost < best.cost() ? new Account(gaps, strength, cost) : best;
    }
    return best;
  }

  private Account withAnotherGap(List<Gap> gaps) {
    GapSearch search = new GapSearch(gaps);
    for (double strength : strengths()) {
      Cholesky factor = factor(gaps, strength);
      if (factor.logDeterminant() > search.least) {
        break;
      }
      search.tryAll(factor);
    }
    Gap best = search.best;
    return best == null ? new Account(gaps, 0, Double.POSITIVE_INFINITY) : smooth(with(gaps, best));
  }

  /** Looks for the cheapest further gap, under one strength of the curve after another. */
  private final class GapSearch {
    private final boolean[] taken = new boolean[values.length];
    private @Nullable Gap best;
    private double least = Double.POSITIVE_INFINITY;

    GapSearch(List<Gap> gaps) {
      gaps.forEach(gap -> Arrays.fill(taken, gap.first(), gap.last() + 1, true));
    }

    void tryAll(Cholesky factor) {
      double[] pulls = factor.solve(values);
      double base = Sums.dot(pulls, values) + factor.logDeterminant();
      double[][] precision = factor.inverse();
      for (int first = 0; first < values.length; first++) {
        // A shorter gap gains less, so the first that gains too little ends the tries.
        int last = widestEnd(first);
        while (last >= first && tryGap(first, last, precision, pulls, base)) {
          last--;
        }
      }
    }

    private int widestEnd(int first) {
      int end = first;
      while (end < values.length && !taken[end] && places[end] - places[first] < maxWidth) {
        end++;
      }
      return end - 1;
    }

    /** Returns whether the gap gained enough to be priced. */
    private boolean tryGap(int first, int last, double[][] precision, double[] pulls, double base) {
      double[][] block = new double[last - first + 1][];
      for (int i = first; i <= last; i++) {
        block[i - first] = Arrays.copyOfRange(precision[i], first, i + 1);
      }
      Cholesky inner = Cholesky.floored(block);
      double[] pull = Arrays.copyOfRange(pulls, first, last + 1);
      double[] excess = inner.solve(pull);
      double fall = Sums.dot(excess, pull);
      if (!(fall > COST_OF_A_GAP && base - fall < least + 50)) {
        return false;
      }
      Gap gap = new Gap(first, last, variances[first] + Sums.dot(excess, excess) / excess.length);
      double cost =
          base
              - fall
              + inner.logDeterminant()
              + gap.width() * (Math.log(gap.scale()) + 1 + COST_OF_A_SAMPLE);
      if (cost < least) {
        least = cost;
        best = gap;
      }
      return true;
    }
  }

  private double[] strengths() {
    return DoubleStream.iterate(
            0.1, strength -> strength < STRENGTH_STEP * range, strength -> strength * STRENGTH_STEP)
        .toArray();
  }

  private double misfit(List<Gap> gaps, double strength) {
    return Sums.dot(factor(gaps, strength).solve(values), values);
  }

  private Cholesky factor(List<Gap> gaps, double strength) {
    return factors
        .computeIfAbsent(gaps, unused -> new HashMap<>())
        .computeIfAbsent(strength, unused -> newFactor(gaps, strength));
  }

  private Cholesky newFactor(List<Gap> gaps, double strength) {
    double[][] matrix = new double[values.length][];
    for (int i = 0; i < values.length; i++) {
      matrix[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = strength * bands[i][j] + baseline[i][j];
      }
      matrix[i][i] += variances[i];
    }
    for (Gap gap : gaps) {
      for (int i = gap.first(); i <= gap.last(); i++) {
        matrix[i][i] += gap.scale();
      }
    }
    return Cholesky.floored(matrix);
  }

  private double[][] triangle(DoubleBinaryOperator covariance) {
    double[][] triangle = new double[places.length][];
    for (int i = 0; i < places.length; i++) {
      triangle[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        triangle[i][j] = covariance.applyAsDouble(places[i], places[j]);
      }
    }
    return triangle;
  }

  /** The covariance of bands of the least width, at unit strength. */
  private double bands(double a, double b) {
    double distance = (a - b) / bandWidth;
    return 1 / (1 + distance * distance);
  }

  /** The covariance of a straight baseline that is all but free. */
  private double baseline(double a, double b) {
    return range * (1 + a * b / 100);
  }

  private static double price(List<Gap> gaps) {
    return gaps.stream().mapToDouble(gap -> COST_OF_A_GAP + COST_OF_A_SAMPLE * gap.width()).sum();
  }

  private static List<Gap> opened(List<Gap> gaps, Gap gap) {
    return with(without(gaps, gap), new Gap(gap.first(), gap.last(), 1e6 * gap.scale()));
  }

  private static List<Gap> with(List<Gap> gaps, Gap added) {
    return Stream.concat(gaps.stream(), Stream.of(added)).toList();
  }

  private static List<Gap> without(List<Gap> gaps, Gap dropped) {
    return gaps.stream().filter(gap -> !gap.equals(dropped)).toList();
  }
}
