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
  private static final int MOST_ORDER = 48;
  private static final int RUNS = 12;
  private static final int RUN = 512;
  private static final int MOST_ROUNDS = 6;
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
    Background background = fit(kept, floor);
    for (int round = 1; round < MOST_ROUNDS; round++) {
      double[] calmer = background.withoutOutliers(kept);
      int left = Robust.withoutNaN(calmer).length;
      if (left == Robust.withoutNaN(kept).length || left < sample.length / 5) {
        break;
      }
      kept = calmer;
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
    return Robust.withoutNaN(sample).length > RUN ? sample : Arrays.copyOfRange(record, from, to);
  }

  private static Background fit(double[] sample, double floor) {
    double[] known = Robust.withoutNaN(sample);
    double mean = Arrays.stream(known).average().orElse(0);
    List<double[]> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= sample.length; i++) {
      if (i == sample.length || Double.isNaN(sample[i])) {
        if (i > start) {
          runs.add(Arrays.stream(sample, start, i).map(value -> value - mean).toArray());
        }
        start = i + 1;
      }
    }
    int order = Math.min(MOST_ORDER, known.length / Math.max(10, 2 * runs.size()));
    Predictor predictor = new Predictor(runs, order);
    double[] gain = RealFft.ofSize(256).power(predictor.filter(order));
    return new Background(predictor, mean, 1 / Math.sqrt(Robust.quantile(gain, 0.7)), floor);
  }

  private double[] withoutOutliers(double[] sample) {
    double[] errors = whiten(sample, 0, sample.length);
    double[] sizes = Arrays.stream(errors).filter(error -> error != 0).map(Math::abs).toArray();
    double limit = OUTLIER * Robust.sigmaOfSizesInPlace(sizes, sizes.length);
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
}
