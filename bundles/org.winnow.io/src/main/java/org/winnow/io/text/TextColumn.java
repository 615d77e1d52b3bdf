package org.winnow.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.winnow.io.csv.FormulaGuard;
import org.winnow.io.format.Spellings;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;

/** Collects a column's cells as text, and finds whether they are all flags or all lists. */
final class TextColumn {
  private final List<@Nullable String> texts = new ArrayList<>();
  private byte[] lastBytes = {};
  private String lastText = "";
  private boolean flags = true;
  private boolean lists = true;
  private boolean seen;

  void add(Fields fields, int cell, CellParser parser) {
    if (fields.isEmpty(cell)) {
      boolean emptyText = parser.isMarkedText(fields, cell);
      flags &= !emptyText;
      lists &= !emptyText;
      texts.add(emptyText ? "" : null);
      return;
    }
    byte[] bytes = fields.lines().bytes();
    // The rows of a group share one string.
    if (!Arrays.equals(
        lastBytes, 0, lastBytes.length, bytes, fields.start(cell), fields.end(cell))) {
      lastBytes = Arrays.copyOfRange(bytes, fields.start(cell), fields.end(cell));
      String written = fields.text(cell);
      lastText = FormulaGuard.undo(written);
      flags = flags && Spellings.isFlag(written) && !parser.isMarkedText(fields, cell);
      lists = lists && Spellings.list(written) != null;
      seen = true;
    }
    texts.add(lastText);
  }

  /** The cells since the last call. */
  Cells drain() {
    Cells cells = Cells.of(ColumnType.TEXT, texts);
    texts.clear();
    return cells;
  }

  ColumnType type() {
    if (seen && (flags || lists)) {
      return flags ? ColumnType.FLAG : ColumnType.LIST;
    }
    return ColumnType.TEXT;
  }
}
