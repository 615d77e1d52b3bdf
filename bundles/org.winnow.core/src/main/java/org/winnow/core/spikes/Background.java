package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.winnow.core.fft.RealFft;
import org.winnow.core.random.Draws;
import org.winnow.core.stats.Robust;

/**
 * The steady part of a stretch of record, signal and noise together, as a linear predictor. Bursts
 * and spikes are kept out of the fit.
 *
 * @param sigma the noise outside the signal's band
 * @param floor the least noise that the record's resolution allows
 */
record Background(Predictor predictor, double mean, double sigma, double floor) {
  private static final int MAX_ORDER = 48;
  private static final int RUNS = 12;
  private static final int RUN = 512;
  private static final int MAX_ROUNDS = 6;
  private static final double OUTLIER = 4.5;
  private static final int BEFORE_OUTLIER = 8;
  private static final int AFTER_OUTLIER = 32;

  static Background of(double[] record, int from, int to) {
    double[] sample = sample(record, from, to);
    double floor = Resolution.floor(sample);
    // Dither keeps the predictor from resolving what the record cannot.
    Draws dither = new Draws(0);
    for (int i = 0; i < sample.length; i++) {
      sample[i] += floor * dither.normal();
    }
    double[] kept = sample;
    int known = countKnown(kept);
    Background background = fit(kept, floor);
    for (int round = 1; round < MAX_ROUNDS; round++) {
      kept = background.withoutOutliers(kept);
      int left = countKnown(kept);
      if (left == known || left < sample.length / 5) {
        break;
      }
      known = left;
      background = fit(kept, floor);
    }
    return background;
  }

  /** The prediction errors, in standard deviations. The range may reach beyond the record. */
  double[] whiten(double[] record, int from, int to) {
    return predictor.whiten(record, from, to, mean);
  }

  /** The least local variance of the prediction errors that is believable. */
  double leastVariance() {
    return Math.min(1, Math.max(1e-4, Math.pow(1.5 * floor / sigma, 2)));
  }

  /** Evenly spread runs, with a missing value between them. */
  private static double[] sample(double[] record, int from, int to) {
    if (to - from <= RUNS * RUN) {
      return Arrays.copyOfRange(record, from, to);
    }
    double[] sample = new double[RUNS * RUN];
    for (int run = 0; run < RUNS; run++) {
      int start = from + (int) ((long) (to - from - RUN) * run / (RUNS - 1));
      System.arraycopy(record, start, sample, run * RUN, RUN);
      sample[run * RUN] = Double.NaN;
    }
    return countKnown(sample) > RUN ? sample : Arrays.copyOfRange(record, from, to);
  }

  private static int countKnown(double[] values) {
    int count = 0;
    for (double value : values) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }

  private static double meanOfKnown(double[] values) {
    // Summed from a known value, so that a large offset costs no digits.
    double origin = Double.NaN;
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        origin = count++ == 0 ? value : origin;
        sum += value - origin;
      }
    }
    return count == 0 ? 0 : origin + sum / count;
  }

  /** The runs of known samples, less the mean. */
  private static List<double[]> centredRuns(double[] sample, double mean) {
    List<double[]> runs = new ArrayList<>();
    double[] centred = new double[sample.length];
    int start = 0;
    for (int i = 0; i <= sample.length; i++) {
      if (i < sample.length && !Double.isNaN(sample[i])) {
        centred[i] = sample[i] - mean;
      } else {
        if (i > start) {
          runs.add(Arrays.copyOfRange(centred, start, i));
        }
        start = i + 1;
      }
    }
    return runs;
  }

  private static Background fit(double[] sample, double floor) {
    double mean = meanOfKnown(sample);
    List<double[]> runs = centredRuns(sample, mean);
    int order = Math.min(MAX_ORDER, countKnown(sample) / Math.max(10, 2 * runs.size()));
    Predictor predictor = new Predictor(runs, order);
    double[] gain = RealFft.ofSize(256).power(predictor.filter(order));
    return new Background(predictor, mean, 1 / Math.sqrt(Robust.quantile(gain, 0.7)), floor);
  }

  private double[] withoutOutliers(double[] sample) {
    double[] errors = whiten(sample, 0, sample.length);
    double limit = OUTLIER * sigmaOfKnown(errors);
    double[] calm = sample.clone();
    for (int i = 0; i < errors.length; i++) {
      if (Math.abs(errors[i]) > limit) {
        Arrays.fill(
            calm,
            Math.max(0, i - BEFORE_OUTLIER),
            Math.min(calm.length, i + AFTER_OUTLIER),
            Double.NaN);
      }
    }
    return calm;
  }

  /** A missing sample has an error of exactly 0. */
  private static double sigmaOfKnown(double[] errors) {
    double[] sizes = new double[errors.length];
    int count = 0;
    for (double error : errors) {
      sizes[count] = Math.abs(error);
      count += error == 0 ? 0 : 1;
    }
    return Robust.sigmaOfSizesInPlace(sizes, count);
  }
}
