package org.winnow.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/**
 * Reads plain numbers from bytes: a sign, digits with at most one point or comma, and an exponent
 * after E or Fortran's D. It holds the last one read.
 */
public final class NumberScanner {
  private static final int EXACT_DIGITS = 19;
  private static final int HUGE_EXPONENT = 100_000_000;

  private double number;
  private long integer;
  private boolean whole;
  private byte mark;
  private boolean couldBeGrouped;

  public boolean scan(String text) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    return scan(bytes, 0, bytes.length);
  }

  /** Whether these bytes are one number and nothing else. */
  public boolean scan(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    int first = negative || (from < to && bytes[from] == '+') ? from + 1 : from;
    int at = first;
    long digits = 0;
    int markAt = -1;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (markAt < 0 && (bytes[at] == '.' || bytes[at] == ',')) {
        markAt = at;
      } else {
        break;
      }
    }
    int before = (markAt < 0 ? at : markAt) - first;
    int after = markAt < 0 ? 0 : at - markAt - 1;
    mark = markAt < 0 ? 0 : bytes[markAt];
    int exponent = at == to ? 0 : exponent(bytes, at, to);
    if (before + after == 0 || exponent == Integer.MIN_VALUE || (mark == ',' && after == 0)) {
      return false;
    }
    couldBeGrouped = after == 3 && at == to && before >= 1 && before <= 3 && bytes[first] != '0';
    boolean exact = before + after <= EXACT_DIGITS || significant(bytes, first, at) <= EXACT_DIGITS;
    whole = mark == 0 && at == to && exact && digits >= 0;
    integer = negative ? -digits : digits;
    double size =
        exact ? NearestDouble.of(digits, exponent - after) : lengthy(bytes, first, at, exponent);
    number = negative ? -size : size;
    return true;
  }

  public double number() {
    return number;
  }

  /** Whether it was written as a whole number, and fits {@link #integer}. */
  public boolean isWhole() {
    return whole;
  }

  public long integer() {
    return integer;
  }

  /** The point or comma that was taken for the decimal mark, or 0. */
  public byte mark() {
    return mark;
  }

  /** Whether the mark could separate thousands instead, as in "1,234". */
  public boolean couldBeGrouped() {
    return couldBeGrouped;
  }

  private int exponent(byte[] bytes, int from, int to) {
    int letter = bytes[from] | 0x20;
    // Fortran drops the letter before an exponent of three digits: 0.1234-105.
    boolean bare = mark == '.' && to - from == 4 && (bytes[from] == '-' || bytes[from] == '+');
    int at = bare ? from : from + 1;
    boolean negative = at < to && bytes[at] == '-';
    at += negative || (at < to && bytes[at] == '+') ? 1 : 0;
    if (at == to || !(bare || letter == 'e' || letter == 'd')) {
      return Integer.MIN_VALUE;
    }
    int size = 0;
    for (; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return Integer.MIN_VALUE;
      }
      size = Math.min(HUGE_EXPONENT, 10 * size + bytes[at] - '0');
    }
    return negative ? -size : size;
  }

  private static int significant(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += bytes[at] > '0' || (count > 0 && bytes[at] == '0') ? 1 : 0;
    }
    return count;
  }

  private static double lengthy(byte[] bytes, int from, int to, int exponent) {
    String digits = new String(bytes, from, to - from, ISO_8859_1).replace(',', '.');
    return Double.parseDouble(digits + "e" + exponent);
  }
}
