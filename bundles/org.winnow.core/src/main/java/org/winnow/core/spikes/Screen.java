package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.fft.Convolution;
import org.winnow.core.stats.Sums;

/**
 * The matched filter against a steady background, for a whole stretch at once. The record is
 * whitened forwards and backwards, and each exponential of the transient is then one recursion.
 */
final class Screen {
  private static final int BLOCK = 1 << 13;
  private static final int MAX_TEMPLATE = 1 << 16;
  private static final int MAX_DIRECT_KERNEL = 9;

  /** The time from the supposed onset to the first sample. */
  private static final double DELAY = 0.6;

  private final double[] record;
  private final double mean;
  private final Transient shape;
  private final int order;
  private final int reach;
  private final double[] kernel;
  private final @Nullable Convolution convolution;
  private final double[] piece;
  private final double[] output;
  private final List<Integer> cuts = new ArrayList<>();

  Screen(double[] record, Transient shape, Background background) {
    this.record = record;
    this.shape = shape;
    mean = background.mean();
    double[] filter = background.predictor().filter();
    order = filter.length - 1;
    double[] template =
        MatchedFilter.whitened(shape, background, DELAY, shape.length(1e-4, MAX_TEMPLATE) + order);
    reach = template.length;
    double norm = Math.sqrt(Sums.dot(template, template));
    double[] backwards = Convolution.full(shape.response(), filter);
    kernel =
        Convolution.full(
            IntStream.range(0, backwards.length)
                .mapToDouble(i -> backwards[backwards.length - 1 - i] / norm)
                .toArray(),
            filter);
    convolution = kernel.length > MAX_DIRECT_KERNEL ? Convolution.of(kernel, BLOCK) : null;
    output = new double[Math.min(BLOCK, record.length)];
    piece = new double[output.length + kernel.length - 1];
  }

  /**
   * Writes the size of the filter's output, in standard deviations, for an onset just before each
   * sample. Returns the samples beside ends and gaps, where that output means nothing.
   */
  List<Integer> score(int from, int to, double[] score) {
    double[] states = new double[shape.terms() + 1];
    double[] sum = new double[output.length];
    for (int end = Math.min(record.length, to + reach); end > from; end -= BLOCK) {
      int start = Math.max(from, end - BLOCK);
      double[] filtered = filtered(start, end - start);
      Arrays.fill(sum, 0);
      for (int term = 0; term < shape.terms(); term += 2) {
        accumulate(filtered, end - start, term, states, sum);
      }
      if (start < to) {
        takeSizes(sum);
        System.arraycopy(sum, 0, score, start, Math.min(end, to) - start);
      }
    }
    cuts.addAll(List.of(0, record.length - 1));
    return cuts.stream().filter(cut -> cut >= from && cut < to).toList();
  }

  /** Runs two terms' recursions backwards at once, since each step of one waits for the last. */
  private void accumulate(double[] filtered, int count, int term, double[] states, double[] sum) {
    boolean paired = term + 1 < shape.terms();
    double ratio = Math.exp(-1 / shape.time(term));
    double weight = shape.weight(term, DELAY);
    double state = states[term];
    double otherRatio = paired ? Math.exp(-1 / shape.time(term + 1)) : 0;
    double otherWeight = paired ? shape.weight(term + 1, DELAY) : 0;
    double otherState = states[term + 1];
    for (int i = count - 1; i >= 0; i--) {
      state = state * ratio + filtered[i];
      otherState = otherState * otherRatio + filtered[i];
      sum[i] += weight * state + otherWeight * otherState;
    }
    // In a long gap a state would stick at a subnormal number, which is slow to multiply.
    states[term] = Math.abs(state) < Double.MIN_NORMAL ? 0 : state;
    states[term + 1] = Math.abs(otherState) < Double.MIN_NORMAL ? 0 : otherState;
  }

  private static void takeSizes(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.abs(values[i]);
    }
  }

  /** The next call may overwrite the result. */
  private double[] filtered(int start, int count) {
    load(start - order);
    if (convolution != null) {
      return convolution.range(piece, kernel.length - 1, count);
    }
    Arrays.fill(output, 0);
    Fir.add(kernel, piece, kernel.length - 1, output, 0, count);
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
