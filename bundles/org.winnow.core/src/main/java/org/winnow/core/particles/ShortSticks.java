package org.winnow.core.particles;

import java.util.Arrays;

/**
 * Sticks in 16-bit integers, which HotSpot cannot convert in a vectorised loop. They are counts of
 * ions, so most columns hold only zeros: those are found at once, and the others summed exactly.
 */
final class ShortSticks implements StickMatrix {
  private static final int RUN_VALUES = 2048;

  private final short[] values;
  private final int mask;
  private final int width;
  private final int bins;
  private final short[] bits;
  private final short[] other;

  ShortSticks(short[] values, int bins, boolean signed) {
    this.values = values;
    this.bins = bins;
    mask = signed ? -1 : 0xFFFF;
    width = values.length / Math.max(1, bins);
    bits = new short[width * Math.max(1, RUN_VALUES / Math.max(1, width))];
    other = new short[bits.length];
  }

  @Override
  public int bins() {
    return bins;
  }

  @Override
  public double at(int bin, int column) {
    return values[bin * width + column] & mask;
  }

  @Override
  public void addColumn(int column, double zero, double factor, double[] sums) {
    // Most values are zeros, and each conversion to a double waits for the one before it.
    double ofNothing = (0 - zero) * factor;
    for (int bin = 0, at = column; bin < sums.length; bin++, at += width) {
      int value = values[at] & mask;
      sums[bin] += value == 0 ? ofNothing : (value - zero) * factor;
    }
  }

  @Override
  public Sums sums(int offset, int window) {
    var sums = new Sums(new double[width], new double[width], new double[width], new double[width]);
    gatherBits();
    for (int column = 0; column < width; column++) {
      if (bits[column] != 0) {
        sumWindows(column, offset, window, sums);
        sums.highest()[column] = highest(column, offset);
      }
    }
    return sums;
  }

  /** Leaves in the first row of {@code bits} every bit that is set anywhere in each column. */
  private void gatherBits() {
    Arrays.fill(bits, (short) 0);
    for (int from = 0; from < values.length; from += bits.length) {
      merge(values, from, Math.min(bits.length, values.length - from));
    }
    for (int rows = bits.length / Math.max(1, width); rows > 1; rows -= rows / 2) {
      merge(bits, (rows - rows / 2) * width, rows / 2 * width);
    }
  }

  /** Through a copy, because HotSpot vectorises only loops that index all their arrays alike. */
  private void merge(short[] source, int from, int length) {
    System.arraycopy(source, from, other, 0, length);
    for (int i = 0; i < length; i++) {
      bits[i] |= other[i];
    }
  }

  private void sumWindows(int column, int offset, int window, Sums sums) {
    int start = offset * width + column;
    int toLast = (bins - window - offset) * width;
    int origin = values[start] & mask;
    long first = 0;
    long squares = 0;
    long last = 0;
    for (int bin = 0, at = start; bin < window; bin++, at += width) {
      long value = (values[at] & mask) - origin;
      first += value;
      squares += value * value;
      last += (values[at + toLast] & mask) - origin;
    }
    sums.first()[column] = (double) first;
    sums.firstSquares()[column] = (double) squares;
    sums.last()[column] = (double) last;
  }

  private int highest(int column, int offset) {
    int highest = Integer.MIN_VALUE;
    for (int at = offset * width + column; at < values.length; at += width) {
      int value = values[at] & mask;
      if (value > highest) {
        highest = value;
      }
    }
    return highest;
  }
}
