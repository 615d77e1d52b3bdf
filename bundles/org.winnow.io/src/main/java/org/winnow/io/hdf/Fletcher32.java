package org.winnow.io.hdf;

import io.jhdf.exceptions.HdfException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The checksum that may end a chunk. jHDF neither checks it nor takes it off. */
final class Fletcher32 {
  private static final int MODULUS = 0xFFFF;

  /** So that the sums of this many bytes stay far within a long. */
  private static final int BYTES_BETWEEN_REDUCTIONS = 1 << 16;

  private Fletcher32() {}

  /** The chunk without its checksum; fails if that is wrong. */
  static ByteBuffer strip(ByteBuffer chunk, String dataset) {
    ByteBuffer bytes = chunk.slice().order(ByteOrder.BIG_ENDIAN);
    int length = bytes.remaining() - Integer.BYTES;
    long sum = 0;
    long sumOfSums = 0;
    for (int at = 0; at < length; at += Short.BYTES) {
      // An odd byte at the end counts as the upper half of a word.
      sum += bytes.getChar(at) & (at + 1 < length ? 0xFFFF : 0xFF00);
      sumOfSums += sum;
      if (at % BYTES_BETWEEN_REDUCTIONS == 0) {
        sum %= MODULUS;
        sumOfSums %= MODULUS;
      }
    }
    // HDF5 before 1.6.3 wrote the halves in the other byte order.
    if (!holds(bytes.order(ByteOrder.LITTLE_ENDIAN), length, sum, sumOfSums)
        && !holds(bytes.order(ByteOrder.BIG_ENDIAN), length, sum, sumOfSums)) {
      throw new HdfException("a chunk of " + dataset + " fails its checksum");
    }
    return bytes.slice(0, length);
  }

  private static boolean holds(ByteBuffer bytes, int at, long sum, long sumOfSums) {
    return (sum - bytes.getChar(at)) % MODULUS == 0
        && (sumOfSums - bytes.getChar(at + Short.BYTES)) % MODULUS == 0;
  }
}
