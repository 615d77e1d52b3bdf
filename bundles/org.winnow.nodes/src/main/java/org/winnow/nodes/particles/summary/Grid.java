package org.winnow.nodes.particles.summary;

import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.nodes.api.Setting;

/**
 * Equal bins whose edges are whole multiples of their width, so that those of two runs line up. A
 * bin holds its lower edge.
 *
 * @param first the multiple at which the first bin begins
 */
record Grid(double width, long first, int count) {
  static final int MAX_BINS = 100_000;

  /** Keeps a value that is an edge but for rounding in the bin above it. */
  private static final double SLACK = 1e-9;

  /** Covers both values; without bins unless they are finite and in order. */
  static Grid covering(double low, double high, double width, Setting<?> widthSetting) {
    if (!(low <= high && Double.isFinite(high - low))) {
      return new Grid(width, 0, 0);
    }
    double first = Math.floor(low / width + SLACK);
    double count = Math.floor(high / width + SLACK) - first + 1;
    if (!(count <= MAX_BINS && Math.abs(first) < 1e15)) {
      throw BadInputException.of(
          "%s makes %,.0f bins, but the limit is %,d. Choose wider bins or a shorter range.",
          widthSetting.mention(), count, MAX_BINS);
    }
    return new Grid(width, (long) first, (int) count);
  }

  /** -1 outside the grid. */
  int binOf(double value) {
    double bin = Math.floor(value / width + SLACK) - (double) first;
    return bin >= 0 && bin < count ? (int) bin : -1;
  }

  /** The position of a bin's lower edge; a half more is its centre. */
  double edge(double bin) {
    return ((double) first + bin) * width;
  }

  double[] edges() {
    return IntStream.rangeClosed(0, count).mapToDouble(this::edge).toArray();
  }
}
