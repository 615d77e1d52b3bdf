package org.winnow.core.events;

import java.util.function.IntFunction;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;

/**
 * Picks which of a bin's events are its noise, as they go by, in memory that follows the bins. Each
 * event is taken with the chance (still to take) / (still to come), so all subsets are as likely.
 */
public final class Lottery {
  private static final int CACHED_EVENTS = 256;
  private static final int CHECK_EVERY = 1 << 20;

  /** By bin: the events still to take in the upper half, those still to come in the lower. */
  private final long[] state;

  Lottery(int bins) {
    state = new long[bins];
  }

  /** Takes {@code removed} of each bin's {@code counts}. */
  public static Lottery of(double[] counts, int[] removed) {
    Lottery lottery = new Lottery(counts.length);
    for (int bin = 0; bin < counts.length; bin++) {
      lottery.set(bin, removed[bin], (int) counts[bin]);
    }
    return lottery;
  }

  void set(int bin, int take, int among) {
    state[bin] = (long) take << Integer.SIZE | among;
  }

  /**
   * Draws for single events.
   *
   * @param streams gives the stream of random numbers for each event
   * @param noise receives 1 for each event that is noise, else 0
   */
  public void next(int[] bins, int events, IntFunction<Draws> streams, int[] noise) {
    for (int first = 0; first < events; first += CACHED_EVENTS) {
      int end = Math.min(events, first + CACHED_EVENTS);
      // This light loop lets the cache misses overlap; the draw's own loop would wait for each.
      for (int event = first; event < end; event++) {
        noise[event] = (int) state[bins[event]];
      }
      for (int event = first; event < end; event++) {
        noise[event] = next(bins[event], streams.apply(event));
      }
    }
  }

  private int next(int bin, Draws draws) {
    long held = state[bin];
    long take = held >> Integer.SIZE;
    long taken = ((long) (draws.uniform() * (int) held) - take) >>> 63;
    // A bin that was never set stays at 0.
    state[bin] = held - (taken << Integer.SIZE) - (-held >>> 63);
    return (int) taken;
  }

  /** How many of the bin's next {@code count} events are noise. */
  public int next(int bin, int count, Draws draws, Monitor monitor) {
    long held = state[bin];
    if ((int) held <= count) {
      state[bin] = 0;
      return (int) (held >> Integer.SIZE);
    }
    int taken = 0;
    for (int event = 0; event < count; event++) {
      taken += next(bin, draws);
      if (event % CHECK_EVERY == CHECK_EVERY - 1) {
        monitor.checkCancelled();
      }
    }
    return taken;
  }
}
