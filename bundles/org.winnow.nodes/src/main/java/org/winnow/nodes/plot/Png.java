package org.winnow.nodes.plot;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Encodes opaque pixels as PNG. Unlike ImageIO, it works where AWT's libraries cannot load. */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte BIT_DEPTH = 8;
  private static final byte TRUECOLOUR = 2;

  private Png() {}

  /** The pixels are 0xRRGGBB, row by row. */
  static byte[] encode(int[] pixels, int width) {
    int height = pixels.length / width;
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
    chunk(png, "IHDR", header.put(BIT_DEPTH).put(TRUECOLOUR).array());
    chunk(png, "IDAT", deflate(scanlines(pixels, width, height)));
    chunk(png, "IEND", new byte[0]);
    return png.toByteArray();
  }

  private static byte[] scanlines(int[] pixels, int width, int height) {
    byte[] bytes = new byte[height * (1 + 3 * width)];
    for (int row = 0; row < height; row++) {
      // Each line starts with its filter type, 0 for none.
      int next = row * (1 + 3 * width) + 1;
      for (int i = row * width; i < (row + 1) * width; i++) {
        bytes[next++] = (byte) (pixels[i] >> 16);
        bytes[next++] = (byte) (pixels[i] >> 8);
        bytes[next++] = (byte) pixels[i];
      }
    }
    return bytes;
  }

  private static byte[] deflate(byte[] bytes) {
    Deflater deflater = new Deflater(4);
    deflater.setInput(bytes);
    deflater.finish();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    while (!deflater.finished()) {
      packed.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return packed.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] content) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + content.length);
    chunk.putInt(content.length).put(type.getBytes(US_ASCII)).put(content);
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, 4 + content.length);
    png.writeBytes(chunk.putInt((int) crc.getValue()).array());
  }
}
