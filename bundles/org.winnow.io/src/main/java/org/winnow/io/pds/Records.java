package org.winnow.io.pds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.winnow.io.format.Encoding;
import org.winnow.io.format.Lines;
import org.winnow.io.format.Source;

/**
 * The rows of a table as bytes. Text rows are found by their line ends where these have been
 * converted since the label was written, which moves every offset.
 */
final class Records implements AutoCloseable {
  private static final int PROBE_BYTES = 1 << 16;

  private final InputStream in;
  private final @Nullable Lines lines;
  private final long skipped;
  private final int stride;
  private final boolean endInLineFeed;

  private Records(
      InputStream in, @Nullable Lines lines, long skipped, int stride, boolean endInLineFeed) {
    this.in = in;
    this.lines = lines;
    this.skipped = skipped;
    this.stride = stride;
    this.endInLineFeed = endInLineFeed;
  }

  /** {@code stride} is 0 for rows of any length. */
  static Records open(Path file, Pointer pointer, int stride, boolean ascii, Source source)
      throws IOException {
    long offset = pointer.countsLines() ? 0 : pointer.offset(source);
    if (!pointer.countsLines() && stride > 0) {
      boolean aligned = ascii && isWholeLine(peek(file, offset, stride), stride);
      if (!ascii || aligned || !isInLines(file, offset, stride)) {
        SeekableByteChannel channel =
            Files.newByteChannel(file).position(Math.min(offset, Files.size(file)));
        return new Records(
            new BufferedInputStream(Channels.newInputStream(channel)), null, 0, stride, aligned);
      }
    }
    Source text = source.beside(file);
    long skipped = pointer.countsLines() ? pointer.start() - 1 : linesBefore(offset, text);
    if (skipped < 0) {
      throw source.fault(
          "the pointer to %s does not lead to the start of a row. The file has been cut or edited; fetch it again.",
          pointer.table().name());
    }
    InputStream in = Encoding.open(text);
    return new Records(in, new Lines(in, text), skipped, stride, false);
  }

  /** The next row; null if there is none, or it is not where the label says. */
  byte @Nullable [] next() throws IOException {
    if (lines != null) {
      while (lines.next()) {
        if (lines.number() > skipped) {
          return Arrays.copyOfRange(lines.bytes(), lines.start(), lines.start() + lines.length());
        }
      }
      return null;
    }
    byte[] row = in.readNBytes(stride);
    boolean lacksOnlyLineEnd =
        endInLineFeed && row.length >= Math.max(1, stride - 2) && row.length < stride;
    return lacksOnlyLineEnd || (row.length == stride && (!endInLineFeed || row[stride - 1] == '\n'))
        ? row
        : null;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Where rows have lost a byte each, a record may also run from one line end through the next. */
  private static boolean isWholeLine(String record, int stride) {
    return record.length() == stride
        && record.endsWith("\n")
        && !record.startsWith("\n")
        && !record.startsWith("\u00ef\u00bb\u00bf");
  }

  /** Whether the text from the offset has line ends, other than one that closes the file. */
  private static boolean isInLines(Path file, long offset, int stride) throws IOException {
    String text = peek(file, offset, Math.max(stride, PROBE_BYTES));
    int end = Math.max(Math.min(stride, text.length()), text.length() - 2);
    return text.chars().limit(end).anyMatch(c -> c == '\n' || c == '\r');
  }

  private static String peek(Path file, long offset, int length) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      channel.position(Math.min(offset, channel.size()));
      return new String(Channels.newInputStream(channel).readNBytes(length), ISO_8859_1);
    }
  }

  /**
   * Counts each line end as the two bytes that the standard demands; -1 if no line starts there.
   */
  private static long linesBefore(long offset, Source text) throws IOException {
    long position = 0;
    try (Lines lines = new Lines(Encoding.open(text), text)) {
      while (position < offset && lines.next()) {
        position += lines.length() + 2;
      }
      return position == offset ? lines.number() : -1;
    }
  }
}
