package org.winnow.io.pds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.format.Encoding;
import org.winnow.io.format.Lines;
import org.winnow.io.format.Source;

/**
 * The rows of a table as bytes. Text rows are found by their line ends where these have been
 * converted since the label was written, which moves every offset.
 */
final class Records implements AutoCloseable {
  private final InputStream in;
  private final @Nullable Lines lines;
  private final int stride;
  private final boolean endInLineFeed;

  private Records(InputStream in, @Nullable Lines lines, int stride, boolean endInLineFeed) {
    this.in = in;
    this.lines = lines;
    this.stride = stride;
    this.endInLineFeed = endInLineFeed;
  }

  /** {@code stride} is 0 for rows of any length. */
  static Records open(Path file, Pointer pointer, int stride, boolean ascii, Source source)
      throws IOException {
    long offset = pointer.countsLines() ? 0 : pointer.offset(source);
    if (!pointer.countsLines() && stride > 0) {
      InputStream in =
          new BufferedInputStream(
              Channels.newInputStream(
                  FileChannel.open(file).position(Math.min(offset, Files.size(file)))));
      in.mark(stride + 1);
      String first = new String(in.readNBytes(stride), ISO_8859_1);
      in.reset();
      boolean aligned =
          first.length() == stride
              && first.endsWith("\n")
              && !first.startsWith("\u00ef\u00bb\u00bf");
      if (!ascii
          || aligned
          || (first.indexOf('\n') < 0 && first.indexOf('\r') < 0 && !hasLineEnd(file, offset))) {
        return new Records(in, null, stride, ascii && aligned);
      }
      in.close();
    }
    Source text = source.beside(file);
    long skipped = pointer.countsLines() ? pointer.start() - 1 : linesBefore(offset, text);
    if (skipped < 0) {
      throw source.fault(
          "the pointer to %s does not lead to the start of a row. The file has been cut or edited; fetch it again.",
          pointer.table().name());
    }
    InputStream in = Encoding.open(text);
    Lines lines = new Lines(in, text);
    while (lines.number() < skipped && lines.next()) {
      source.progress(0);
    }
    return new Records(in, lines, stride, false);
  }

  /** The next row; null if there is none, or it is not where the label says. */
  byte @Nullable [] next() throws IOException {
    if (lines != null) {
      return lines.next()
          ? Arrays.copyOfRange(lines.bytes(), lines.start(), lines.start() + lines.length())
          : null;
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

  /** Whether the text from the offset is in lines at all. */
  private static boolean hasLineEnd(Path file, long offset) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
      channel.read(bytes, offset);
      return IntStream.range(0, bytes.position() - 2)
          .anyMatch(at -> bytes.get(at) == '\n' || bytes.get(at) == '\r');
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
