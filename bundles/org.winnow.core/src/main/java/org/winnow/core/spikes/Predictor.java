package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.winnow.core.stats.Sums;

/** Linear predictors of every order up to one, fitted by Burg's method. */
final class Predictor {
  /** The orders that are tried beyond the best so far. */
  private static final int PATIENCE = 12;

  /** The samples filtered at a time, so that they stay in the cache. */
  private static final int BLOCK = 1024;

  /** For each order, the filter that leaves the prediction error, with unit variance. */
  private final List<double[]> filters = new ArrayList<>();

  /**
   * Fits runs of samples around zero, which it overwrites. The order is chosen as by Akaike, at a
   * price of 3 for each.
   */
  Predictor(List<double[]> runs, int maxOrder) {
    int count = 0;
    double energy = 0;
    for (double[] run : runs) {
      count += run.length;
      energy += Sums.dot(run, run);
    }
    double variance = Double.MIN_NORMAL + energy / Math.max(1, count);
    Lattice lattice = new Lattice(runs);
    double[] filter = {1};
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int order = 0; order <= Math.min(maxOrder, best + PATIENCE); order++) {
      if (order > 0) {
        double reflection = lattice.advance();
        double[] shorter = Arrays.copyOf(filter, order + 1);
        filter = new double[order + 1];
        for (int k = 0; k <= order; k++) {
          filter[k] = shorter[k] + reflection * shorter[order - k];
        }
        variance *= Math.max(1e-12, 1 - reflection * reflection);
      }
      // The error on new samples exceeds that on the fitted ones.
      double scale = 1 / Math.sqrt(variance * (count + order + 1) / Math.max(1, count - order - 1));
      filters.add(Arrays.stream(filter).map(tap -> tap * scale).toArray());
      double criterion = count * Math.log(variance) + 3.0 * order;
      if (criterion < least) {
        least = criterion;
        best = order;
      }
    }
    filters.subList(best + 1, filters.size()).clear();
  }

  int order() {
    return filters.size() - 1;
  }

  /** The whitening filter of the full order. */
  double[] filter() {
    return filters.get(order());
  }

  /** The whitening filter for a sample with this many known samples before it. */
  double[] filter(int history) {
    return filters.get(Math.min(history, order()));
  }

  /** The errors in predicting each sample from those before it; 0 for a missing one. */
  double[] whiten(double[] record, int from, int to, double mean) {
    double[] errors = new double[to - from];
    int end = Math.min(to, record.length);
    int start = Math.max(0, from - order());
    while (start < end) {
      int stop = nextMissing(record, start, end);
      if (stop > Math.max(start, from)) {
        whitenRun(centred(record, start, stop, mean), errors, start - from);
      }
      start = stop + 1;
    }
    return errors;
  }

  /**
   * Writes the errors of a run of known samples that starts at an index of {@code errors}, maybe a
   * negative one.
   */
  private void whitenRun(double[] run, double[] errors, int offset) {
    int first = Math.max(0, -offset);
    int steady = Math.max(first, Math.min(order(), run.length));
    for (int i = first; i < steady; i++) {
      errors[offset + i] = Fir.at(filter(i), run, i);
    }
    for (int block = steady; block < run.length; block += BLOCK) {
      Fir.add(filter(), run, block, errors, offset + block, Math.min(BLOCK, run.length - block));
    }
  }

  private static int nextMissing(double[] record, int from, int to) {
    for (int i = from; i < to; i++) {
      if (Double.isNaN(record[i])) {
        return i;
      }
    }
    return to;
  }

  private static double[] centred(double[] record, int from, int to, double mean) {
    double[] run = Arrays.copyOfRange(record, from, to);
    for (int i = 0; i < run.length; i++) {
      run[i] -= mean;
    }
    return run;
  }
}
