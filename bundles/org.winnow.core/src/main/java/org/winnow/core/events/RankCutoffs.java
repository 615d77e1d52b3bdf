package org.winnow.core.events;

import java.util.Arrays;

/**
 * Finds, for every bin, the rank above which its events are noise, so that the highest-ranked go
 * first (section IV B 1). It is a radix selection: each pass over the events settles four bits of
 * the cutoffs, and no event is held.
 */
public final class RankCutoffs {
  private static final int BITS = 4;
  private static final int DIGITS = 1 << BITS;

  private final int[] take;
  private final int[] tied;
  private final int[] cutoffs;

  /** Where a bin's tallies start; negative if all or none of its events are noise. */
  private final int[] slots;

  private final int[] tallies;
  private int shift;

  /** Ranks run from 0 to {@code highestRank}. */
  public RankCutoffs(double[] counts, int[] removed, int highestRank) {
    take = removed.clone();
    tied = new int[counts.length];
    cutoffs = new int[counts.length];
    slots = new int[counts.length];
    int open = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      tied[bin] = (int) counts[bin];
      slots[bin] = take[bin] > 0 && take[bin] < tied[bin] ? DIGITS * open++ : -1;
    }
    tallies = new int[Math.multiplyExact(DIGITS, open)];
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(highestRank);
    shift = (open == 0 ? 0 : (bits + BITS - 1) / BITS * BITS) - BITS;
  }

  public boolean needsPass() {
    return shift >= 0;
  }

  public void tally(int bin, int rank, int count) {
    if (slots[bin] >= 0 && rank >>> shift >>> BITS == cutoffs[bin]) {
      tallies[slots[bin] + (rank >>> shift & DIGITS - 1)] += count;
    }
  }

  public void endPass() {
    for (int bin = 0; bin < slots.length; bin++) {
      if (slots[bin] >= 0) {
        int digit = DIGITS - 1;
        while (digit > 0 && tallies[slots[bin] + digit] < take[bin]) {
          take[bin] -= tallies[slots[bin] + digit--];
        }
        cutoffs[bin] = cutoffs[bin] << BITS | digit;
        tied[bin] = tallies[slots[bin] + digit];
      }
    }
    Arrays.fill(tallies, 0);
    shift -= BITS;
  }

  /** Positive if an event of this rank is noise, negative if real, 0 if the lottery decides. */
  public int compare(int bin, int rank) {
    return slots[bin] < 0 ? 0 : Integer.compare(rank, cutoffs[bin]);
  }

  /** The lottery among the events that tie with the cutoffs. */
  public Lottery lottery() {
    Lottery lottery = new Lottery(take.length);
    for (int bin = 0; bin < take.length; bin++) {
      lottery.set(bin, take[bin], tied[bin]);
    }
    return lottery;
  }
}
