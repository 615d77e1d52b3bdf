package org.winnow.nodes.events.separation;

/** The consecutive rows that the {@link Dealer} has in hand: few enough to stay in the cache. */
final class Hand {
  static final int MAX_ROWS = 512;

  final int[] bins = new int[MAX_ROWS];

  /** How many of each row's events are noise. */
  final int[] noise = new int[MAX_ROWS];

  final double[] probability = new double[MAX_ROWS];
  final double[] weight = new double[MAX_ROWS];

  /** The number of the first row among all the events. */
  long firstRow;

  int size;

  /** For up to 64 single events from this row on, a bit each, which is set if it is noise. */
  long noiseBits(int first, int rows) {
    long bits = 0;
    for (int row = first + rows - 1; row >= first; row--) {
      bits = bits << 1 | noise[row];
    }
    return bits;
  }
}
