package org.winnow.core.spikes;

import java.util.Arrays;
import org.winnow.core.stats.Robust;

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

  private static final int SMOOTHING = 2;
  private static final int GUARD_BINS = 2;
  private static final int CUT_SAMPLES = 8;

  private final Window window;
  private final double[] spectrum;
  private final double[] samples;
  private final double[] power;
  private final double noise;
  private final double leak;
  private final double[] weights;

  Residual(Window window, double[] spectrum) {
    this.window = window;
    this.spectrum = spectrum;
    samples = window.fft().inverse(spectrum);
    power = smoothedPower();
    noise = localNoise();
    leak = leakAtCuts();
    weights = weightsBeside(new double[spectrum.length], 0);
  }

  double[] spectrum() {
    return spectrum;
  }

  /** Such that the weighted sum of products of two spectra is their χ² inner product. */
  double[] weights() {
    return weights;
  }

  /** Whether no frequency holds much more than noise. */
  boolean isQuiet() {
    for (double value : power) {
      if (value > 2 * SIGNAL * noise) {
        return false;
      }
    }
    return leak == 0;
  }

  /** Weights that put down to a spike, not to signal, the power of a multiple of a template. */
  double[] weightsBeside(double[] template, double amplitude) {
    double length = Window.TAPER_POWER * window.size();
    double[] variance = new double[power.length];
    Arrays.fill(variance, noise + leak);
    for (int bin = 0; bin < power.length; bin++) {
      double allowed = SIGNAL * noise + amplitude * amplitude * square(template, bin) / length;
      if (power[bin] > allowed) {
        double raised = noise + leak + (power[bin] - allowed) * length / BURST_SAMPLES;
        for (int near = Math.max(0, bin - GUARD_BINS);
            near <= Math.min(power.length - 1, bin + GUARD_BINS);
            near++) {
          variance[near] = raised > variance[near] ? raised : variance[near];
        }
      }
    }
    return inverse(variance);
  }

  /** The weights if there were no signal. */
  double[] plainWeights() {
    double[] variance = new double[power.length];
    Arrays.fill(variance, noise);
    return inverse(variance);
  }

  /** Weights that flatten the spectrum, so that one of several strong spikes still stands out. */
  double[] flatteningWeights() {
    double[] variance = new double[power.length];
    Arrays.setAll(variance, bin -> Math.max(noise, power[bin]));
    return inverse(variance);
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
    double[] free = spectrum.clone();
    double share = 0;
    for (int i = 0; i < free.length; i++) {
      double relative = weights[i] * (noise + leak) * window.size() / 2;
      free[i] *= Math.sqrt(relative);
      share += relative / free.length;
    }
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

  static double dot(double[] a, double[] b, double[] weights) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < a.length; i += 2) {
      real += a[i] * b[i] * weights[i];
      imaginary += a[i + 1] * b[i + 1] * weights[i + 1];
    }
    return real + imaginary;
  }

  private double[] inverse(double[] variance) {
    double[] inverse = new double[spectrum.length];
    for (int bin = 0; bin < variance.length; bin++) {
      double sides = bin == 0 || bin == variance.length - 1 ? 1 : 2;
      inverse[2 * bin] = sides / (window.size() * variance[bin]);
      inverse[2 * bin + 1] = inverse[2 * bin];
    }
    return inverse;
  }

  private static double square(double[] spectrum, int bin) {
    return spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
  }

  private double[] smoothedPower() {
    int last = window.size() / 2;
    double length = Double.MIN_NORMAL;
    for (int i = 0; i < window.size(); i++) {
      length += window.weight(i) * window.weight(i);
    }
    double[] mirrored = new double[last + 1 + 2 * SMOOTHING];
    for (int i = 0; i < mirrored.length; i++) {
      mirrored[i] = square(spectrum, last - Math.abs(last - Math.abs(i - SMOOTHING))) / length;
    }
    double[] smoothed = new double[last + 1];
    for (int bin = 0; bin <= last; bin++) {
      double sum = 0;
      for (int near = 0; near <= 2 * SMOOTHING; near++) {
        sum += mirrored[bin + near];
      }
      smoothed[bin] = sum / (2 * SMOOTHING + 1);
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
    double[] sizes = new double[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      if (window.weight(i) > 0.1) {
        sizes[count++] = Math.abs(samples[i]) / window.weight(i);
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
        double sum = 0;
        for (int i = from; i < Math.min(samples.length, from + CUT_SAMPLES); i++) {
          sum += samples[i] * samples[i];
        }
        most = Math.max(most, sum / 2 - 2 * CUT_SAMPLES * noise);
      }
    }
    return most;
  }
}
