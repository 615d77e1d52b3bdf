package org.winnow.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.winnow.io.Limits;

/** Steps through the lines of a stream, with any mix of line ends, without making strings. */
public final class Lines implements AutoCloseable {
  private static final byte END_OF_DOS_FILE = 0x1a;

  private final InputStream in;
  private final Source source;
  private byte[] bytes;
  private int filled;
  private boolean exhausted;
  private long dropped;
  private int start;
  private int length;
  private long number;
  private int joined;

  public Lines(InputStream in, Source source) {
    this.in = in;
    this.source = source;
    this.bytes = new byte[1 << 16];
  }

  /** Over text in memory. */
  public Lines(byte[] text, Source source) {
    this.in = InputStream.nullInputStream();
    this.source = source;
    this.bytes = text;
    this.filled = text.length;
    this.exhausted = true;
  }

  /** Moves to the next line; false at the end. */
  public boolean next() {
    int skipped = number == 0 ? 0 : afterLineEnd(length);
    start += skipped;
    length = 0;
    if (!has(0) || (bytes[start] == END_OF_DOS_FILE && !has(1))) {
      return false;
    }
    number += 1 + joined;
    joined = 0;
    length = lineEnd(0);
    return true;
  }

  /** Makes the next line, with the line end before it, part of this one; false at the end. */
  public boolean join() {
    int from = afterLineEnd(length);
    if (!has(from)) {
      return false;
    }
    length = lineEnd(from);
    joined++;
    return true;
  }

  /** The current extent, for {@link #restore}. */
  public long mark() {
    return (long) joined << Integer.SIZE | length;
  }

  /** Undoes the joins since the mark. */
  public void restore(long mark) {
    joined = (int) (mark >> Integer.SIZE);
    length = (int) mark;
  }

  /** The buffer that holds the line from {@link #start}, until the next move or join. */
  public byte[] bytes() {
    return bytes;
  }

  public int start() {
    return start;
  }

  public int length() {
    return length;
  }

  /** Counted from 1. */
  public long number() {
    return number;
  }

  /** How many bytes of the stream precede the line. */
  public long position() {
    return dropped + start;
  }

  public String text() {
    return text(0, length);
  }

  /** A part of the line. What is not UTF-8 is taken for the Western code page, with a warning. */
  public String text(int from, int to) {
    String text = new String(bytes, start + from, to - from, UTF_8);
    if (text.indexOf('\uFFFD') < 0 || isUtf8(text, from, to)) {
      return text;
    }
    source.warn(
        "the text is not UTF-8, so it was read as windows-1252. If names or units look wrong, set"
            + " %s, for example to windows-1251 or Shift_JIS.",
        ReadSetting.ENCODING);
    return new String(bytes, start + from, to - from, Encoding.LEGACY);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean isUtf8(String text, int from, int to) {
    byte[] again = text.getBytes(UTF_8);
    return Arrays.equals(again, 0, again.length, bytes, start + from, start + to);
  }

  private int lineEnd(int from) {
    int offset = from;
    while (has(offset)) {
      int end = ByteSearch.either(bytes, start + offset, filled, (byte) '\n', (byte) '\r');
      if (end < filled) {
        return end - start;
      }
      offset = filled - start;
    }
    return offset;
  }

  private int afterLineEnd(int end) {
    if (!has(end)) {
      return end;
    }
    return bytes[start + end] == '\r' && has(end + 1) && bytes[start + end + 1] == '\n'
        ? end + 2
        : end + 1;
  }

  private boolean has(int offset) {
    while (start + offset >= filled && !exhausted) {
      refill();
    }
    return start + offset < filled;
  }

  private void refill() {
    if (filled == bytes.length) {
      int kept = filled - start;
      if (kept >= Limits.LINE_BYTES) {
        throw source.fault(
            "a line near line %d is longer than the limit of %d MB. Check that this is a text table"
                + " and that its quotes are closed.",
            Math.max(1, number), Limits.LINE_BYTES >> 20);
      }
      byte[] target = start == 0 ? new byte[2 * kept] : bytes;
      System.arraycopy(bytes, start, target, 0, kept);
      bytes = target;
      dropped += start;
      start = 0;
      filled = kept;
    }
    try {
      int count = in.read(bytes, filled, bytes.length - filled);
      exhausted = count < 0;
      filled += Math.max(0, count);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
