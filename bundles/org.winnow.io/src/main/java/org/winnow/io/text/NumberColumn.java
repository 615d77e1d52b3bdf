package org.winnow.io.text;

import java.util.Arrays;
import org.winnow.io.format.Source;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;

/** Collects a column's cells as whole numbers, until one is not whole. */
final class NumberColumn {
  private long[] integers = {};
  private double[] reals = {};
  private boolean whole = true;
  private int size;
  private long numbers;
  private long words;
  private String firstWord = "";

  void add(Kind kind, CellParser parser) {
    if (kind == Kind.NUMBER && whole) {
      reals = Cells.of(integers).numbers();
      whole = false;
    }
    boolean present = kind == Kind.NUMBER || kind == Kind.INTEGER;
    numbers += present ? 1 : 0;
    if (whole) {
      if (size == integers.length) {
        integers = Arrays.copyOf(integers, 2 * size + 2);
      }
      integers[size++] = present ? parser.integer() : Cells.MISSING_INTEGER;
    } else {
      if (size == reals.length) {
        reals = Arrays.copyOf(reals, 2 * size + 2);
      }
      reals[size++] = present ? parser.number() : Double.NaN;
    }
  }

  /** Counts a cell that is no number; the first is kept for a message. */
  void countWord(String text, long line) {
    if (words++ == 0) {
      firstWord = Source.quote(text) + " in line " + line;
    }
  }

  /** The cells since the last call. */
  Cells drain() {
    Cells cells =
        whole ? Cells.of(Arrays.copyOf(integers, size)) : Cells.of(Arrays.copyOf(reals, size));
    size = 0;
    return cells;
  }

  ColumnType type() {
    return whole && numbers > 0 ? ColumnType.INTEGER : ColumnType.NUMBER;
  }

  long numbers() {
    return numbers;
  }

  long words() {
    return words;
  }

  String firstWord() {
    return firstWord;
  }
}
