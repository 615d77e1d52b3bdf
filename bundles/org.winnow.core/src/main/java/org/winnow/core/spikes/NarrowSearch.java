package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.core.Monitor;
import org.winnow.core.stats.Robust;

/** Finds spikes of a few samples in a spectrum, and replaces them by the curve beneath. */
final class NarrowSearch {
  private static final int MAX_PASSES = 5;
  private static final int FLANK = 8;
  private static final double TRIGGER = 0.6;

  /** How much better than any band a spike must explain its samples, in -2 log likelihood. */
  private static final double MIN_NEED = 8;

  private final double[] record;
  private final double[] clean;
  private final double[] score;
  private final Clipping clipping;
  private final DespikeOptions options;
  private final Monitor monitor;
  private final List<Spike> spikes = new ArrayList<>();
  private final BitSet replaced = new BitSet();
  private ShotNoise noise;

  NarrowSearch(double[] record, Clipping clipping, DespikeOptions options, Monitor monitor) {
    this.monitor = monitor;
    this.record = record;
    this.clipping = clipping;
    this.options = options;
    clean = record.clone();
    score = new double[record.length];
    noise = new ShotNoise(clean, monitor);
  }

  Despiked run() {
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      int before = spikes.size();
      BitSet examined = new BitSet();
      List<Integer> suspects = suspects();
      for (int done = 0; done < suspects.size(); done++) {
        monitor.progress(1 - Math.pow(0.5, pass + (double) done / suspects.size()));
        int suspect = suspects.get(done);
        if (!examined.get(suspect) && score(suspect) > TRIGGER * options.threshold()) {
          examine(suspect);
          examined.set(Math.max(0, suspect - 2 * noise.stride()), suspect + 2 * noise.stride() + 1);
        }
      }
      if (spikes.size() == before) {
        break;
      }
      noise = new ShotNoise(clean, monitor);
    }
    flagPlateaus();
    return Despiked.narrow(clean, score, spikes, noise.sigma(), clipping);
  }

  /** The samples worth a closer look, the most striking first. */
  private List<Integer> suspects() {
    List<Integer> suspects = new ArrayList<>();
    for (int i = 0; i < clean.length; i++) {
      if (i % 65536 == 0) {
        monitor.checkCancelled();
      }
      score[i] = score(i);
      if (score[i] > TRIGGER * options.threshold()) {
        suspects.add(i);
      }
    }
    suspects.sort(Comparator.comparingDouble(i -> -score[i]));
    return suspects;
  }

  /** How far a sample stands from its neighbours, or from those a spike's width away. */
  private double score(int index) {
    double near = departure(index, noise.stride());
    double far = departure(index, (options.maxWidth() / 2 + 1) * noise.stride());
    return Math.max(near, far) / Math.sqrt(noise.backgroundVariance(index));
  }

  private double departure(int index, int lag) {
    double left = at(index - lag);
    double right = at(index + lag);
    double cubic = (4 * (left + right) - at(index - 2 * lag) - at(index + 2 * lag)) / 6;
    double departure =
        Math.abs(clean[index] - (Double.isNaN(cubic) ? mean(left, right) : cubic))
            / Math.sqrt(35.0 / 18);
    return Double.isNaN(departure) ? 0 : departure;
  }

  /** The mean of those that are known. */
  private static double mean(double left, double right) {
    return Double.isNaN(left) ? right : Double.isNaN(right) ? left : (left + right) / 2;
  }

  private double at(int index) {
    return index < 0 || index >= clean.length ? Double.NaN : clean[index];
  }

  private void examine(int centre) {
    int stride = noise.stride();
    int reach = FLANK + options.maxWidth();
    int[] samples =
        IntStream.rangeClosed(-reach, reach)
            .map(k -> centre + k * stride)
            .filter(i -> !Double.isNaN(at(i)))
            .toArray();
    if (samples.length < FLANK) {
      return;
    }
    double sigma = Math.sqrt(noise.backgroundVariance(centre));
    double level = Robust.median(Arrays.stream(samples).mapToDouble(i -> clean[i]).toArray());
    Patch patch =
        new Patch(
            Arrays.stream(samples).mapToDouble(i -> (i - centre) / stride).toArray(),
            Arrays.stream(samples).mapToDouble(i -> (clean[i] - level) / sigma).toArray(),
            variances(samples, sigma),
            options.maxWidth());
    Patch.Account account = patch.explain();
    Arrays.fill(
        score,
        Math.max(0, centre - 2 * stride),
        Math.min(score.length, centre + 2 * stride + 1),
        0);
    for (Patch.Gap gap : account.gaps()) {
      int first = Math.max(0, samples[gap.first()] - stride + 1);
      int last = Math.min(clean.length - 1, samples[gap.last()] + stride - 1);
      if (first <= centre + 3 * stride
          && last >= centre - 3 * stride
          && patch.need(account, gap) > MIN_NEED) {
        DoubleUnaryOperator curve = patch.curve(account, gap);
        double[] beneath =
            IntStream.rangeClosed(first, last)
                .mapToDouble(
                    i -> level + sigma * curve.applyAsDouble((double) (i - centre) / stride))
                .toArray();
        // Each further sample is a further chance for noise to look like a spike.
        double evidence = Math.max(0, patch.evidence(account, gap) - 3 * (gap.width() - 1));
        replace(first, beneath, evidence, patch.quality(account));
      }
    }
  }

  /** The foot of a band is no smoother than its top, however low the noise is there. */
  private double[] variances(int[] samples, double sigma) {
    double[] own =
        Arrays.stream(samples).mapToDouble(i -> noise.variance(i) / (sigma * sigma)).toArray();
    double shared = 1e-3 * Arrays.stream(own).max().orElseThrow();
    return Arrays.stream(own).map(variance -> Math.max(variance, shared)).toArray();
  }

  private void replace(int first, double[] beneath, double evidence, double quality) {
    int last = first + beneath.length - 1;
    int peak = first;
    double height = 0;
    for (int i = first; i <= last; i++) {
      if (Math.abs(clean[i] - beneath[i - first]) > Math.abs(height)) {
        peak = i;
        height = clean[i] - beneath[i - first];
      }
    }
    // Bernstein's bound on the tail of a count, limited so that strong spikes stay strong.
    double tail = Math.min(4, 1 + noise.count() * Math.abs(height) / (3 * noise.variance(peak)));
    double significance = Math.sqrt(evidence / tail);
    score[peak] = significance;
    boolean isSpike =
        significance >= options.threshold()
            && options.polarity().allows(height)
            && replaced.get(first, last + 1).isEmpty()
            && standsOut(peak, height, first - 1, -1)
            && standsOut(peak, height, last + 1, 1)
            && (noise.stride() == 1 || halfWidth(peak) <= options.maxWidth() + 0.5);
    if (isSpike) {
      for (int i = first; i <= last; i++) {
        clean[i] = Double.isNaN(clean[i]) ? clean[i] : beneath[i - first];
      }
      replaced.set(first, last + 1);
      Spike.State state = clipping.stateAfterReplacing(first, last);
      spikes.add(
          new Spike(onset(first, peak, height), height, significance, quality, first, last, state));
    }
  }

  /** The first sample that a spike lifts clearly; a resampled one has a faint foot before that. */
  private int onset(int first, int peak, double height) {
    int onset = first;
    while (noise.stride() > 1 && onset < peak && !((record[onset] - clean[onset]) / height > 0.2)) {
      onset++;
    }
    return onset;
  }

  /** A step stands out from one side only. */
  private boolean standsOut(int peak, double height, int side, int direction) {
    double beside = at(side);
    double continued = 2 * beside - at(side + direction * noise.stride());
    double beyond = at(side + direction * options.maxWidth() * noise.stride());
    return Double.isNaN(beside)
        || Stream.of(beside, continued, beyond)
            .anyMatch(value -> (clean[peak] - value) / height > 0.4);
  }

  /** The full width at half height, above the line between samples that lie clear of any wings. */
  private double halfWidth(int peak) {
    double base = mean(sideLevel(peak, -1), sideLevel(peak, 1));
    double width = 0;
    for (int direction : new int[] {-1, 1}) {
      double previous = 1;
      for (int i = peak + direction; previous > 0.5; i += direction) {
        double share = (at(i) - base) / (clean[peak] - base);
        width +=
            share > 0.5 ? 1 : Double.isNaN(share) ? 0.5 : (previous - 0.5) / (previous - share);
        previous = share;
      }
    }
    return width;
  }

  private double sideLevel(int peak, int direction) {
    int width = options.maxWidth();
    return Robust.median(
        Robust.withoutNaN(
            IntStream.range(2 * width, 5 * width)
                .mapToDouble(k -> at(peak + direction * k))
                .toArray()));
  }

  /** Reports clipped runs that are too wide to replace but as abrupt as a spike. */
  private void flagPlateaus() {
    for (int[] run : clipping.runs(0, clean.length)) {
      if (!replaced.get(run[0])) {

        double base = (sideLevel(run[0], -1) + sideLevel(run[1], 1)) / 2;
        double height = record[run[0]] - base;
        double significance = Math.abs(height) / Math.sqrt(noise.backgroundVariance(run[0]));
        boolean abrupt =
            (at(run[0] - 2) - base) / height < 0.1 && (at(run[1] + 2) - base) / height < 0.1;
        if (abrupt && significance >= options.threshold() && options.polarity().allows(height)) {
          spikes.add(
              new Spike(
                  run[0],
                  height,
                  significance,
                  Double.NaN,
                  run[0],
                  run[1],
                  Spike.State.UNREPAIRED));
        }
      }
    }
  }
}
