package org.winnow.core.particles;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Sticks in the bytes in which a file holds them: little-endian, one bin after another. A single
 * particle leaves most cells empty, so only the filled ones are visited where those are few.
 */
public final class PackedSticks implements StickMatrix {
  /** How one value is stored. */
  public enum Type {
    INT16(2),
    UINT16(2),
    INT32(4),
    FLOAT32(4);

    private final int bytes;

    Type(int bytes) {
      this.bytes = bytes;
    }

    int bytes() {
      return bytes;
    }
  }

  /** A file is read into native memory without a copy, but only the collector frees that. */
  private static final int MAX_NATIVE_BYTES = 1 << 20;

  /** A column is walked whole when more than one in this many of its cells are filled. */
  private static final int SPARSE_RATIO = 5;

  private final Type type;
  private final int bins;
  private final int width;
  private final ByteBuffer bytes;
  private final LongBuffer words;
  private final FilledCells filled;
  private final int[] filledBins;
  private final ColumnMaxima maxima;

  /** Whether the particle has a background everywhere, and was not searched for filled cells. */
  private boolean full;

  /** Makes room for one particle, which is empty until it is {@link #refill refilled}. */
  public PackedSticks(Type type, int bins, int width) {
    this.type = type;
    this.bins = bins;
    this.width = width;
    filled = new FilledCells(bins, width, type.bytes);
    int size = filled.paddedBytes();
    bytes = size <= MAX_NATIVE_BYTES ? ByteBuffer.allocateDirect(size) : ByteBuffer.allocate(size);
    words = bytes.order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    filledBins = new int[bins];
    maxima = new ColumnMaxima(type, width);
    filled.scan(words);
  }

  /** Takes the next particle from a reader, which must fill what remains of the buffer. */
  public void refill(Consumer<ByteBuffer> reader) {
    reader.accept(bytes.slice(0, bins * width * type.bytes));
    full = filled.beginsFull(words);
    if (!full) {
      filled.scan(words);
    }
  }

  @Override
  public int bins() {
    return bins;
  }

  @Override
  public double at(int bin, int column) {
    int cell = bin * width + column;
    if (type == Type.FLOAT32) {
      return bytes.getFloat(cell * Float.BYTES);
    } else if (type == Type.INT32) {
      return bytes.getInt(cell * Integer.BYTES);
    }
    return type == Type.INT16
        ? bytes.getShort(cell * Short.BYTES)
        : bytes.getChar(cell * Short.BYTES);
  }

  @Override
  public void addColumn(int column, double zero, double factor, double[] sums) {
    if (!isSparse(column)) {
      for (int bin = 0; bin < sums.length; bin++) {
        sums[bin] += (at(bin, column) - zero) * factor;
      }
      return;
    }
    double shift = zero * factor;
    if (shift != 0) {
      for (int bin = 0; bin < sums.length; bin++) {
        sums[bin] -= shift;
      }
    }
    filled.rows(column, filledBins);
    for (int i = 0; i < filled.count(column); i++) {
      sums[filledBins[i]] += at(filledBins[i], column) * factor;
    }
  }

  @Override
  public Sums sums(int offset, int window) {
    return sums(offset, window, column -> true);
  }

  @Override
  public Sums sums(int offset, int window, IntPredicate wanted) {
    var sums = new Sums(new double[width], new double[width], new double[width], new double[width]);
    if (full && maxima.canMeasure(bins - offset)) {
      maxima.measure(bytes, offset, bins, sums.highest());
      for (int column = 0; column < width; column++) {
        sumWindows(column, offset, window, sums);
      }
      return sums;
    }
    for (int column = 0; column < width; column++) {
      if (!full && filled.count(column) == 0) {
        continue;
      }
      if (!wanted.test(column)) {
        boolean spoilt = type == Type.FLOAT32 && Double.isNaN(highest(column, offset));
        sums.highest()[column] = spoilt ? Double.NaN : 0;
      } else if (isSparse(column) && at(offset, column) == 0) {
        sumFilled(column, offset, window, sums);
      } else {
        sumWindows(column, offset, window, sums);
        sums.highest()[column] = highest(column, offset);
      }
    }
    return sums;
  }

  private boolean isSparse(int column) {
    return !full && filled.count(column) * SPARSE_RATIO <= bins;
  }

  /** For a column whose first cell is empty, so that the other empty ones add nothing. */
  private void sumFilled(int column, int offset, int window, Sums sums) {
    filled.rows(column, filledBins);
    double highest = 0;
    for (int i = 0; i < filled.count(column); i++) {
      int bin = filledBins[i];
      double value = bin < offset ? 0 : at(bin, column);
      // The product with zero is NaN for anything that is not finite, which marks the column.
      highest = Math.max(highest, value) + value * 0;
      if (bin < offset + window) {
        sums.first()[column] += value;
        sums.firstSquares()[column] += value * value;
      }
      if (bin >= bins - window) {
        sums.last()[column] += value;
      }
    }
    sums.highest()[column] = highest;
  }

  private void sumWindows(int column, int offset, int window, Sums sums) {
    double origin = at(offset, column);
    double first = 0;
    double squares = 0;
    double last = 0;
    for (int bin = 0; bin < window; bin++) {
      double rise = at(offset + bin, column) - origin;
      first += rise;
      squares += rise * rise;
      last += at(bins - window + bin, column) - origin;
    }
    sums.first()[column] = first;
    sums.firstSquares()[column] = squares;
    sums.last()[column] = last;
  }

  private double highest(int column, int offset) {
    double highest = Double.NEGATIVE_INFINITY;
    double total = 0;
    for (int bin = offset; bin < bins; bin++) {
      double value = at(bin, column);
      total += value;
      if (value > highest) {
        highest = value;
      }
    }
    return Double.isFinite(total) ? highest : Double.NaN;
  }
}
