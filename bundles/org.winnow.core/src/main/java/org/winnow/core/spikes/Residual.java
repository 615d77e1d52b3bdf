package org.winnow.core.spikes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.winnow.core.stats.Robust;
import org.winnow.core.stats.Sums;

/**
 * What a fit leaves in a window, and what that says about each frequency: where its power stands
 * clear of the noise there is signal, such as the centre burst, and the frequency loses its weight.
 */
final class Residual {
  /** Smoothed power above this many times the noise is signal. */
  private static final double SIGNAL = 4;

  /**
   * Signal is taken to arrive within this many samples. It then cannot score more than the root of
   * this number, however much it looks like a spike.
   */
  private static final double BURST_SAMPLES = 16;

  private static final int GUARD_BINS = 2;
  private static final int CUT_SAMPLES = 8;

  private final Window window;
  private final double[] spectrum;
  private final double[] power;
  private final double noise;
  private final double leak;
  private final boolean quiet;
  private double @Nullable [] samples;
  private double @Nullable [] weights;

  Residual(Window window, double[] spectrum) {
    this.window = window;
    this.spectrum = spectrum;
    power = smoothedPower();
    noise = localNoise();
    leak = leakAtCuts();
    quiet = leak == 0 && staysBelow(2 * SIGNAL * noise);
  }

  /** The variance of the whitened samples without signal and spikes. */
  double noise() {
    return noise;
  }

  /** For each bin, such that {@link WindowSpectra#dot} gives χ². */
  double[] weights() {
    if (weights == null) {
      // With a multiple of 0, any template will do.
      weights = weightsBeside(power, 0);
    }
    return weights;
  }

  /** Whether no frequency holds much more than noise. */
  boolean isQuiet() {
    return quiet;
  }

  /** Weights that put a multiple of a template's power down to a spike, not to signal. */
  double[] weightsBeside(double[] templatePower, double multiple) {
    double length = Window.TAPER_POWER * window.size();
    double scale = multiple / length;
    double[] lowered = new double[power.length];
    Arrays.fill(lowered, weight(noise + leak));
    for (int bin = 0; bin < power.length; bin++) {
      double excess = power[bin] - (SIGNAL * noise + scale * templatePower[bin]);
      if (excess > 0) {
        lowerAround(lowered, bin, weight(noise + leak + excess * length / BURST_SAMPLES));
      }
    }
    return withHalvedEnds(lowered);
  }

  /** The weights if there were no signal. */
  double[] plainWeights() {
    double[] plain = new double[power.length];
    Arrays.fill(plain, weight(noise));
    return withHalvedEnds(plain);
  }

  /** Weights that flatten the spectrum, so that one of several strong spikes still stands out. */
  double[] flatteningWeights() {
    double[] flattening = new double[power.length];
    for (int bin = 0; bin < power.length; bin++) {
      flattening[bin] = weight(Math.max(noise, power[bin]));
    }
    return withHalvedEnds(flattening);
  }

  /** The gain in Whittle's log likelihood over another residual, with the signal's power free. */
  double gainOver(Residual other) {
    double level = Math.min(noise, other.noise);
    double gain = 0;
    for (int bin = 0; bin < power.length; bin++) {
      double before = other.power[bin] / level;
      double after = power[bin] / level;
      gain += Math.min(before, 1) - Math.min(after, 1);
      if (before > 1 || after > 1) {
        gain += Math.log(Math.max(before, 1) / Math.max(after, 1));
      }
    }
    return Window.TAPER_POWER * gain;
  }

  /** The RMS over some samples of the record, outside the signal's band, relative to the noise. */
  double misfit(int first, int last) {
    double[] free = window.scratch(0);
    double[] used = weights();
    double full = weight(noise + leak);
    double share = 0;
    for (int bin = 0; bin < used.length; bin++) {
      double relative = used[bin] / full;
      double factor = Math.sqrt(relative);
      free[2 * bin] = factor * spectrum[2 * bin];
      free[2 * bin + 1] = factor * spectrum[2 * bin + 1];
      share += relative;
    }
    share /= used.length;
    window.fft().inverseInPlace(free);
    double sum = 0;
    double expected = Double.MIN_NORMAL;
    for (int i = Math.max(0, first - window.start());
        i <= Math.min(window.size() - 1, last - window.start());
        i++) {
      sum += window.weight(i) > 0 ? free[i] * free[i] : 0;
      expected += window.weight(i) * window.weight(i) * noise * share;
    }
    return Math.sqrt(sum / expected);
  }

  private double weight(double variance) {
    return 2 / (window.size() * variance);
  }

  /** Every other bin also stands for its negative frequency. */
  private static double[] withHalvedEnds(double[] weights) {
    weights[0] /= 2;
    weights[weights.length - 1] /= 2;
    return weights;
  }

  private static void lowerAround(double[] weights, int bin, double weight) {
    int last = Math.min(weights.length - 1, bin + GUARD_BINS);
    for (int near = Math.max(0, bin - GUARD_BINS); near <= last; near++) {
      weights[near] = weight < weights[near] ? weight : weights[near];
    }
  }

  private boolean staysBelow(double level) {
    for (double value : power) {
      if (value > level) {
        return false;
      }
    }
    return true;
  }

  private double[] samples() {
    if (samples == null) {
      samples = spectrum.clone();
      window.fft().inverseInPlace(samples);
    }
    return samples;
  }

  /** The mean of five bins, mirrored at the ends. */
  private double[] smoothedPower() {
    int last = window.size() / 2;
    double scale = 1 / (5 * window.energy());
    double[] smoothed = new double[last + 1];
    double first = WindowSpectra.power(spectrum, 2);
    double second = WindowSpectra.power(spectrum, 1);
    double middle = WindowSpectra.power(spectrum, 0);
    double fourth = second;
    for (int bin = 0; bin <= last; bin++) {
      double fifth = WindowSpectra.power(spectrum, Math.min(bin + 2, 2 * last - bin - 2));
      smoothed[bin] = (first + second + middle + fourth + fifth) * scale;
      first = second;
      second = middle;
      middle = fourth;
      fourth = fifth;
    }
    return smoothed;
  }

  /** Noise fills all times and all frequencies; a spike or a burst fills only one of the two. */
  private double localNoise() {
    double level = meanPowerBelow(SIGNAL);
    boolean usual = level > 0.6 && level < 1.25;
    if (usual) {
      return 1;
    }
    level = Robust.quantile(power, 0.2);
    for (int round = 0; round < 3; round++) {
      level = meanPowerBelow(SIGNAL * level);
    }
    int half = window.size() / 2;
    level =
        1.1 * Math.min(level, 1.2 * Math.max(varianceOver(0, half), varianceOver(half, 2 * half)));
    if (!(level > 1.3 || level < 0.5)) {
      return 1;
    }
    return Math.max(level < 1 ? 1.3 * level : level, window.background().leastVariance());
  }

  /** From the median size of the samples; 1 if there are too few. */
  private double varianceOver(int from, int to) {
    double[] values = samples();
    double[] sizes = window.scratch(0);
    int count = 0;
    for (int i = from; i < to; i++) {
      if (window.weight(i) > 0.1) {
        sizes[count++] = Math.abs(values[i]) / window.weight(i);
      }
    }
    return count < 32 ? 1 : Math.pow(Robust.sigmaOfSizesInPlace(sizes, count), 2);
  }

  private double meanPowerBelow(double limit) {
    double sum = 0;
    int count = 0;
    for (double value : power) {
      if (value <= limit) {
        sum += value;
        count++;
      }
    }
    return count < power.length / 8 ? limit : sum / count;
  }

  /** Signal that is cut off by an end or a gap spreads over all frequencies, as a spike does. */
  private double leakAtCuts() {
    double most = 0;
    for (int cut : window.cuts()) {
      // Where the record resumes, the predictor needs its order in samples to settle.
      int end =
          cut
              + CUT_SAMPLES
              + (window.weight(cut - 1) == 0 ? window.background().predictor().order() : 0);
      for (int from = Math.max(0, cut - CUT_SAMPLES + 1); from < end; from += CUT_SAMPLES) {
        double sum =
            Sums.dot(samples(), samples(), from, Math.min(window.size(), from + CUT_SAMPLES));
        most = Math.max(most, sum / 2 - 2 * CUT_SAMPLES * noise);
      }
    }
    return most;
  }
}
