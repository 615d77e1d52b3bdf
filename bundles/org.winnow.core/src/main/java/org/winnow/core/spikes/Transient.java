package org.winnow.core.spikes;

import java.util.Arrays;

/** A {@link TransientModel} as a sum of exponentials with a peak of 1. */
final class Transient {
  /** Partial fractions need distinct time constants; this relative distance costs no accuracy. */
  private static final double APART = 1e-4;

  private final TransientModel model;
  private final double[] response;
  private double[] times = {};
  private double[] weights = {};
  private double peakTime;
  private final boolean abrupt;

  Transient(TransientModel model) {
    this.model = model;
    response =
        model.response().isEmpty()
            ? new double[] {1}
            : model.response().stream().mapToDouble(r -> r).toArray();
    append(model.decay(), 1);
    if (model.epsilon() != 0) {
      append(distinct(model.rise()), model.epsilon());
    }
    if (model.highCut() > 0) {
      filter(model.highCut(), 0, 1);
    }
    if (model.lowCut() > 0) {
      filter(model.lowCut(), 1, -1);
    }
    normalise();
    abrupt = Math.abs(at(0.5)) > 0.6 || Math.abs(at(0)) > 1e-3;
  }

  TransientModel model() {
    return model;
  }

  /** The time from the onset to the peak. */
  double peakTime() {
    return peakTime;
  }

  /** The samples that hold most of the transient. */
  double duration() {
    return peakTime + slowTime();
  }

  /** Whether it rises so fast that a fit cannot slide its onset past a sample. */
  boolean isAbrupt() {
    return abrupt;
  }

  /** The most that it rises within one sample, roughly. */
  double sharpestStep() {
    double[] samples = samples(-1, 2 + (int) peakTime);
    double most = Math.abs(samples[0]);
    for (int i = 1; i < samples.length; i++) {
      most = Math.max(most, Math.abs(samples[i] - samples[i - 1]));
    }
    return Math.max(most, Math.abs(at(Math.min(1, peakTime))));
  }

  double[] response() {
    return response;
  }

  int terms() {
    return times.length;
  }

  double time(int term) {
    return times[term];
  }

  /** A term's factor when the first sample comes {@code delay} after the onset. */
  double weight(int term, double delay) {
    return weights[term] * Math.exp(-delay / times[term]);
  }

  /** A term's samples from the first one after the onset, at most {@code most} of them. */
  double[] term(int term, int most) {
    double[] samples = new double[(int) Math.min(most, 22 * times[term] + response.length)];
    double ratio = Math.exp(-1 / times[term]);
    double value = 0;
    for (int i = 0; i < samples.length; i++) {
      value = value * ratio + (i < response.length ? response[i] : 0);
      samples[i] = value;
    }
    return samples;
  }

  /** The samples from {@link #first} on. */
  double[] samples(double onset, int count) {
    double[] sum = new double[count];
    for (int term = 0; term < times.length; term++) {
      double weight = weight(term, first(onset) - onset);
      double[] samples = term(term, count);
      for (int i = 0; i < samples.length; i++) {
        sum[i] += weight * samples[i];
      }
    }
    return sum;
  }

  /** Adds a spike of this amplitude over the span of {@code spike}. */
  void add(double[] record, Spike spike, double amplitude) {
    int first = first(spike.onset());
    double[] samples = samples(spike.onset(), spike.last() - first + 1);
    for (int i = spike.first(); i <= spike.last(); i++) {
      record[i] += amplitude * samples[i - first];
    }
  }

  /** A spike that spans the samples of a record where it exceeds a tenth of the noise. */
  Spike spike(
      double onset, double amplitude, double significance, double quality, double sigma, int size) {
    int first = first(onset);
    int length = length(0.1 * sigma / Math.abs(amplitude), size - first);
    return new Spike(
        onset,
        amplitude,
        significance,
        quality,
        Math.max(0, first),
        Math.max(0, first + length - 1),
        Spike.State.WHOLE);
  }

  /** The number of samples, up to {@code most}, after which it stays below a level. */
  int length(double level, int most) {
    double bound = 0;
    for (int term = 0; term < times.length; term++) {
      bound =
          Math.max(bound, times[term] * Math.log(times.length * Math.abs(weights[term]) / level));
    }
    double[] samples = samples(0, (int) Math.max(1, Math.min(most, bound + response.length + 1)));
    int last = samples.length - 1;
    while (last > 0 && Math.abs(samples[last]) < level) {
      last--;
    }
    return Math.max(1, Math.min(most, last + 2));
  }

  static int first(double onset) {
    return (int) Math.ceil(onset);
  }

  private double slowTime() {
    return Math.max(model.decay(), model.epsilon() == 0 ? 0 : model.rise());
  }

  private double at(double time) {
    double sum = 0;
    for (int lag = 0; lag < response.length && lag <= time; lag++) {
      for (int term = 0; term < times.length; term++) {
        sum += response[lag] * weight(term, time - lag);
      }
    }
    return sum;
  }

  /** Mixes the transient with its own low-pass filtered copy. */
  private void filter(double corner, double direct, double smoothed) {
    double time = distinct(1 / (2 * Math.PI * corner));
    double added = 0;
    for (int term = 0; term < times.length; term++) {
      double share = smoothed * weights[term] * times[term] / (times[term] - time);
      weights[term] = direct * weights[term] + share;
      added -= share;
    }
    append(time, added);
  }

  private double distinct(double time) {
    boolean taken = Arrays.stream(times).anyMatch(other -> Math.abs(other - time) < APART * time);
    return taken ? distinct(time * (1 - 3 * APART)) : time;
  }

  private void append(double time, double weight) {
    times = Arrays.copyOf(times, times.length + 1);
    weights = Arrays.copyOf(weights, times.length);
    times[times.length - 1] = time;
    weights[times.length - 1] = weight;
  }

  private void normalise() {
    double smoothing = model.highCut() > 0 ? 1 / model.highCut() : 0;
    double[] coarse = samples(0, (int) (2 * slowTime() + response.length + 2 + smoothing));
    for (int i = 1; i < coarse.length; i++) {
      if (Math.abs(coarse[i]) > Math.abs(coarse[(int) peakTime])) {
        peakTime = i;
      }
    }
    double peak = at(peakTime);
    for (double step = 0.5; step > 1e-3; step /= 2) {
      for (double time : new double[] {peakTime - step, peakTime + step}) {
        double value = at(time);
        if (Math.abs(value) > Math.abs(peak)) {
          peak = value;
          peakTime = time;
        }
      }
    }
    for (int term = 0; term < weights.length; term++) {
      weights[term] /= peak;
    }
  }
}
