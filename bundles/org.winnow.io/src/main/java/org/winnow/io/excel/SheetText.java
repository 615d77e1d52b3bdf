package org.winnow.io.excel;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.winnow.io.Plural;
import org.winnow.io.format.Source;

/** Writes a sheet as tab-separated text, whose line numbers are the sheet's row numbers. */
final class SheetText {
  private static final int MAX_ROWS = 1 << 20;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");
  private static final Pattern CALENDAR = Pattern.compile("(?i)yy|d");

  private long formulas;
  private String firstFormula = "";
  private boolean hasResults;

  private SheetText() {}

  /** Whether any cell holds more than a format. */
  static boolean hasContent(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.flatMap(Row::stream)
          .anyMatch(cell -> cell != null && (cell.getFormula() != null || !text(cell).isBlank()));
    }
  }

  static void write(Sheet sheet, Writer out, Source source) throws IOException {
    SheetText text = new SheetText();
    try (Stream<Row> rows = sheet.openStream()) {
      text.write(rows.iterator(), out, source);
    }
    // One formula alone may give empty text, but a program that computes none stores no result.
    if (text.formulas > 0 && !text.hasResults) {
      source.warn(
          "no result is stored for %s, first in cell %s, so those cells count as missing. Open the workbook in a spreadsheet program and save it.",
          Plural.of(text.formulas, "formula"), text.firstFormula);
    }
  }

  private void write(Iterator<Row> rows, Writer out, Source source) throws IOException {
    int written = 0;
    int width = 0;
    long length = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      source.progress(0);
      row.forEach(
          cell -> {
            if (cell != null && cell.getFormula() != null) {
              countFormula(cell);
            }
          });
      width = Math.max(width, row.getCellCount());
      String line =
          IntStream.range(0, width)
              .mapToObj(c -> row.getOptionalCell(c).map(SheetText::text).orElse(""))
              .collect(Collectors.joining("\t"));
      length += line.length();
      if (row.getRowNum() > MAX_ROWS || length > Workbook.MAX_UNPACKED_BYTES) {
        throw source.fault(
            "the sheet passes the limit of %,d rows or %d GB of text. Save it as CSV.",
            MAX_ROWS, Workbook.MAX_UNPACKED_BYTES >> 30);
      }
      out.write("\n".repeat(Math.max(0, row.getRowNum() - written - 1)) + line + "\n");
      written = Math.max(written + 1, row.getRowNum());
    }
  }

  private void countFormula(Cell cell) {
    hasResults |= cell.getValue() != null;
    if (formulas++ == 0) {
      firstFormula = cell.getAddress().toString();
    }
  }

  private static String text(Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.ERROR) {
      return "#N/A";
    }
    if (value instanceof BigDecimal) {
      if (isDate(cell)) {
        return cell.asDate().truncatedTo(ChronoUnit.MILLIS).toString();
      }
      String digits = cell.getRawValue();
      // A fourth decimal shows that the point does not separate thousands.
      return digits.matches(".*\\.[0-9]{3}") ? digits + "0" : digits;
    }
    String text = Objects.toString(value, "").replaceAll("[\t\r\n]+", " ");
    return text.contains("\"") ? "\"" + text.replace("\"", "\"\"") + "\"" : text;
  }

  private static boolean isDate(Cell cell) {
    String format = Objects.toString(cell.getDataFormatString(), "");
    return CALENDAR.matcher(LITERALS.matcher(format).replaceAll("")).find()
        && !format.equalsIgnoreCase("standard");
  }
}
