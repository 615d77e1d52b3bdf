package org.winnow.core.particles;

import java.util.Arrays;

/**
 * Sticks in 16-bit integers, which HotSpot cannot convert in a vectorised loop. They are counts of
 * ions, so most columns hold only zeros: those are found at once, and the others summed exactly.
 */
final class ShortSticks implements StickMatrix {
  private static final int RUN_VALUES = 1024;

  private final short[] values;
  private final int mask;
  private final int width;
  private final int bins;
  private final short[] bits;
  private final short[] run;

  ShortSticks(short[] values, int bins, boolean signed) {
    this.values = values;
    this.bins = bins;
    mask = signed ? -1 : 0xFFFF;
    width = values.length / Math.max(1, bins);
    bits = new short[width * Math.max(1, RUN_VALUES / Math.max(1, width))];
    run = new short[bits.length];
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
      if (!isEmpty(column)) {
        sumWindows(column, offset, window, sums);
        sums.highest()[column] = highest(column, offset);
      }
    }
    return sums;
  }

  /**
   * Lays the rows over each other in runs, so that a zero in {@code bits} stands for a zero at that
   * place in every run.
   */
  private void gatherBits() {
    Arrays.fill(bits, (short) 0);
    for (int from = 0; from < values.length; from += bits.length) {
      int length = Math.min(bits.length, values.length - from);
      // HotSpot vectorises only loops that index all their arrays alike.
      System.arraycopy(values, from, run, 0, length);
      for (int i = 0; i < length; i++) {
        bits[i] |= run[i];
      }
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

  private boolean isEmpty(int column) {
    int any = 0;
    for (int place = column; place < bits.length; place += width) {
      any |= bits[place];
    }
    return any == 0;
  }

  private int highest(int column, int offset) {
    int highest = Integer.MIN_VALUE;
    int start = offset * width + column;
    int end = Math.min(values.length, start + bits.length);
    for (int first = start, place = start % bits.length; first < end; first += width) {
      // Where all runs hold a zero, one look at it is enough.
      int step = bits[place] == 0 ? values.length : bits.length;
      for (int at = first; at < values.length; at += step) {
        highest = Math.max(highest, values[at] & mask);
      }
      place += place + width < bits.length ? width : width - bits.length;
    }
    return highest;
  }
}
