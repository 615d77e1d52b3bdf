package org.winnow.core.peaks.sampling;

import org.winnow.core.fft.RealFft;

/**
 * The mean autocovariance of centred sequences of one length. Chains that mix well need a few lags,
 * which are summed; the others need hundreds, which one transform gives.
 */
final class Autocovariance {
  /** Bounds the work on chains that do not mix, which R-hat shows up in any case. */
  static final int LAGS = 400;

  private static final int SUMMED_LAGS = 24;

  private final double[][] sequences;
  private double[] transformed = {};

  Autocovariance(double[][] sequences) {
    this.sequences = sequences;
  }

  double at(int lag) {
    double sum = 0;
    if (lag < SUMMED_LAGS) {
      for (double[] sequence : sequences) {
        sum += product(sequence, lag);
      }
    } else {
      transformed = transformed.length == 0 ? products() : transformed;
      sum = transformed[lag];
    }
    return sum / sequences.length / sequences[0].length;
  }

  private double[] products() {
    RealFft fft = RealFft.atLeast(sequences[0].length + LAGS);
    double[] total = new double[fft.size() + 2];
    for (double[] sequence : sequences) {
      fft.addPower(sequence, total);
    }
    fft.inverseInPlace(total);
    return total;
  }

  /** Two sums, so that an addition need not wait for the one before. */
  private static double product(double[] values, int lag) {
    double even = 0;
    double odd = 0;
    int i = lag;
    for (; i < values.length - 1; i += 2) {
      even += values[i] * values[i - lag];
      odd += values[i + 1] * values[i + 1 - lag];
    }
    return even + odd + (i < values.length ? values[i] * values[i - lag] : 0);
  }
}
