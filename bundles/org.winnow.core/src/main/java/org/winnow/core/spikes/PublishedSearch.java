package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.winnow.core.Monitor;
import org.winnow.core.stats.Robust;
import org.winnow.core.stats.Sums;

/** Sections 4 and 5 of Bianchini et al. (2002). */
final class PublishedSearch implements TransientSearch {
  /** The best amplitude for an onset, and the sum of squares that it leaves. */
  private record Trial(double onset, double amplitude, double cost) {}

  private static final int NOISE_BLOCK = 256;
  private static final int PAST = 96;
  private static final int ORDER = 16;
  private static final double GUESS_FACTOR = 4;

  /** The samples around a first guess in which the onset is sought. */
  private static final int SLACK = 3;

  private final double[] clean;
  private final double[] score;
  private final Transient shape;
  private final DespikeOptions options;
  private final List<Spike> spikes = new ArrayList<>();

  /** The samples from the onset to a spike's largest coefficient on the finest scale. */
  private final double lag;

  /** That coefficient's size, for an amplitude of 1. */
  private final double gain;

  PublishedSearch(double[] clean, double[] score, Transient shape, DespikeOptions options) {
    this.clean = clean;
    this.score = score;
    this.shape = shape;
    this.options = options;
    double lags = 0;
    double gains = 0;
    int length = shape.length(1e-6, 1 << 16) + 2 * Daubechies.TAPS;
    for (double onset : new double[] {Daubechies.TAPS - 0.5, Daubechies.TAPS + 0.5}) {
      double[] unit = new double[length];
      shape.add(unit, shape.spike(onset, 1, 0, 0, 1e-9, length), 1);
      double[] detail = Daubechies.decompose(unit, 1).get(0);
      int peak = largest(detail, 0, detail.length - Daubechies.TAPS / 2);
      lags += 2 * peak - onset;
      gains += Math.abs(detail[peak]);
    }
    lag = lags / 2;
    gain = gains / 2;
  }

  @Override
  public List<Spike> spikes() {
    return spikes;
  }

  @Override
  public Background search(int from, int to, Monitor monitor) {
    Background background = Background.of(clean, from, to);
    int start = Math.max(0, from - 2 * Daubechies.TAPS);
    double[] piece =
        Arrays.copyOfRange(clean, start, Math.min(clean.length, to + 2 * Daubechies.TAPS));
    double[] detail = Daubechies.decompose(piece, 1).get(0);
    double[] sigma = localNoise(detail, background.floor());
    // The coefficients at either end see the mirror image of the record, and so a kink.
    for (int k = Daubechies.TAPS / 2; k < piece.length / 2; k++) {
      monitor.checkCancelled();
      double significance =
          Double.isNaN(detail[k]) ? 0 : Math.abs(detail[k]) / sigma[k / NOISE_BLOCK];
      double guess = start + 2 * k - lag;
      if (guess >= from && guess < to) {
        Arrays.fill(score, (int) guess, Math.min(to, (int) guess + 2), significance);
        if (significance >= options.threshold()
            && largest(detail, k - Daubechies.TAPS / 2, k + Daubechies.TAPS / 2) == k) {
          subtract(guess, Math.abs(detail[k]) / gain, significance, sigma[k / NOISE_BLOCK]);
        }
      }
    }
    return background;
  }

  /**
   * Fits the transient on a baseline predicted from the samples before it, weighted by its error.
   */
  private void subtract(double guess, double height, double significance, double sigma) {
    int first = (int) guess - SLACK;
    int end = Math.min(clean.length, first + 2 * SLACK + 2 + (int) Math.ceil(shape.duration()));
    double[] past = Arrays.copyOfRange(clean, Math.max(0, first - PAST), Math.max(0, first));
    if (past.length < ORDER
        || Arrays.stream(clean, first - past.length, end).anyMatch(Double::isNaN)) {
      return;
    }
    double mean = Arrays.stream(past).average().orElseThrow();
    Predictor predictor =
        new Predictor(
            List.of(Arrays.stream(past).map(value -> value - mean).toArray()),
            Math.min(ORDER, past.length / 4));
    double[] excess = predictor.whiten(clean, first, end, mean);
    Trial best = bestTrial(excess, predictor.filter(), guess - first);
    double amplitude = best.amplitude();
    // A fit far from the first guess of the amplitude has followed the baseline's error instead.
    boolean asGuessed = Math.abs(Math.log(Math.abs(amplitude) / height)) < Math.log(GUESS_FACTOR);
    if (asGuessed && options.polarity().allows(amplitude)) {
      double quality = Math.sqrt(best.cost() / excess.length);
      subtractIfItHelps(
          shape.spike(first + best.onset(), amplitude, significance, quality, sigma, clean.length));
    }
  }

  private void subtractIfItHelps(Spike spike) {
    double before = finestEnergy(spike.first());
    double[] saved = Arrays.copyOfRange(clean, spike.first(), spike.last() + 1);
    shape.add(clean, spike, -spike.amplitude());
    if (finestEnergy(spike.first()) < before / 2) {
      spikes.add(spike);
    } else {
      System.arraycopy(saved, 0, clean, spike.first(), saved.length);
    }
  }

  /** Searches ever finer grids of onsets, which count from the start of the excess. */
  private Trial bestTrial(double[] excess, double[] filter, double guess) {
    Trial best = new Trial(guess, 0, Double.POSITIVE_INFINITY);
    double reach = SLACK;
    for (int round = 0; round < 5; round++, reach /= 8) {
      double centre = best.onset();
      for (int step = -12; step <= 12; step++) {
        double onset = Math.max(0, Math.min(excess.length - 1.5, centre + reach * step / 12));
        Trial trial = fit(excess, filter, onset);
        best = trial.cost() < best.cost() ? trial : best;
      }
    }
    return best;
  }

  /** The energy of the finest scale around a sample, which removing a real spike lowers. */
  private double finestEnergy(int centre) {
    double[] piece =
        Arrays.copyOfRange(
            clean,
            Math.max(0, centre - Daubechies.TAPS),
            Math.min(clean.length, centre + Daubechies.TAPS));
    double[] detail = Daubechies.decompose(piece, 1).get(0);
    return Sums.dot(
        detail, detail, Math.min(Daubechies.TAPS / 2 - 1, piece.length / 2), piece.length / 2);
  }

  private Trial fit(double[] excess, double[] filter, double onset) {
    int first = Transient.first(onset);
    double[] template = shape.samples(onset, excess.length - first);
    double cross = 0;
    double energy = Double.MIN_NORMAL;
    for (int i = 0; i < template.length; i++) {
      double error = Fir.at(filter, template, i);
      cross += error * excess[first + i];
      energy += error * error;
    }
    double amplitude = cross / energy;
    return new Trial(onset, amplitude, Math.max(0, Sums.dot(excess, excess) - cross * amplitude));
  }

  private static double[] localNoise(double[] detail, double floor) {
    double[] sigma = new double[detail.length / NOISE_BLOCK + 1];
    for (int block = 0; block < sigma.length; block++) {
      int from = Math.max(0, (block - 1) * NOISE_BLOCK);
      double[] near =
          Robust.withoutNaN(
              Arrays.copyOfRange(detail, from, Math.min(detail.length, (block + 2) * NOISE_BLOCK)));
      sigma[block] = near.length == 0 ? floor : Math.max(floor, Robust.sigma(near));
    }
    return sigma;
  }

  private static int largest(double[] values, int from, int to) {
    int best = from;
    for (int i = from; i < Math.min(to, values.length); i++) {
      best = Math.abs(values[i]) > Math.abs(values[best]) ? i : best;
    }
    return best;
  }
}
