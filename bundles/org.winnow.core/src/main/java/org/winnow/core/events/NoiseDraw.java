package org.winnow.core.events;

import org.winnow.core.random.Draws;

/** The iterative draw of section II A 2, made on the bins' counts: how many of each are noise. */
final class NoiseDraw {
  private static final int MAX_PASSES = 200;
  private static final int FEW_TRIALS = 64;

  private NoiseDraw() {}

  /**
   * An event's chance of being removed when passes repeat until the amount is gone. A pass that
   * would take too much is thinned evenly. After one that takes too little, the next takes the rest
   * from the survivors, in proportion to their probability. A probability of 0 stays 0.
   */
  static double[] chances(double[] counts, double[] probability, double amount) {
    double[] chances = probability.clone();
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      double removed = 0;
      double next = 0;
      for (int bin = 0; bin < counts.length; bin++) {
        removed += counts[bin] * chances[bin];
        next += counts[bin] * (1 - chances[bin]) * probability[bin];
      }
      if (removed > amount) {
        double thinning = amount / removed;
        for (int bin = 0; bin < counts.length; bin++) {
          chances[bin] *= thinning;
        }
      }
      if (next == 0 || amount - removed <= 1e-12 * amount) {
        break;
      }
      double scale = Math.min(Double.MAX_VALUE, (amount - removed) / next);
      for (int bin = 0; bin < counts.length; bin++) {
        double again = scale * probability[bin];
        chances[bin] = again >= 1 ? 1 : chances[bin] + (1 - chances[bin]) * again;
      }
    }
    return chances;
  }

  /** One pass: every event is drawn by itself. */
  static int[] once(double[] counts, double[] chances, Draws draws) {
    int[] removed = new int[counts.length];
    for (int bin = 0; bin < counts.length; bin++) {
      removed[bin] = binomial((int) counts[bin], chances[bin], draws);
    }
    return removed;
  }

  /** One pass, then more until exactly the amount is removed, or all that can be. */
  static int[] exactly(long amount, double[] counts, double[] chances, Draws draws) {
    int[] removed = once(counts, chances, draws);
    long lacking = amount;
    for (int count : removed) {
      lacking -= count;
    }
    while (lacking != 0) {
      long moved = correct(removed, lacking, counts, chances, draws);
      if (moved == 0) {
        break;
      }
      lacking -= moved;
    }
    return removed;
  }

  /** Removes or restores up to the lacking number of events, those in most doubt most likely. */
  private static long correct(
      int[] removed, long lacking, double[] counts, double[] chances, Draws draws) {
    int sign = Long.signum(lacking);
    double total = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      total += doubt(sign, removed[bin], counts[bin], chances[bin]);
    }
    // Systematic sampling: evenly spaced marks along the running sum of the doubt.
    double spacing = total / Math.abs(lacking);
    double toMark = spacing * draws.uniform();
    long moved = 0;
    for (int bin = 0; bin < counts.length && spacing > 0; bin++) {
      toMark -= doubt(sign, removed[bin], counts[bin], chances[bin]);
      for (; toMark < 0 && moved != lacking; toMark += spacing) {
        if (removed[bin] != (sign > 0 ? counts[bin] : 0)) {
          removed[bin] += sign;
          moved += sign;
        }
      }
    }
    return moved;
  }

  // The small term lets even certain noise be restored, should the rounded amount ask for it.
  private static double doubt(int sign, int removed, double count, double chance) {
    return sign > 0 ? (count - removed) * chance : removed * (1 + 1e-9 - chance);
  }

  /** Exact: of two Poisson counts with a known sum, each is binomial. */
  static int binomial(int trials, double chance, Draws draws) {
    if (chance <= 0 || chance >= 1) {
      return chance <= 0 ? 0 : trials;
    }
    long left = trials;
    long successes = 0;
    while (left > FEW_TRIALS) {
      double mean = left - Math.sqrt((double) left);
      long won = draws.poisson(mean * chance);
      long lost = draws.poisson(mean * (1 - chance));
      if (won + lost <= left) {
        successes += won;
        left -= won + lost;
      }
    }
    long limit = (long) (chance * 0x1p63);
    for (int trial = (int) left; trial > 0; trial--) {
      // The sign bit, because a branch here would be mispredicted half the time.
      successes += ((draws.bits() >>> 1) - limit) >>> 63;
    }
    return (int) successes;
  }
}
