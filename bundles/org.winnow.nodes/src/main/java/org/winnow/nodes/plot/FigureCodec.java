package org.winnow.nodes.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Stores a figure with a saved workflow: the bytes {@code WFIG}, a version, then the figure's
 * fields in a zlib stream. Numbers are big-endian, and a count precedes every list and text.
 */
public final class FigureCodec {
  private static final int MAGIC = 0x57464947;
  private static final int VERSION = 1;
  private static final int MAX_COUNT = 1 << 24;

  private FigureCodec() {}

  /** Writes the figure and leaves the stream open. */
  public static void write(Figure figure, OutputStream stream) throws IOException {
    stream.write(ByteBuffer.allocate(8).putInt(MAGIC).putInt(VERSION).array());
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      DeflaterOutputStream packed = new DeflaterOutputStream(stream, deflater, 8192);
      DataOutputStream out = new DataOutputStream(new BufferedOutputStream(packed));
      writeText(out, figure.title());
      writeList(out, figure.pages(), FigureCodec::writePage);
      out.flush();
      packed.finish();
    } finally {
      deflater.end();
    }
  }

  /**
   * Reads a figure and leaves the stream open, possibly past the figure's end.
   *
   * @throws IOException if the bytes are damaged or come from a later version
   */
  public static Figure read(InputStream stream) throws IOException {
    Inflater inflater = new Inflater();
    try {
      DataInputStream header = new DataInputStream(stream);
      if (header.readInt() != MAGIC) {
        throw new IllegalArgumentException("not a figure");
      }
      if (header.readInt() != VERSION) {
        throw new IOException(
            "The plot was saved by a later Winnow. Update Winnow, or execute the node again.");
      }
      DataInputStream in =
          new DataInputStream(new BufferedInputStream(new InflaterInputStream(stream, inflater)));
      Figure figure = new Figure(readText(in), readList(in, FigureCodec::readPage));
      // Reading to the end also makes zlib test its checksum.
      if (in.read() >= 0) {
        throw new IllegalArgumentException("bytes after the figure");
      }
      return figure;
    } catch (IllegalArgumentException | EOFException | ZipException e) {
      throw new IOException("The saved plot is damaged. Execute the node again.", e);
    } finally {
      inflater.end();
    }
  }

  private static void writePage(DataOutputStream out, Page page) throws IOException {
    writeText(out, page.title());
    writeList(out, page.rows(), (to, row) -> writeList(to, row, FigureCodec::writePanel));
  }

  private static Page readPage(DataInputStream in) throws IOException {
    return new Page(readText(in), readList(in, from -> readList(from, FigureCodec::readPanel)));
  }

  private static void writePanel(DataOutputStream out, Panel panel) throws IOException {
    writeText(out, panel.title());
    writeAxis(out, panel.xAxis());
    writeAxis(out, panel.yAxis());
    out.writeDouble(panel.relativeHeight());
    writeList(out, panel.layers(), FigureCodec::writeLayer);
  }

  private static Panel readPanel(DataInputStream in) throws IOException {
    return new Panel(
        readText(in),
        readAxis(in),
        readAxis(in),
        in.readDouble(),
        readList(in, FigureCodec::readLayer));
  }

  private static void writeAxis(DataOutputStream out, Axis axis) throws IOException {
    writeText(out, axis.label());
    out.writeBoolean(axis.log());
    out.writeBoolean(axis.reversed());
    out.writeDouble(axis.from());
    out.writeDouble(axis.to());
  }

  private static Axis readAxis(DataInputStream in) throws IOException {
    return new Axis(
        readText(in), in.readBoolean(), in.readBoolean(), in.readDouble(), in.readDouble());
  }

  private static void writeLayer(DataOutputStream out, Layer layer) throws IOException {
    writeText(out, layer.kind().name());
    writeText(out, layer.name());
    writeText(out, layer.ink().name());
    writeList(out, layer.columns(), FigureCodec::writeNumbers);
    writeList(out, layer.texts(), FigureCodec::writeText);
  }

  private static Layer readLayer(DataInputStream in) throws IOException {
    return new Layer(
        Layer.Kind.valueOf(readText(in)),
        readText(in),
        Ink.valueOf(readText(in)),
        readList(in, FigureCodec::readNumbers),
        readList(in, FigureCodec::readText));
  }

  private static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
    bytes.asDoubleBuffer().put(numbers);
    out.writeInt(numbers.length);
    out.write(bytes.array());
  }

  private static double[] readNumbers(DataInputStream in) throws IOException {
    byte[] bytes = readBytes(in, readCount(in) * Double.BYTES);
    double[] numbers = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
    return numbers;
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    return new String(readBytes(in, readCount(in)), UTF_8);
  }

  private static <T> void writeList(DataOutputStream out, List<T> items, Encoder<T> encoder)
      throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      encoder.write(out, item);
    }
  }

  private static <T> List<T> readList(DataInputStream in, Decoder<T> decoder) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = readCount(in); left > 0; left--) {
      items.add(decoder.read(in));
    }
    return items;
  }

  private static int readCount(DataInputStream in) throws IOException {
    int count = in.readInt();
    if (count < 0 || count > MAX_COUNT) {
      throw new IllegalArgumentException("impossible count " + count);
    }
    return count;
  }

  private static byte[] readBytes(DataInputStream in, int count) throws IOException {
    // readNBytes grows with what arrives, so a damaged count allocates nothing.
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  private interface Encoder<T> {
    void write(DataOutputStream out, T item) throws IOException;
  }

  private interface Decoder<T> {
    T read(DataInputStream in) throws IOException;
  }
}
