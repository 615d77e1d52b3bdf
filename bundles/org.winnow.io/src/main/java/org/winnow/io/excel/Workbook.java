package org.winnow.io.excel;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.winnow.io.BadFileException;
import org.winnow.io.format.ReadOptions.Separator;
import org.winnow.io.format.Source;
import org.winnow.io.table.Table;
import org.winnow.io.text.TextTable;

/** Reads a sheet as the text that it would export, so that titles, units and gaps mean the same. */
public final class Workbook {
  private static final long MAX_UNPACKED_BYTES = 2L << 30;
  private static final int MAX_ROWS = 1 << 20;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");
  private static final Pattern CALENDAR = Pattern.compile("(?i)yy|d");

  private Workbook() {}

  public static Table read(Source source) throws IOException {
    source.chose("format", "Excel");
    Path text = Files.createTempFile("winnow", ".tsv");
    try {
      try (Writer out = Files.newBufferedWriter(text)) {
        export(source, out);
      }
      return TextTable.read(
          source, () -> Files.newInputStream(text), Files.size(text), Separator.TAB);
    } finally {
      Files.deleteIfExists(text);
    }
  }

  private static void export(Source source, Writer out) {
    try {
      checkArchive(source);
      try (ReadableWorkbook book =
          new ReadableWorkbook(source.path().toFile(), new ReadingOptions(true, true))) {
        List<Sheet> sheets = new ArrayList<>();
        for (Sheet sheet : book.getSheets().toList()) {
          try (Stream<Row> rows = sheet.openStream()) {
            if (rows.iterator().hasNext()) {
              sheets.add(sheet);
            }
          }
        }
        if (sheets.isEmpty()) {
          throw source.fault("the workbook is empty. Export it again.");
        }
        write(
            sheets.get(source.chooseTable(sheets.stream().map(Sheet::getName).toList(), 0)),
            out,
            source);
      }
    } catch (BadFileException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      throw new BadFileException(
          source.path()
              + " cannot be read as an Excel workbook ("
              + e.getMessage()
              + "). Save the sheet as CSV.",
          e);
    }
  }

  private static void checkArchive(Source source) throws IOException {
    try (ZipFile zip = new ZipFile(source.path().toFile())) {
      if (zip.stream().noneMatch(entry -> entry.getName().matches("xl/workbook.*\\.xml"))) {
        throw source.fault(
            "this is a zip archive, but no .xlsx workbook. Unpack it, or save the sheet as CSV.");
      }
      if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_UNPACKED_BYTES) {
        throw source.fault(
            "the workbook unpacks to more than the limit of %d GB. Save the sheet as CSV.",
            MAX_UNPACKED_BYTES >> 30);
      }
    }
  }

  /** Line numbers in messages are the sheet's row numbers, unless cells hold line breaks. */
  private static void write(Sheet sheet, Writer out, Source source) throws IOException {
    int written = 0;
    int width = 0;
    long length = 0;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        source.progress(0);
        width = Math.max(width, row.getCellCount());
        String line =
            IntStream.range(0, width)
                .mapToObj(c -> row.getOptionalCell(c).map(Workbook::text).orElse(""))
                .collect(Collectors.joining("\t"));
        length += line.length();
        if (row.getRowNum() > MAX_ROWS || length > MAX_UNPACKED_BYTES) {
          throw source.fault(
              "the sheet passes the limit of %,d rows or %d GB of text. Save it as CSV.",
              MAX_ROWS, MAX_UNPACKED_BYTES >> 30);
        }
        out.write("\n".repeat(Math.max(0, row.getRowNum() - written - 1)) + line + "\n");
        written = Math.max(written + 1, row.getRowNum());
      }
    }
  }

  private static String text(Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.ERROR) {
      return "#N/A";
    }
    if (value instanceof BigDecimal) {
      if (isDate(cell) && cell.getType() == CellType.NUMBER) {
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
