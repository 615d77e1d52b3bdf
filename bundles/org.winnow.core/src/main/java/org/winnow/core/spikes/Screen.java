package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.core.fft.Convolution;

/**
 * The matched filter against a steady background, for a whole stretch at once. The record is
 * whitened forwards and backwards, and each exponential of the transient is then one recursion.
 */
final class Screen {
  private static final int BLOCK = 1 << 13;
  private static final int LONGEST_TEMPLATE = 1 << 16;
  private static final int LONGEST_DIRECT_KERNEL = 9;

  /** The time from the supposed onset to the first sample. */
  private static final double DELAY = 0.6;

  private final double[] record;
  private final double mean;
  private final Transient shape;
  private final int order;
  private final int reach;
  private final double[] kernel;
  private final Convolution convolution;
  private final double[] piece;
  private final List<Integer> cuts = new ArrayList<>();

  Screen(double[] record, Transient shape, Background background) {
    this.record = record;
    this.shape = shape;
    mean = background.mean();
    double[] filter = background.predictor().filter(Integer.MAX_VALUE);
    order = filter.length - 1;
    double[] template =
        Pursuit.whitened(shape, background, DELAY, shape.length(1e-4, LONGEST_TEMPLATE) + order);
    reach = template.length;
    double norm = Math.sqrt(Arrays.stream(template).map(value -> value * value).sum());
    double[] backwards = Convolution.full(shape.response(), filter);
    kernel =
        Convolution.full(
            IntStream.range(0, backwards.length)
                .mapToDouble(i -> backwards[backwards.length - 1 - i] / norm)
                .toArray(),
            filter);
    convolution = Convolution.of(kernel, BLOCK);
    piece = new double[Math.min(BLOCK, record.length) + kernel.length - 1];
  }

  /**
   * Writes the size of the filter's output, in standard deviations, for an onset just before each
   * sample. Returns the samples beside ends and gaps, where that output means nothing.
   */
  List<Integer> score(int from, int to, double[] score) {
    double[] states = new double[shape.terms()];
    double[] sum = new double[Math.min(BLOCK, record.length)];
    for (int end = Math.min(record.length, to + reach); end > from; end -= BLOCK) {
      int start = Math.max(from, end - BLOCK);
      double[] filtered = filtered(start, end - start);
      Arrays.fill(sum, 0);
      for (int term = 0; term < states.length; term++) {
        states[term] = accumulate(filtered, term, states[term], sum);
      }
      for (int i = start; i < Math.min(end, to); i++) {
        score[i] = Math.abs(sum[i - start]);
      }
    }
    cuts.addAll(List.of(0, record.length - 1));
    return cuts.stream().filter(cut -> cut >= from && cut < to).toList();
  }

  private double accumulate(double[] filtered, int term, double initial, double[] sum) {
    double ratio = Math.exp(-1 / shape.time(term));
    double weight = shape.weight(term, DELAY);
    double state = initial;
    for (int i = filtered.length - 1; i >= 0; i--) {
      state = state * ratio + filtered[i];
      sum[i] += weight * state;
    }
    return state;
  }

  private double[] filtered(int start, int count) {
    load(start - order);
    if (kernel.length > LONGEST_DIRECT_KERNEL) {
      return convolution.range(piece, kernel.length - 1, count);
    }
    double[] output = new double[count];
    for (int tap = 0; tap < kernel.length; tap++) {
      double factor = kernel[kernel.length - 1 - tap];
      for (int i = 0; i < count; i++) {
        output[i] += factor * piece[i + tap];
      }
    }
    return output;
  }

  private void load(int start) {
    Arrays.fill(piece, 0);
    int end = Math.min(record.length, start + piece.length);
    for (int i = Math.max(0, start); i < end; i++) {
      if (!Double.isNaN(record[i])) {
        piece[i - start] = record[i] - mean;
      } else if (!Double.isNaN(record[Math.max(0, i - 1)])
          || !Double.isNaN(record[Math.min(record.length - 1, i + 1)])) {
        cuts.add(i);
      }
    }
  }
}
