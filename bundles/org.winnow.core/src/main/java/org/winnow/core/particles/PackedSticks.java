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
    filled.scan(words);
  }

  /** Takes the next particle from a reader, which must fill what remains of the buffer. */
  public void refill(Consumer<ByteBuffer> reader) {
    reader.accept(bytes.slice(0, bins * width * type.bytes));
    filled.scan(words);
  }

  @Override
  public int bins() {
    return bins;
  }

  @Override
  public double at(int bin, int column) {
    return value(rank(bin * width + column));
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
    for (int column = 0; column < width; column++) {
      if (filled.count(column) == 0) {
        continue;
      }
      if (!wanted.test(column)) {
        sums.highest()[column] = isFinite(column, offset) ? 0 : Double.NaN;
      } else if (isSparse(column) && rank(offset * width + column) == 0) {
        sumFilled(column, offset, window, sums);
      } else {
        sumWindows(column, offset, window, sums);
        sums.highest()[column] = highest(column, offset);
      }
    }
    return sums;
  }

  private boolean isSparse(int column) {
    return filled.count(column) * SPARSE_RATIO <= bins;
  }

  /** For a column whose first cell is empty, so that the other empty ones add nothing. */
  private void sumFilled(int column, int offset, int window, Sums sums) {
    filled.rows(column, filledBins);
    int lowest = 0;
    int highest = 0;
    for (int i = 0; i < filled.count(column); i++) {
      int bin = filledBins[i];
      int rank = bin < offset ? 0 : rank(bin * width + column);
      lowest = Math.min(lowest, rank);
      highest = Math.max(highest, rank);
      if (bin < offset + window) {
        double value = value(rank);
        sums.first()[column] += value;
        sums.firstSquares()[column] += value * value;
      }
      if (bin >= bins - window) {
        sums.last()[column] += value(rank);
      }
    }
    sums.highest()[column] = highestIfFinite(lowest, highest);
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
    int lowest = Integer.MAX_VALUE;
    int highest = Integer.MIN_VALUE;
    for (int bin = offset, cell = offset * width + column; bin < bins; bin++, cell += width) {
      int rank = rank(cell);
      lowest = Math.min(lowest, rank);
      highest = Math.max(highest, rank);
    }
    return highestIfFinite(lowest, highest);
  }

  private boolean isFinite(int column, int offset) {
    if (type == Type.FLOAT32) {
      for (int bin = offset; bin < bins; bin++) {
        if (!Float.isFinite(bytes.getFloat((bin * width + column) * Float.BYTES))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The ranks of NaN lie beyond those of the infinities, at both ends. */
  private double highestIfFinite(int lowest, int highest) {
    return Double.isFinite(value(lowest) + value(highest)) ? value(highest) : Double.NaN;
  }

  /** An int that orders the cells as their values do, and is 0 for an empty one. */
  private int rank(int cell) {
    if (type == Type.FLOAT32) {
      return mirrorNegative(bytes.getInt(cell * Float.BYTES));
    } else if (type == Type.INT32) {
      return bytes.getInt(cell * Integer.BYTES);
    }
    return type == Type.INT16
        ? bytes.getShort(cell * Short.BYTES)
        : bytes.getChar(cell * Short.BYTES);
  }

  private double value(int rank) {
    return type == Type.FLOAT32 ? (double) Float.intBitsToFloat(mirrorNegative(rank)) : rank;
  }

  /** The bits of negative floats rise as their values fall. It is its own inverse. */
  private static int mirrorNegative(int bits) {
    return bits ^ ((bits >> (Integer.SIZE - 1)) >>> 1);
  }
}
