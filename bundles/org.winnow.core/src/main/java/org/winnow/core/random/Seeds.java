package org.winnow.core.random;

/**
 * Derives independent seeds from the user's seed and the identity of a piece of work, so that a
 * result depends neither on threads nor on what else is in the batch.
 */
public final class Seeds {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private Seeds() {}

  public static long derive(long seed, long index) {
    return mix(mix(seed + GOLDEN_GAMMA) + index * GOLDEN_GAMMA);
  }

  public static long derive(long seed, String identity) {
    long derived = derive(seed, identity.length());
    for (int i = 0; i < identity.length(); i++) {
      derived = derive(derived, identity.charAt(i));
    }
    return derived;
  }

  /** The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
