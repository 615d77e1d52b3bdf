package org.winnow.io.table;

/** What a column's cells hold. */
public enum ColumnType {
  NUMBER("numbers"),
  INTEGER("whole numbers"),
  TEXT("text"),
  FLAG("true or false"),
  LIST("lists of numbers"),
  /** A type that only the host knows. It passes through untouched, and is read as text. */
  OTHER("values of another type");

  private final String description;

  ColumnType(String description) {
    this.description = description;
  }

  /** Completes "the column holds ...". */
  public String description() {
    return description;
  }

  public boolean isNumeric() {
    return this == NUMBER || this == INTEGER;
  }
}
