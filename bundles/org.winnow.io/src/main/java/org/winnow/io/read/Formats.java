package org.winnow.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.winnow.io.BadFileException;
import org.winnow.io.excel.Workbook;
import org.winnow.io.format.Encoding;
import org.winnow.io.format.Source;
import org.winnow.io.hdf.HdfSignature;
import org.winnow.io.hdf.HdfTable;
import org.winnow.io.jcamp.Jcamp;
import org.winnow.io.pds.Pds3;
import org.winnow.io.table.Table;
import org.winnow.io.text.TextTable;

/** Tells a file's format from its content, and hands it to that format's reader. */
final class Formats {
  private static final int PROBE_BYTES = 4096;
  private static final Pattern JCAMP =
      Pattern.compile("(?im)^\\s*+##\\s*+(JCAMP[- _]?DX|XY ?DATA|XY ?POINTS|PEAK ?TABLE)\\s*+=");

  /** Files that are often given by mistake, by how they begin, with what to do instead. */
  private static final Map<String, String> FOREIGN =
      Map.of(
          "\u00d0\u00cf\u0011\u00e0", "an old or encrypted Office file. Save it as CSV or .xlsx",
          "\u001f\u008b", "compressed with gzip. Unpack it first",
          "\u000e\u0003\u0013\u0001", "an HDF4 file. Convert it with h4toh5",
          "%PDF", "a PDF document. Export the data as CSV",
          "\u0089PNG", "an image. Export the data as CSV",
          "<?xml", "XML. Export the data as CSV or JCAMP-DX",
          "<!DOCTYPE", "a web page, perhaps from a failed download. Fetch the data again",
          "<html", "a web page, perhaps from a failed download. Fetch the data again",
          "{\\rtf", "formatted text. Save it as plain text",
          "{\"", "JSON. Export the data as CSV");

  private Formats() {}

  static Table read(Source source) {
    Path path = source.path();
    if (!Files.exists(path)) {
      throw BadFileException.of("%s does not exist. Check the path.", path);
    }
    if (!Files.isRegularFile(path)) {
      throw source.fault("this is a pipe or a device. Save its data to a file first.");
    }
    try {
      return dispatch(source);
    } catch (ClosedByInterruptException e) {
      throw new CancellationException();
    } catch (IOException | UncheckedIOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new BadFileException(
          "Cannot read " + path + " (" + reason + "). Give a file that you may read.", e);
    }
  }

  private static Table dispatch(Source source) throws IOException {
    if (HdfSignature.isIn(source.path())) {
      return HdfTable.read(source);
    }
    Optional<Path> label = Pds3.labelOf(source.path());
    if (label.isPresent()) {
      return Pds3.read(label.get(), source);
    }
    String head;
    try (InputStream in = Encoding.open(source)) {
      head = new String(in.readNBytes(PROBE_BYTES), ISO_8859_1);
    }
    if (head.startsWith("PK\u0003\u0004")) {
      return Workbook.read(source);
    }
    if (JCAMP.matcher(head).find()) {
      return Jcamp.read(source);
    }
    if (Pds3.isStructure(head)) {
      throw source.fault(
          "this only describes the columns of a PDS3 table. Open the table's label.");
    }
    FOREIGN.forEach(
        (start, advice) -> {
          if (head.regionMatches(true, 0, start, 0, start.length())) {
            throw source.fault("this is %s.", advice);
          }
        });
    return TextTable.read(source);
  }
}
