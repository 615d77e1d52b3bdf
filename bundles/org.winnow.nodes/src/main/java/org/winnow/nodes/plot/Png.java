package org.winnow.nodes.plot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Encodes opaque pixels as PNG. Unlike ImageIO, it works where AWT's libraries cannot load. */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte BIT_DEPTH = 8;
  private static final byte TRUECOLOUR = 2;

  /** The highest of zlib's fast levels. The next takes twice as long, and saves a twentieth. */
  private static final int LEVEL = 3;

  private Png() {}

  /** The pixels are 0xRRGGBB, row by row. */
  static byte[] encode(int[] pixels, int width) {
    int height = pixels.length / width;
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
    chunk(png, "IHDR", header.put(BIT_DEPTH).put(TRUECOLOUR).array());
    chunk(png, "IDAT", deflate(pixels, width));
    chunk(png, "IEND", new byte[0]);
    return png.toByteArray();
  }

  private static byte[] deflate(int[] pixels, int width) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(LEVEL);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
      // A line starts with its filter type, 0 for none.
      byte[] line = new byte[1 + 3 * width];
      for (int first = 0; first < pixels.length; first += width) {
        unpack(pixels, first, line);
        out.write(line);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  private static void unpack(int[] pixels, int first, byte[] line) {
    int width = line.length / 3;
    for (int i = 0; i < width; i++) {
      int pixel = pixels[first + i];
      line[3 * i + 1] = (byte) (pixel >> 16);
      line[3 * i + 2] = (byte) (pixel >> 8);
      line[3 * i + 3] = (byte) pixel;
    }
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] content) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + content.length);
    chunk.putInt(content.length).put(type.getBytes(US_ASCII)).put(content);
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, 4 + content.length);
    png.writeBytes(chunk.putInt((int) crc.getValue()).array());
  }
}
