package org.winnow.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.Table;

/**
 * Writes a table as UTF-8 with a header, commas and line feeds, quoted as in RFC 4180. A number has
 * the fewest digits that read back exactly, a missing cell is empty, a list is {@code "[1.0,NaN]"},
 * and text passes through {@link FormulaGuard}.
 */
public final class CsvWriter {
  private static final int FLUSH_LENGTH = 1 << 16;

  private final StringBuilder pending = new StringBuilder();
  private final OutputStream out;

  private CsvWriter(OutputStream out) {
    this.out = out;
  }

  /** Leaves the stream open; it needs no buffer. A table without columns gives no bytes. */
  public static void write(Table table, OutputStream out) throws IOException {
    if (table.schema().size() == 0) {
      return;
    }
    CsvWriter writer = new CsvWriter(out);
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
    for (Cells cells : columns) {
      if (!cells.isMissing(row)) {
        cell(cells, row);
      } else if (columns.length == 1) {
        // Readers skip blank lines, which would shift every later sample.
        pending.append("\"\"");
      }
      pending.append(',');
    }
    pending.setCharAt(pending.length() - 1, '\n');
    if (pending.length() >= FLUSH_LENGTH) {
      flush();
    }
  }

  private void cell(Cells cells, int row) {
    switch (cells.type()) {
      case NUMBER -> ShortestDecimal.append(pending, cells.number(row));
      case INTEGER -> pending.append(cells.integer(row));
      case FLAG -> pending.append(cells.flag(row));
      case LIST -> list(Objects.requireNonNull(cells.list(row)));
      case TEXT, OTHER -> text(FormulaGuard.apply(Objects.requireNonNull(cells.text(row))));
    }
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

  private void text(String text) {
    if (needsQuotes(text)) {
      pending.append('"').append(text.replace("\"", "\"\"")).append('"');
    } else {
      pending.append(text);
    }
  }

  /** Also quotes what a reader that guesses could take for a separator, padding or a comment. */
  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == ',' || c == '"' || c == ';') {
        return true;
      }
    }
    return text.isEmpty() || text.startsWith("#") || text.startsWith(" ") || text.endsWith(" ");
  }

  private void flush() throws IOException {
    out.write(pending.toString().getBytes(UTF_8));
    pending.setLength(0);
  }
}
