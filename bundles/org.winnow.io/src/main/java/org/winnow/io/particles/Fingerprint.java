package org.winnow.io.particles;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.winnow.io.BadFileException;

/** Tells a file from another of the same name, without reading it all. Indexes store the value. */
public final class Fingerprint {
  private static final int PIECES = 5;
  private static final int PIECE_BYTES = 2048;

  private Fingerprint() {}

  /** The CRC-32 of the length and of five evenly spread pieces, the first and last among them. */
  public static long of(Path path) {
    try (var file = new RandomAccessFile(path.toFile(), "r")) {
      long length = file.length();
      CRC32 checksum = new CRC32();
      checksum.update(ByteBuffer.allocate(Long.BYTES).putLong(0, length));
      byte[] piece = new byte[(int) Math.min(PIECE_BYTES, length)];
      for (int i = 0; i < PIECES; i++) {
        file.seek((length - piece.length) * i / (PIECES - 1));
        file.readFully(piece);
        checksum.update(piece);
      }
      return checksum.getValue();
    } catch (IOException e) {
      throw new BadFileException("Cannot read " + path + ". Give a file that you may read.", e);
    }
  }
}
