package org.winnow.nodes.events.separation;

import java.util.Locale;
import java.util.Set;
import org.winnow.io.table.Cells;

/**
 * What a truth column says of each bin's events.
 *
 * @param real those that are truly real
 * @param wrong those that left on the wrong port
 * @param unknown those without a truth value
 */
record TruthTally(double[] real, double[] wrong, double[] unknown) {
  private static final Set<String> NOISE_WORDS = Set.of("noise", "background", "false", "0");

  TruthTally(int bins) {
    this(new double[bins], new double[bins], new double[bins]);
  }

  /** Notes a row of {@code count} events, of which {@code removed} went to noise. */
  void add(int bin, Cells truth, int row, double count, double removed) {
    double truly = realEvents(truth, row, count);
    if (Double.isNaN(truly)) {
      unknown[bin] += count;
    } else if (count > 0) {
      real[bin] += truly;
      // A row's events cannot be told apart, so this is the mean over which of them were drawn.
      wrong[bin] += (removed * truly + (count - removed) * (count - truly)) / count;
    }
  }

  private static double realEvents(Cells truth, int row, double count) {
    if (truth.type().isNumeric()) {
      return Math.min(count, Math.abs(truth.number(row)));
    }
    String text = truth.text(row);
    if (text == null) {
      return Double.NaN;
    }
    return NOISE_WORDS.contains(text.strip().toLowerCase(Locale.ROOT)) ? 0 : count;
  }
}
