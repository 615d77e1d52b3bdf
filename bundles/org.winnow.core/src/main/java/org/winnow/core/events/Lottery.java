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

  /** A bin with this many events does not fit a small state. */
  private static final int CROWD = 0xFF;

  /** Of a uniform number in fixed point, which is quicker than a double and as fine. */
  private static final int FRACTION_BITS = 53;

  private static final char CROWDED = Character.MAX_VALUE;

  /**
   * By bin: the events still to take in the upper byte, those still to come in the lower. States
   * this small mostly stay in the cache.
   */
  private final char[] small;

  /**
   * The same in two halves of a long, for the bins marked as crowded. Empty while there is none.
   */
  private long[] large = new long[0];

  Lottery(int bins) {
    small = new char[bins];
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
    if (among < CROWD) {
      small[bin] = (char) (take << Byte.SIZE | among);
      return;
    }
    if (large.length == 0) {
      large = new long[small.length];
    }
    small[bin] = CROWDED;
    large[bin] = (long) take << Integer.SIZE | among;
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
        noise[event] = small[bins[event]];
      }
      for (int event = first; event < end; event++) {
        noise[event] = next(bins[event], streams.apply(event));
      }
    }
  }

  // The sign bit decides, because a branch would be mispredicted half the time.
  private int next(int bin, Draws draws) {
    long uniform = draws.bits() >>> (Long.SIZE - FRACTION_BITS);
    int state = small[bin];
    if (state == CROWDED) {
      return nextInCrowd(bin, (double) uniform / (1L << FRACTION_BITS));
    }
    int place = (int) (uniform * (state & CROWD) >>> FRACTION_BITS);
    int taken = (place - (state >> Byte.SIZE)) >>> 31;
    // A bin with nothing to come stays at 0.
    small[bin] = (char) (state - (taken << Byte.SIZE) - (-state >>> 31));
    return taken;
  }

  private int nextInCrowd(int bin, double uniform) {
    long state = large[bin];
    long taken = ((long) (uniform * (int) state) - (state >> Integer.SIZE)) >>> 63;
    large[bin] = state - (taken << Integer.SIZE) - (-state >>> 63);
    return (int) taken;
  }

  /** How many of the bin's next {@code count} events are noise. */
  public int next(int bin, int count, Draws draws, Monitor monitor) {
    boolean crowded = small[bin] == CROWDED;
    int toCome = crowded ? (int) large[bin] : small[bin] & CROWD;
    if (toCome <= count) {
      int toTake = crowded ? (int) (large[bin] >> Integer.SIZE) : small[bin] >> Byte.SIZE;
      small[bin] = 0;
      return toTake;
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
