package org.winnow.io.csv;

import org.winnow.io.format.PowerOfTen;

/**
 * Writes the shortest decimal that reads back as the same double, by Giulietti's Schubfach method.
 * Java 17's own conversion is slower and sometimes longer, so files would differ between JDKs.
 */
final class ShortestDecimal {
  private static final int FRACTION_BITS = 52;
  private static final int LEAST_BINARY_EXPONENT = -1074;
  private static final double LOG10_OF_2 = Math.log10(2);
  private static final double LOG10_OF_THREE_QUARTERS = Math.log10(0.75);

  private ShortestDecimal() {}

  /** Plain from 0.0001 up to 1e16, else with an exponent. Whole numbers keep their ".0". */
  static void append(StringBuilder out, double value) {
    if (!Double.isFinite(value) || value == 0) {
      out.append(value);
      return;
    }
    if (value < 0) {
      out.append('-');
    }
    long bits = Double.doubleToRawLongBits(Math.abs(value));
    int biased = (int) (bits >>> FRACTION_BITS);
    long fraction = bits & ((1L << FRACTION_BITS) - 1);
    long significand = biased == 0 ? fraction : fraction | 1L << FRACTION_BITS;
    int binary = LEAST_BINARY_EXPONENT + Math.max(0, biased - 1);
    // Below a power of two the doubles lie twice as densely.
    boolean lopsided = fraction == 0 && biased > 1;
    int decimal = (int) Math.floor(binary * LOG10_OF_2 + (lopsided ? LOG10_OF_THREE_QUARTERS : 0));
    layOut(out, digits(significand, binary, decimal, lopsided), decimal);
  }

  /** The multiple of 10^decimal with the fewest digits among those that round to the double. */
  private static long digits(long significand, int binary, int decimal, boolean lopsided) {
    PowerOfTen power = PowerOfTen.of(-decimal);
    int shift = binary + power.floorLog2() + 2;
    // All three count quarters of 10^decimal. An odd significand loses ties, so its ends are open.
    long open = significand & 1;
    long centre = power.times(4 * significand << shift);
    long lowest = power.times((4 * significand - (lopsided ? 1 : 2)) << shift) + open;
    long highest = power.times((4 * significand + 2) << shift) - open;
    long below = centre >> 2;
    long tenBelow = below / 10 * 10;
    if (4 * tenBelow >= lowest) {
      return tenBelow;
    }
    if (4 * (tenBelow + 10) <= highest) {
      return tenBelow + 10;
    }
    boolean belowFits = 4 * below >= lowest;
    boolean aboveFits = 4 * (below + 1) <= highest;
    long pastMiddle = centre - (4 * below + 2);
    boolean belowIsNearer = pastMiddle < 0 || (pastMiddle == 0 && below % 2 == 0);
    return (belowFits == aboveFits ? belowIsNearer : belowFits) ? below : below + 1;
  }

  private static void layOut(StringBuilder out, long digits, int exponent) {
    int start = out.length();
    int end = out.append(digits).length();
    int beforePoint = end - start + exponent;
    while (out.charAt(end - 1) == '0') {
      end--;
    }
    out.setLength(end);
    int count = end - start;
    if (beforePoint > 16 || beforePoint < -3) {
      if (count > 1) {
        out.insert(start + 1, '.');
      }
      out.append('e').append(beforePoint - 1);
    } else if (beforePoint <= 0) {
      out.insert(start, "0.000", 0, 2 - beforePoint);
    } else if (beforePoint < count) {
      out.insert(start + beforePoint, '.');
    } else {
      out.append("0000000000000000", 0, beforePoint - count).append(".0");
    }
  }
}
