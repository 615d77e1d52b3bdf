package org.winnow.nodes.events.separation;

/**
 * Each bin's p_noise and weight, packed for looking up in random order. The two lie side by side,
 * and a run of bins with equal values shares one pair. Under a level noise the adaptive density is
 * mostly such runs, and the pairs then fit the cache.
 */
final class BinChances {
  private static final int LOG_WORD_SIZE = 6;

  /** A bit for each bin, set where a run starts. */
  private final long[] starts;

  /** For each word of those bits, the last run that starts before it. */
  private final int[] runBefore;

  private final double[] pairs;
  private final int[] places = new int[Hand.MAX_ROWS];

  BinChances(double[] probability, double[] weights) {
    starts = new long[(probability.length >> LOG_WORD_SIZE) + 1];
    for (int bin = 0; bin < probability.length; bin++) {
      if (bin == 0
          || probability[bin] != probability[bin - 1]
          || weights[bin] != weights[bin - 1]) {
        starts[bin >> LOG_WORD_SIZE] |= 1L << bin;
      }
    }
    runBefore = new int[starts.length];
    int runs = 0;
    for (int word = 0; word < starts.length; word++) {
      runBefore[word] = runs - 1;
      runs += Long.bitCount(starts[word]);
    }
    pairs = new double[2 * runs];
    for (int word = 0, next = 0; word < starts.length; word++) {
      for (long left = starts[word]; left != 0; left &= left - 1) {
        int bin = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        pairs[next++] = probability[bin];
        pairs[next++] = weights[bin];
      }
    }
  }

  /** Fills in the probability and weight of the hand's rows. */
  void lookUp(Hand hand) {
    // Two loops, because the arithmetic would keep the cache misses from overlapping.
    for (int row = 0; row < hand.size; row++) {
      int bin = hand.bins[row];
      int word = bin >> LOG_WORD_SIZE;
      places[row] = 2 * (runBefore[word] + Long.bitCount(starts[word] << (Long.SIZE - 1 - bin)));
    }
    for (int row = 0; row < hand.size; row++) {
      hand.probability[row] = pairs[places[row]];
      hand.weight[row] = pairs[places[row] + 1];
    }
  }
}
