package org.winnow.io.format;

import java.util.Locale;

/** The settings that settle an ambiguous file. Messages name them; hosts must offer them all. */
public enum ReadSetting {
  TABLE("Table"),
  PATTERN("File pattern"),
  SEPARATOR("Separator"),
  DECIMAL("Decimal mark"),
  ENCODING("Encoding"),
  SKIP_LINES("Skip lines"),
  HEADER_ROWS("Header rows"),
  LAST_LINE("Last line"),
  LAYOUT("Layout"),
  MISSING("Missing values"),
  TEXT_COLUMNS("Text columns");

  private final String label;

  ReadSetting(String label) {
    this.label = label;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String label() {
    return label;
  }

  /** As a message names it, for users of the dialog and of the command. */
  @Override
  public String toString() {
    return "'" + label + "' (--" + key() + ")";
  }
}
