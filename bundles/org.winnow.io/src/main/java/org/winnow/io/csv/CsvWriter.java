package org.winnow.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.winnow.io.format.Spellings;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.Table;

/**
 * Writes a table as UTF-8 with a header, commas and line feeds, quoted as in RFC 4180. A number has
 * the fewest digits that read back exactly, a missing cell is empty, a list is {@code "[1.0,NaN]"},
 * and text passes through {@link FormulaGuard}. Text such as 007 is quoted, or else marked with an
 * apostrophe, so that it reads back as text.
 */
public final class CsvWriter {
  private static final int FLUSH_LENGTH = 1 << 16;

  private final StringBuilder pending = new StringBuilder();
  private final OutputStream out;

  private final @Nullable Text[] lastTexts;

  /** {@code isValue} if the text looks like a number, a flag, a list or a missing value. */
  private record Text(String original, String guarded, boolean isValue, boolean needsQuotes) {
    boolean isBare() {
      return !isValue && !needsQuotes;
    }
  }

  private CsvWriter(OutputStream out, int columns) {
    this.lastTexts = new Text[columns];
    this.out = out;
  }

  /** Leaves the stream open; it needs no buffer. A table without columns gives no bytes. */
  public static void write(Table table, OutputStream out) throws IOException {
    if (table.schema().size() == 0) {
      return;
    }
    CsvWriter writer = new CsvWriter(out, table.schema().size());
    writer.row(
        table.schema().names().stream()
            .map(name -> Cells.of(new String[] {name}))
            .toArray(Cells[]::new),
        0);
    try (Cursor cursor = table.read(table.schema().allIndices())) {
      for (Batch batch = cursor.next(); batch != null; batch = cursor.next()) {
        Cells[] columns = batch.columns().toArray(Cells[]::new);
        for (int row = 0; row < batch.size(); row++) {
          writer.row(columns, row);
        }
      }
    }
    writer.flush();
  }

  private void row(Cells[] columns, int row) throws IOException {
    int start = pending.length();
    for (int c = 0; c < columns.length; c++) {
      if (!columns[c].isMissing(row)) {
        cell(columns, c, row);
      }
      pending.append(',');
    }
    if (pending.length() - start == columns.length) {
      // Readers skip blank rows, which would shift every later sample.
      pending.insert(start, "\"\"");
    }
    pending.setCharAt(pending.length() - 1, '\n');
    if (pending.length() >= FLUSH_LENGTH) {
      flush();
    }
  }

  private void cell(Cells[] columns, int column, int row) {
    Cells cells = columns[column];
    switch (cells.type()) {
      case NUMBER -> ShortestDecimal.append(pending, cells.number(row));
      case INTEGER -> pending.append(cells.integer(row));
      case FLAG -> pending.append(cells.flag(row));
      case LIST -> list(Objects.requireNonNull(cells.list(row)));
      case TEXT, OTHER -> {
        Text text = prepared(cells, column, row);
        boolean quotesSuffice =
            text.isValue
                && !text.guarded.contains(",")
                && !text.guarded.contains("[")
                && hasBareCell(columns, row);
        text(
            text.isValue && !quotesSuffice ? "'" + text.guarded : text.guarded,
            quotesSuffice || text.needsQuotes);
      }
    }
  }

  /** Quotes mark a cell as text only in a row that leaves some other cell bare. */
  private boolean hasBareCell(Cells[] columns, int row) {
    for (int c = 0; c < columns.length; c++) {
      ColumnType type = columns[c].type();
      if (!columns[c].isMissing(row)
          && type != ColumnType.LIST
          && (type != ColumnType.TEXT || prepared(columns[c], c, row).isBare())) {
        return true;
      }
    }
    return false;
  }

  /** A group's rows repeat one text, so the last of each column is kept. */
  private Text prepared(Cells cells, int column, int row) {
    String text = Objects.requireNonNull(cells.text(row));
    Text last = lastTexts[column];
    if (last == null || !last.original.equals(text)) {
      String guarded = FormulaGuard.apply(text);
      last = new Text(text, guarded, Spellings.isValue(guarded), needsQuotes(guarded));
      lastTexts[column] = last;
    }
    return last;
  }

  private void list(double[] values) {
    pending.append("\"[");
    for (int i = 0; i < values.length; i++) {
      if (i > 0) {
        pending.append(',');
      }
      ShortestDecimal.append(pending, values[i]);
    }
    pending.append("]\"");
  }

  private void text(String text, boolean quoted) {
    if (quoted) {
      pending.append('"').append(text.replace("\"", "\"\"")).append('"');
    } else {
      pending.append(text);
    }
  }

  /**
   * Also quotes what a reader that guesses could take for a separator, padding, a comment or a
   * header entry.
   */
  private boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == ',' || c == '"' || c == ';') {
        return true;
      }
    }
    return text.isEmpty()
        || "#%!/ ".indexOf(text.charAt(0)) >= 0
        || text.endsWith(" ")
        || text.contains(": ")
        || text.endsWith(":")
        || text.contains("= ")
        || text.contains(" =")
        || (lastTexts.length == 1 && (text.contains(" ") || text.contains("|")));
  }

  private void flush() throws IOException {
    out.write(pending.toString().getBytes(UTF_8));
    pending.setLength(0);
  }
}
