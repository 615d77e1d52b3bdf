package org.winnow.core.particles;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.winnow.core.particles.PackedSticks.Type;

/**
 * The maximum of every column of packed floats or 16-bit integers. Runs of rows are laid over each
 * other, because a single row is too short for a vectorised loop.
 */
final class ColumnMaxima {
  /** Even, so that a run of 16-bit cells is made of whole ints. */
  private static final int ROWS_PER_RUN = 8;

  private final Type type;
  private final int width;
  private final float[] floats;
  private final float[] highestFloats;

  // Two 16-bit cells to an int, with the maxima of the first and of the second.
  private final int[] pairs;
  private final int[] highestFirsts;
  private final int[] highestSeconds;

  ColumnMaxima(Type type, int width) {
    this.type = type;
    this.width = width;
    floats = new float[type == Type.FLOAT32 ? ROWS_PER_RUN * width : 0];
    highestFloats = new float[floats.length];
    pairs = new int[type.bytes() == Short.BYTES ? ROWS_PER_RUN * width / 2 : 0];
    highestFirsts = new int[pairs.length];
    highestSeconds = new int[pairs.length];
  }

  boolean canMeasure(int rows) {
    return type != Type.INT32 && rows >= ROWS_PER_RUN;
  }

  /** Writes NaN for a column that holds anything that is not finite. */
  void measure(ByteBuffer matrix, int fromRow, int toRow, double[] into) {
    Arrays.fill(highestFloats, -Float.MAX_VALUE);
    Arrays.fill(highestFirsts, Short.MIN_VALUE);
    Arrays.fill(highestSeconds, Short.MIN_VALUE);
    int rowBytes = width * type.bytes();
    for (int row = fromRow; row < toRow; row += ROWS_PER_RUN) {
      // The last run overlaps the one before it, which changes no maximum.
      int start = Math.min(row, toRow - ROWS_PER_RUN) * rowBytes;
      overlay(matrix.slice(start, ROWS_PER_RUN * rowBytes).order(ByteOrder.LITTLE_ENDIAN));
    }
    for (int column = 0; column < width; column++) {
      into[column] = type == Type.FLOAT32 ? highestFloat(column) : highestShort(column);
    }
  }

  private void overlay(ByteBuffer run) {
    if (type == Type.FLOAT32) {
      run.asFloatBuffer().get(floats);
      raise(highestFloats, floats);
    } else {
      run.asIntBuffer().get(pairs);
      int mask = type == Type.INT16 ? -1 : 0xFFFF;
      raise(highestFirsts, pairs, Short.SIZE, mask);
      raise(highestSeconds, pairs, 0, mask);
    }
  }

  private double highestFloat(int column) {
    float highest = highestFloats[column];
    for (int place = column + width; place < highestFloats.length; place += width) {
      highest = Math.max(highest, highestFloats[place]);
    }
    return highest;
  }

  private double highestShort(int column) {
    int highest = Short.MIN_VALUE;
    for (int place = column; place < ROWS_PER_RUN * width; place += width) {
      highest = Math.max(highest, (place % 2 == 0 ? highestFirsts : highestSeconds)[place / 2]);
    }
    return highest;
  }

  /** The product with zero is NaN for an infinity of either sign, which marks the column. */
  private static void raise(float[] highest, float[] cells) {
    for (int i = 0; i < highest.length; i++) {
      highest[i] = Math.max(highest[i], cells[i]) + cells[i] * 0f;
    }
  }

  /** Subtracts any shortfall, because Java 17 does not vectorise the maximum of ints. */
  private static void raise(int[] highest, int[] pairs, int shift, int mask) {
    for (int i = 0; i < highest.length; i++) {
      int lead = highest[i] - ((pairs[i] << shift >> Short.SIZE) & mask);
      highest[i] -= lead & (lead >> (Integer.SIZE - 1));
    }
  }
}
