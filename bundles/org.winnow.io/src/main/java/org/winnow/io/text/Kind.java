package org.winnow.io.text;

/** What a cell holds. */
enum Kind {
  EMPTY,
  /** A word such as "NaN" or "n/a". */
  MISSING,
  INTEGER,
  NUMBER,
  WORD;

  boolean isNumeric() {
    return this == INTEGER || this == NUMBER;
  }
}
