package org.winnow.io.format;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The leading bits of a power of ten, with which decimals are read and written. */
public final class PowerOfTen {
  static final int MAX_EXPONENT = 342;

  // Filled on demand. Threads may race, which is harmless because the entries are immutable.
  private static final @Nullable PowerOfTen[] KNOWN = new PowerOfTen[2 * MAX_EXPONENT + 1];

  private final int floorLog2;
  private final long leadingBits;

  // The leading 126 bits, rounded up, in two halves of 63.
  private final long high;
  private final long low;

  private PowerOfTen(int exponent) {
    BigInteger magnitude = BigInteger.TEN.pow(Math.abs(exponent));
    floorLog2 = exponent >= 0 ? magnitude.bitLength() - 1 : -magnitude.bitLength();
    BigInteger truncated =
        exponent >= 0
            ? magnitude.shiftLeft(125 - floorLog2)
            : BigInteger.ONE.shiftLeft(125 - floorLog2).divide(magnitude);
    leadingBits = truncated.shiftRight(62).longValue();
    BigInteger raised = truncated.add(BigInteger.ONE);
    high = raised.shiftRight(63).longValue();
    low = raised.longValue() & Long.MAX_VALUE;
  }

  /** For an exponent from -342 to 342. */
  public static PowerOfTen of(int exponent) {
    PowerOfTen power = KNOWN[exponent + MAX_EXPONENT];
    if (power == null) {
      power = new PowerOfTen(exponent);
      KNOWN[exponent + MAX_EXPONENT] = power;
    }
    return power;
  }

  public int floorLog2() {
    return floorLog2;
  }

  /**
   * The factor times the leading 126 bits, over 2^127. It is made odd if it is inexact, which keeps
   * comparisons exact.
   */
  public long times(long factor) {
    long middle = (high * factor >>> 1) + Math.multiplyHigh(low, factor);
    long whole = Math.multiplyHigh(high, factor) + (middle >>> 63);
    return (middle & Long.MAX_VALUE) == 0 ? whole : whole | 1;
  }

  /** The leading 64 bits, rounded down. */
  long leadingBits() {
    return leadingBits;
  }
}
