package org.winnow.io.format;

import java.util.stream.DoubleStream;

/**
 * Rounds digits times a power of ten to the nearest double, by Clinger's exact case and the method
 * of Eisel and Lemire. Java 17's own parser needs a string and is several times slower.
 */
final class NearestDouble {
  private static final double[] EXACT =
      DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

  private NearestDouble() {}

  /** {@code digits} is unsigned. */
  static double of(long digits, int exponent) {
    if (digits >>> 53 == 0 && Math.abs(exponent) < EXACT.length) {
      return exponent < 0 ? digits / EXACT[-exponent] : digits * EXACT[exponent];
    }
    if (digits == 0 || Math.abs(exponent) > PowerOfTen.MAX_EXPONENT) {
      return slowly(digits, exponent);
    }
    PowerOfTen power = PowerOfTen.of(exponent);
    long bits = power.leadingBits();
    int zeros = Long.numberOfLeadingZeros(digits);
    long shifted = digits << zeros;
    // Both factors have their top bit set, so this is the high half of their unsigned product.
    long high = Math.multiplyHigh(shifted, bits) + shifted + bits;
    int top = (int) (high >>> 63);
    int spare = 10 + top;
    long rest = high & ((1L << spare) - 1);
    long half = 1L << (spare - 1);
    int biased = power.floorLog2() + 1023 + 63 - zeros + top;
    // The true product is less than 2 above "high", which decides the rounding unless near a tie.
    if (rest == half || rest == half - 1 || biased < 1 || biased > 2045) {
      return slowly(digits, exponent);
    }
    long significand = (high >>> spare) + (rest > half ? 1 : 0);
    return Double.longBitsToDouble(((long) (biased - 1) << 52) + significand);
  }

  private static double slowly(long digits, int exponent) {
    return Double.parseDouble(Long.toUnsignedString(digits) + "e" + exponent);
  }
}
