package org.winnow.nodes.local;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.winnow.io.table.Batch;
import org.winnow.io.table.CellStore;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Cursor;

/** The numbers of the source's rows that a port keeps, stored as one bit for each source row. */
final class PickedRows {
  private static final int LOG_WORD_SIZE = 6;

  /** Bit i of the words stands for the row {@code first + i}. */
  private record Chunk(long first, int size, Supplier<Cells> words) {
    long[] rows() {
      Cells bits = words.get();
      long[] rows = new long[size];
      int next = 0;
      for (int word = 0; word < bits.size(); word++) {
        for (long left = bits.integer(word); left != 0; left &= left - 1) {
          rows[next++] = first + (long) word * Long.SIZE + Long.numberOfTrailingZeros(left);
        }
      }
      return rows;
    }
  }

  private final CellStore store = new CellStore();
  private final List<Chunk> chunks = new ArrayList<>();

  /** The rows ascend, and follow all that were added before. */
  void add(long[] rows) {
    if (rows.length == 0) {
      return;
    }
    long first = rows[0];
    long[] words = new long[Math.toIntExact((rows[rows.length - 1] - first) / Long.SIZE + 1)];
    for (long row : rows) {
      words[(int) ((row - first) >> LOG_WORD_SIZE)] |= 1L << (row - first);
    }
    chunks.add(new Chunk(first, rows.length, store.put(Cells.of(words))));
  }

  /** A pass over the numbers, as one column. */
  Cursor read() {
    Iterator<Chunk> remaining = chunks.iterator();
    return () -> remaining.hasNext() ? Batch.of(Cells.of(remaining.next().rows())) : null;
  }
}
