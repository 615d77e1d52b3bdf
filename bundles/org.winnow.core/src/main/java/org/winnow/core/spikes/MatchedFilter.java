package org.winnow.core.spikes;

import org.winnow.core.fft.RealFft;
import org.winnow.core.stats.Sums;

/** Scores every onset in a window at once, for one delay from the onset to the first sample. */
final class MatchedFilter {
  private final double delay;
  private final RealFft fft;

  /** The whitened transient's spectrum, and its power. */
  private final double[] spectrum;

  private final double[] power;
  private final double energy;
  private final double[] scores;

  MatchedFilter(Transient shape, Background background, double delay, int size) {
    this.delay = delay;
    fft = RealFft.ofSize(size);
    double[] template = whitened(shape, background, delay, size / 2);
    energy = Sums.dot(template, template);
    spectrum = fft.forward(template);
    power = new double[size / 2 + 1];
    for (int bin = 0; bin < power.length; bin++) {
      power[bin] = WindowSpectra.power(spectrum, bin);
    }
    scores = new double[spectrum.length];
  }

  /** The prediction errors that a spike causes, from the sample {@code delay} after its onset. */
  static double[] whitened(Transient shape, Background background, double delay, int most) {
    double[] filter = background.predictor().filter();
    double[] samples = shape.samples(-delay, most);
    double[] errors = new double[Math.min(most, shape.length(1e-4, most) + filter.length)];
    for (int i = 0; i < errors.length; i++) {
      errors[i] = Fir.at(filter, samples, i);
    }
    return errors;
  }

  double delay() {
    return delay;
  }

  /** Weights that allow for a spike that would have this significance without any signal. */
  double[] weightsAllowing(double significance, Residual residual) {
    return residual.weightsBeside(power, significance * significance * residual.noise() / energy);
  }

  /** The signed significance of a spike at each sample. The next call overwrites the result. */
  double[] scores(double[] left, double[] weights) {
    double scale = fft.size() / 2.0 / Math.sqrt(Sums.dot(power, weights));
    for (int bin = 0; bin < weights.length; bin++) {
      int i = 2 * bin;
      double weight = weights[bin] * scale;
      scores[i] = weight * (left[i] * spectrum[i] + left[i + 1] * spectrum[i + 1]);
      scores[i + 1] = weight * (left[i + 1] * spectrum[i] - left[i] * spectrum[i + 1]);
    }
    // The end bins have half the weight, and the inverse transform halves them again.
    scores[0] *= 2;
    scores[fft.size()] *= 2;
    fft.inverseInPlace(scores);
    return scores;
  }
}
