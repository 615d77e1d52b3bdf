package org.winnow.io.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.BadFileException;
import org.winnow.io.csv.FormulaGuard;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/** Reads comma-separated text with one header row, and infers each column's type. */
final class CleanCsv {
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?((\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?|Infinity|NaN)");

  private CleanCsv() {}

  static Table parse(String text, Path path) {
    List<List<String>> rows = split(text);
    if (rows.isEmpty()) {
      throw BadFileException.of("%s is empty. Give a table with a header row.", path);
    }
    List<String> header = rows.remove(0);
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).size() != header.size()) {
        throw BadFileException.of(
            "Row %d of %s has %d cells, but the header has %d. Make them equal.",
            row + 1, path, rows.get(row).size(), header.size());
      }
    }
    Cells[] cells = new Cells[header.size()];
    Arrays.setAll(cells, c -> convert(rows.stream().map(row -> row.get(c)).toList()));
    List<Column> columns =
        IntStream.range(0, cells.length)
            .mapToObj(c -> new Column(FormulaGuard.undo(header.get(c)), cells[c].type()))
            .toList();
    return Table.of(Schema.EMPTY.append(columns), cells);
  }

  private static List<List<String>> split(String content) {
    String text = content + "\n";
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      if (!quoted && (c == ',' || c == '\n')) {
        String cell = text.substring(start, i).strip();
        start = i + 1;
        if (c == ',' || !row.isEmpty() || !cell.isEmpty()) {
          boolean wrapped = cell.startsWith("\"") && cell.endsWith("\"");
          row.add(wrapped ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell);
          if (c == '\n') {
            rows.add(row);
            row = new ArrayList<>();
          }
        }
      }
    }
    if (quoted) {
      throw new BadFileException("A quote in row " + rows.size() + " is never closed. Close it.");
    }
    return rows;
  }

  private static Cells convert(List<String> texts) {
    ColumnType type =
        List.of(ColumnType.INTEGER, ColumnType.NUMBER, ColumnType.FLAG, ColumnType.LIST).stream()
            .filter(each -> texts.stream().allMatch(text -> text.isEmpty() || fits(each, text)))
            .findFirst()
            .orElse(ColumnType.TEXT);
    return Cells.of(type, texts.stream().map(text -> value(type, text)).toList());
  }

  private static boolean fits(ColumnType type, String text) {
    return switch (type) {
      case INTEGER -> INTEGER.matcher(text).matches();
      case NUMBER -> NUMBER.matcher(text).matches();
      case FLAG -> text.equals("true") || text.equals("false");
      case LIST ->
          text.startsWith("[")
              && text.endsWith("]")
              && items(text).stream().allMatch(NUMBER.asMatchPredicate());
      case TEXT, OTHER -> true;
    };
  }

  private static @Nullable Object value(ColumnType type, String text) {
    if (text.isEmpty()) {
      return null;
    }
    return switch (type) {
      case INTEGER -> Long.valueOf(text);
      case NUMBER -> Double.valueOf(text);
      case FLAG -> Boolean.valueOf(text);
      case LIST -> items(text).stream().mapToDouble(Double::parseDouble).toArray();
      case TEXT, OTHER -> FormulaGuard.undo(text);
    };
  }

  private static List<String> items(String list) {
    String inside = list.substring(1, list.length() - 1);
    return inside.isEmpty() ? List.of() : List.of(inside.split(" ?, ?", -1));
  }
}
