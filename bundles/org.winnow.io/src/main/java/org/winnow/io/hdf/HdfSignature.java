package org.winnow.io.hdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Tells an HDF5 file by its content. */
public final class HdfSignature {
  private static final long SIGNATURE = 0x894844460d0a1a0aL;

  private HdfSignature() {}

  /** The signature stands at byte 0, or after a user block of 512, 1024, ... bytes. */
  public static boolean isIn(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES);
      for (long at = 0; channel.read(bytes.clear(), at) == Long.BYTES; at = Math.max(512, 2 * at)) {
        if (bytes.getLong(0) == SIGNATURE) {
          return true;
        }
      }
      return false;
    }
  }
}
