package org.winnow.io.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds bytes eight at a time, since a cell is over before a loop by bytes gets up to speed. */
public final class ByteSearch {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private ByteSearch() {}

  /** The first index in the range that holds one of two bytes, or {@code to}. */
  public static int either(byte[] bytes, int from, int to, byte one, byte other) {
    int at = from;
    while (at < to) {
      if (at > bytes.length - Long.BYTES) {
        return byBytes(bytes, at, to, one, other);
      }
      long word = (long) WORDS.get(bytes, at);
      int skipped = Long.numberOfTrailingZeros(matches(word, one) | matches(word, other)) >>> 3;
      at += skipped;
      if (skipped < Long.BYTES) {
        break;
      }
    }
    return Math.min(at, to);
  }

  /** The lowest set bit marks the first match; a borrow may set bits above it. */
  private static long matches(long word, byte wanted) {
    long difference = word ^ (ONES * (wanted & 0xff));
    return (difference - ONES) & ~difference & HIGH_BITS;
  }

  private static int byBytes(byte[] bytes, int from, int to, byte one, byte other) {
    int at = from;
    while (at < to && bytes[at] != one && bytes[at] != other) {
      at++;
    }
    return at;
  }
}
