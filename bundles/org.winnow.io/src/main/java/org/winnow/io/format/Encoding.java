package org.winnow.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;

/** Turns text in any encoding into the UTF-8, or Western legacy bytes, that {@link Lines} takes. */
public final class Encoding {
  static final Charset LEGACY = Charset.forName("windows-1252");

  private static final int PROBE_BYTES = 4096;

  private Encoding() {}

  /** The text of the file, without a byte-order mark. */
  public static InputStream open(Source source) throws IOException {
    Charset charset = of(source);
    InputStream raw = Files.newInputStream(source.path());
    PushbackInputStream in =
        new PushbackInputStream(charset.equals(UTF_8) ? raw : new Recoded(raw, charset), 3);
    try {
      byte[] first = in.readNBytes(3);
      if (!new String(first, UTF_8).equals("\uFEFF")) {
        in.unread(first);
      }
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** A byte-order mark outranks the setting, which outranks the pattern of zero bytes. */
  public static Charset of(Source source) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(source.path())) {
      head = in.readNBytes(PROBE_BYTES);
    }
    String start = new String(head, ISO_8859_1);
    for (String name : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      Charset charset = Charset.forName(name);
      if (start.startsWith(new String("\uFEFF".getBytes(charset), ISO_8859_1))) {
        return charset;
      }
    }
    String named = source.options().text(ReadSetting.ENCODING);
    return named.isEmpty() ? unmarked(head) : Charset.forName(named);
  }

  private static Charset unmarked(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) > head.length / 3
        && Math.min(zeros[0], zeros[1]) <= head.length / 50) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return UTF_8;
  }

  private static final class Recoded extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[1 << 14];
    private ByteBuffer ready = ByteBuffer.allocate(0);

    Recoded(InputStream in, Charset charset) {
      reader = new InputStreamReader(in, charset);
    }

    @Override
    public int read() throws IOException {
      return fill() ? ready.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (!fill()) {
        return -1;
      }
      int count = Math.min(length, ready.remaining());
      ready.get(target, offset, count);
      return count;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }

    private boolean fill() throws IOException {
      if (!ready.hasRemaining()) {
        int count = Math.max(0, reader.read(chars, 0, chars.length - 1));
        if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, reader.read(chars, count, 1));
        }
        ready = ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
      }
      return ready.hasRemaining();
    }
  }
}
