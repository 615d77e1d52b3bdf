package org.winnow.core.spikes;

import java.util.List;

/**
 * The bolometer's response exp(-t/decay) + ε exp(-t/rise), equation 1 of Bianchini et al. (2002),
 * and the electronics behind it. Times are in samples, and frequencies in cycles per sample.
 *
 * @param decay NaN to learn it
 * @param rise NaN to learn it
 * @param highCut the corner of a first-order low-pass filter; NaN for none
 * @param lowCut the corner of a first-order high-pass filter; NaN for none
 * @param response the electronics' measured impulse response; empty for none
 */
public record TransientModel(
    double decay,
    double rise,
    double epsilon,
    double highCut,
    double lowCut,
    List<Double> response) {
  public static final TransientModel UNKNOWN = of(Double.NaN, Double.NaN);

  public TransientModel {
    response = List.copyOf(response);
  }

  /** A transient that starts from zero, behind ideal electronics. */
  public static TransientModel of(double decay, double rise) {
    return new TransientModel(decay, rise, -1, Double.NaN, Double.NaN, List.of());
  }

  TransientModel withTimes(double newDecay, double newRise) {
    return new TransientModel(newDecay, newRise, epsilon, highCut, lowCut, response);
  }

  TransientModel withCuts(double high, double low) {
    return new TransientModel(decay, rise, epsilon, high, low, response);
  }

  boolean isComplete() {
    return !Double.isNaN(decay) && (!Double.isNaN(rise) || epsilon == 0);
  }
}
