package org.winnow.io.excel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.winnow.io.BadFileException;
import org.winnow.io.format.ReadOptions.Separator;
import org.winnow.io.format.Source;
import org.winnow.io.table.Table;
import org.winnow.io.text.TextTable;

/** Reads a sheet as the text that it would export, so that titles, units and gaps mean the same. */
public final class Workbook {
  static final long MAX_UNPACKED_BYTES = 2L << 30;

  private static final int MAX_CONTENT_TYPES_BYTES = 16 << 20;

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
      ReadingOptions options;
      try (ZipFile zip = new ZipFile(source.path().toFile())) {
        checkArchive(zip, source);
        options = new ReadingOptions(declaresStyles(zip), true);
      }
      try (ReadableWorkbook book = new ReadableWorkbook(source.path().toFile(), options)) {
        SheetText.write(chooseSheet(book, source), out, source);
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

  private static void checkArchive(ZipFile zip, Source source) {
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

  /** Styles are optional, but the library fails if it is asked for formats and finds none. */
  private static boolean declaresStyles(ZipFile zip) throws IOException {
    ZipEntry types =
        zip.stream()
            .filter(entry -> entry.getName().equalsIgnoreCase("[Content_Types].xml"))
            .findFirst()
            .orElseThrow(() -> new IOException("it has no list of its parts"));
    try (InputStream in = zip.getInputStream(types)) {
      return new String(in.readNBytes(MAX_CONTENT_TYPES_BYTES), UTF_8)
          .contains("spreadsheetml.styles+xml");
    }
  }

  private static Sheet chooseSheet(ReadableWorkbook book, Source source) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    for (Sheet sheet : book.getSheets().toList()) {
      if (SheetText.hasContent(sheet)) {
        sheets.add(sheet);
      }
    }
    if (sheets.isEmpty()) {
      throw source.fault("the workbook is empty. Export it again.");
    }
    return sheets.get(source.chooseTable(sheets.stream().map(Sheet::getName).toList(), 0));
  }
}
