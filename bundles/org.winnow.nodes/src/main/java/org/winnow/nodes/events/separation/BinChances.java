package org.winnow.nodes.events.separation;

/** Each bin's p_noise and weight, side by side, so that an event finds both in one cache line. */
final class BinChances {
  private final double[] pairs;

  BinChances(double[] probability, double[] weights) {
    pairs = new double[2 * probability.length];
    for (int bin = 0; bin < probability.length; bin++) {
      pairs[2 * bin] = probability[bin];
      pairs[2 * bin + 1] = weights[bin];
    }
  }

  /**
   * Fills in the hand's probabilities and weights. The loop is bare, so its cache misses overlap.
   */
  void lookUp(Hand hand) {
    for (int row = 0; row < hand.size; row++) {
      int pair = 2 * hand.bins[row];
      hand.probability[row] = pairs[pair];
      hand.weight[row] = pairs[pair + 1];
    }
  }
}
