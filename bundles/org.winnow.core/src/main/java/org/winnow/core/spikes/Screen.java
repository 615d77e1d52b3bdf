package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.winnow.core.fft.Convolution;

/** The matched filter against a steady background, for a whole stretch at once. */
final class Screen {
  private static final int LONGEST_TEMPLATE = 1 << 14;
  private static final int BLOCK = 1 << 14;

  private Screen() {}

  /**
   * Writes the size of the filter's output, in standard deviations, for an onset just before each
   * sample. Returns the samples beside ends and gaps, where that output means nothing.
   */
  static List<Integer> score(
      double[] record, int from, int to, Transient shape, Background background, double[] score) {
    double[] template = Pursuit.whitened(shape, background, 0.6, LONGEST_TEMPLATE);
    double[] filter = background.predictor().filter(Integer.MAX_VALUE);
    double norm = Math.sqrt(Arrays.stream(template).map(value -> value * value).sum());
    double[] reversed = new double[template.length];
    Arrays.setAll(reversed, i -> template[template.length - 1 - i] / norm);
    double[] kernel = Convolution.full(reversed, filter);
    Convolution convolution = Convolution.of(kernel, to - from);
    List<Integer> cuts = new ArrayList<>();
    for (int block = from; block < to; block += BLOCK) {
      int count = Math.min(BLOCK, to - block);
      double[] piece =
          piece(record, block - filter.length + 1, count + kernel.length - 1, background.mean());
      double[] output = convolution.range(piece, kernel.length - 1, count);
      for (int i = 0; i < count; i++) {
        score[block + i] = Math.abs(output[i]);
      }
    }
    for (int i = from; i < to; i++) {
      if (i == 0
          || i == record.length - 1
          || Double.isNaN(record[i]) != Double.isNaN(record[i - 1])) {
        cuts.add(i);
      }
    }
    return cuts;
  }

  private static double[] piece(double[] record, int start, int count, double mean) {
    double[] piece = new double[count];
    for (int i = Math.max(0, -start); i < Math.min(count, record.length - start); i++) {
      double value = record[start + i] - mean;
      piece[i] = Double.isNaN(value) ? 0 : value;
    }
    return piece;
  }
}
