package org.winnow.core.particles;

import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * Finds the cells of a packed matrix that are not zero, several to a long.
 *
 * <p>The matrix is cut into runs of whole rows, no more runs than a cell has bits. The runs are
 * laid over each other, and each leaves one bit at every place: whether its cell there is filled.
 */
final class FilledCells {
  private static final int END = -1;

  private final int cellBits;
  private final int rowsPerRun;
  private final int runs;

  /** The lowest bit of every cell in a long. */
  private final long lowestBits;

  private final long[] run;
  private final long[] marks;
  private final int[] markedWords;
  private final int[] columnOfPlace;
  private final int[] rowOfPlace;

  // For each column, a chain through the places that are marked.
  private final int[] firstPlace;
  private final int[] nextPlace;
  private final int[] counts;

  FilledCells(int rows, int width, int cellBytes) {
    cellBits = Byte.SIZE * cellBytes;
    int cellsPerLong = Long.BYTES / cellBytes;
    rowsPerRun = cellsPerLong * Math.max(1, (rows + Long.SIZE - 1) / Long.SIZE);
    runs = (rows + rowsPerRun - 1) / rowsPerRun;
    lowestBits = Long.divideUnsigned(-1, cellMask());
    int places = rowsPerRun * width;
    run = new long[places / cellsPerLong];
    marks = new long[run.length];
    markedWords = new int[run.length];
    columnOfPlace = new int[places];
    rowOfPlace = new int[places];
    Arrays.setAll(columnOfPlace, place -> place % width);
    Arrays.setAll(rowOfPlace, place -> place / width);
    firstPlace = new int[width];
    nextPlace = new int[places];
    counts = new int[width];
  }

  /** The size of the matrix with the rows of zeros that must fill up its last run. */
  int paddedBytes() {
    return runs * run.length * Long.BYTES;
  }

  /** Whether hardly a long of the first run is empty, so that a search would not pay. */
  boolean beginsFull(LongBuffer matrix) {
    if (runs == 0) {
      return false;
    }
    matrix.get(0, run);
    int empty = 0;
    for (int word = 0; word < run.length && empty < run.length / 8; word++) {
      empty += run[word] == 0 ? 1 : 0;
    }
    return empty < run.length / 8;
  }

  void scan(LongBuffer matrix) {
    Arrays.fill(marks, 0);
    for (int index = runs - 1; index >= 0; index--) {
      // HotSpot vectorises only loops that index all their arrays alike.
      matrix.get(index * run.length, run);
      mark(run, marks, ~(lowestBits << (cellBits - 1)), cellBits - 1);
    }
    Arrays.fill(firstPlace, END);
    Arrays.fill(counts, 0);
    // Listed by arithmetic, because no processor predicts which words are marked.
    int marked = 0;
    for (int word = 0; word < marks.length; word++) {
      markedWords[marked] = word;
      marked += (int) ((marks[word] | -marks[word]) >>> (Long.SIZE - 1));
    }
    for (int i = 0; i < marked; i++) {
      chain(markedWords[i]);
    }
  }

  int count(int column) {
    return counts[column];
  }

  /** Writes the column's {@link #count} filled rows, in no useful order. */
  void rows(int column, int[] into) {
    int count = 0;
    for (int place = firstPlace[column]; place != END; place = nextPlace[place]) {
      int bit = place * cellBits;
      long filled = (marks[bit / Long.SIZE] >>> bit) & cellMask();
      for (; filled != 0; filled &= filled - 1) {
        into[count++] = Long.numberOfTrailingZeros(filled) * rowsPerRun + rowOfPlace[place];
      }
    }
  }

  /** Adding ones to all lower bits of a cell carries into its top bit unless they are zero. */
  private static void mark(long[] cells, long[] marks, long lowerBits, int topBit) {
    for (int i = 0; i < marks.length; i++) {
      long filled = (((cells[i] & lowerBits) + lowerBits) | cells[i]) & ~lowerBits;
      marks[i] = (marks[i] << 1) | (filled >>> topBit);
    }
  }

  private void chain(int word) {
    int log = Integer.numberOfTrailingZeros(cellBits);
    for (long left = marks[word]; left != 0; ) {
      int bit = Long.numberOfTrailingZeros(left) & -cellBits;
      long filled = left & (cellMask() << bit);
      left ^= filled;
      int place = (word * Long.SIZE + bit) >> log;
      int column = columnOfPlace[place];
      nextPlace[place] = firstPlace[column];
      firstPlace[column] = place;
      counts[column] += Long.bitCount(filled);
    }
  }

  private long cellMask() {
    return -1L >>> (Long.SIZE - cellBits);
  }
}
