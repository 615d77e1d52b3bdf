package org.winnow.core.events;

import java.util.Arrays;

/**
 * Counts events into bins. Single events go to a byte for each bin, which is emptied as it fills: a
 * million of those stay in the cache, where doubles would miss it at every event.
 */
public final class Tally {
  private static final int EVENTS_IN_A_BYTE = 1 << Byte.SIZE;

  private final byte[] recent;
  private final double[] counts;

  public Tally(int bins) {
    recent = new byte[bins];
    counts = new double[bins];
  }

  /** Adds one event for each of the first {@code events} bins listed. */
  public void addEvents(int[] bins, int events) {
    for (int event = 0; event < events; event++) {
      if (++recent[bins[event]] == 0) {
        counts[bins[event]] += EVENTS_IN_A_BYTE;
      }
    }
  }

  public void add(int bin, double events) {
    counts[bin] += events;
  }

  /** The events so far, by bin. The array is the tally's own. */
  public double[] counts() {
    for (int bin = 0; bin < counts.length; bin++) {
      counts[bin] += Byte.toUnsignedInt(recent[bin]);
    }
    Arrays.fill(recent, (byte) 0);
    return counts;
  }
}
