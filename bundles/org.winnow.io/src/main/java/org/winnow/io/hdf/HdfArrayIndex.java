package org.winnow.io.hdf;

import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Looks chunks up in the fixed and extensible arrays of HDF5 1.10 files. jHDF 0.13 returns wrong
 * values from these, without an error, when chunks are absent or any but the first axis can grow.
 */
final class HdfArrayIndex {
  /** Where a chunk is; without filters, its size and the mask of skipped ones are 0. */
  record Entry(long address, int size, int skippedFilters) {}

  private static final long UNDEFINED = -1;
  private static final int CHECKSUM = 4;

  /** Every block begins with a signature, a version and a client number. */
  private static final int PREAMBLE = 6;

  private final HdfBackingStorage storage;
  private final long header;
  private final boolean extensible;
  private final int addressSize;
  private final int entrySize;
  private final long[] largestShape;

  private HdfArrayIndex(DatasetBase dataset, long header, boolean extensible) {
    storage = dataset.getHdfFile().getHdfBackingStorage();
    this.header = header;
    this.extensible = extensible;
    addressSize = storage.getSizeOfOffsets();
    entrySize =
        header == UNDEFINED ? 0 : (int) number(block(header, extensible ? "EAHD" : "FAHD"), 1);
    largestShape = dataset.getMaxSize();
  }

  /** Null for the other kinds of index, which jHDF reads well. */
  static @Nullable HdfArrayIndex of(DatasetBase dataset) {
    if (dataset.getHeader().getMessageOfType(DataLayoutMessage.class)
        instanceof ChunkedDataLayoutMessageV4 layout) {
      boolean extensible =
          layout.getIndexingType() == ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX;
      if (extensible || layout.getIndexingType() == ChunkedDataLayoutMessageV4.FIXED_ARRAY_INDEX) {
        return new HdfArrayIndex(dataset, layout.getAddress(), extensible);
      }
    }
    return null;
  }

  boolean exists() {
    return header != UNDEFINED;
  }

  /** Null if the chunk was never written. */
  @Nullable Entry find(int[] origin, int[] chunkShape) {
    // Chunks are numbered through the largest shape, with an unlimited axis as the slowest.
    long number = 0;
    long step = 1;
    int unlimited = -1;
    for (int axis = origin.length - 1; axis >= 0; axis--) {
      if (largestShape[axis] < 0) {
        unlimited = axis;
      } else {
        number += step * (origin[axis] / chunkShape[axis]);
        step *= (largestShape[axis] + chunkShape[axis] - 1) / chunkShape[axis];
      }
    }
    number += unlimited < 0 ? 0 : step * (origin[unlimited] / chunkShape[unlimited]);
    long at = header == UNDEFINED ? UNDEFINED : extensible ? inExtensible(number) : inFixed(number);
    long address = at == UNDEFINED ? UNDEFINED : address(at);
    if (address == UNDEFINED) {
      return null;
    }
    int sizeBytes = entrySize - addressSize - Integer.BYTES;
    return sizeBytes < 0
        ? new Entry(address, 0, 0)
        : new Entry(
            address,
            Math.toIntExact(number(at + addressSize, sizeBytes)),
            (int) number(at + addressSize + sizeBytes, Integer.BYTES));
  }

  private long inFixed(long index) {
    long fields = header + PREAMBLE;
    long perPage = 1L << number(fields + 1, 1);
    long entries = number(fields + 2, storage.getSizeOfLengths());
    long data = address(fields + 2 + storage.getSizeOfLengths());
    if (data == UNDEFINED) {
      return UNDEFINED;
    }
    long body = block(data, "FADB") + addressSize;
    if (entries <= perPage) {
      return body + index * entrySize;
    }
    long pages = (entries + perPage - 1) / perPage;
    return isSet(body, index / perPage)
        ? inPages(body + (pages + 7) / 8, perPage, index)
        : UNDEFINED;
  }

  /** After the index block's own entries come levels of 1, 1, 2, 2, 4, ... ever larger blocks. */
  private long inExtensible(long index) {
    long fields = header + PREAMBLE;
    long direct = number(fields + 2, 1);
    long leastEntries = number(fields + 3, 1);
    long leastPointers = number(fields + 4, 1);
    long indexBlock = address(fields + 6 + 6L * storage.getSizeOfLengths());
    if (indexBlock == UNDEFINED) {
      return UNDEFINED;
    }
    long body = block(indexBlock, "EAIB") + addressSize;
    if (index < direct) {
      return body + index * entrySize;
    }
    int level = 63 - Long.numberOfLeadingZeros((index - direct) / leastEntries + 1);
    long inLevel = index - direct - ((1L << level) - 1) * leastEntries;
    long perBlock = leastEntries << ((level + 1) / 2);
    long pointers = body + direct * entrySize;
    int directLevels = 2 * Long.numberOfTrailingZeros(leastPointers);
    if (level < directLevels) {
      long earlierBlocks = (1L << (level / 2)) + (1L << ((level + 1) / 2)) - 2;
      long data = address(pointers + (earlierBlocks + inLevel / perBlock) * addressSize);
      return data == UNDEFINED ? UNDEFINED : bodyOf(data, "EADB") + inLevel % perBlock * entrySize;
    }
    long secondary =
        address(pointers + (2 * (leastPointers - 1) + level - directLevels) * addressSize);
    return secondary == UNDEFINED
        ? UNDEFINED
        : inSecondary(secondary, 1L << (level / 2), perBlock, inLevel);
  }

  private long inSecondary(long secondary, long blocks, long perBlock, long index) {
    long perPage = 1L << number(header + PREAMBLE + 5, 1);
    long pages = perBlock > perPage ? perBlock / perPage : 0;
    long bitmap = bodyOf(secondary, "EASB");
    long data = address(bitmap + blocks * ((pages + 7) / 8) + index / perBlock * addressSize);
    if (data == UNDEFINED || (pages > 0 && !isSet(bitmap, index / perPage))) {
      return UNDEFINED;
    }
    long body = bodyOf(data, "EADB");
    return pages == 0
        ? body + index % perBlock * entrySize
        : inPages(body, perPage, index % perBlock);
  }

  /** Pages follow their block's checksum, and each ends in its own. */
  private long inPages(long endOfBlock, long perPage, long index) {
    return endOfBlock + CHECKSUM * (1 + index / perPage) + index * entrySize;
  }

  /** Past an extensible array block's header address and its offset in the array. */
  private long bodyOf(long address, String signature) {
    return block(address, signature) + addressSize + (number(header + PREAMBLE + 1, 1) + 7) / 8;
  }

  private long block(long address, String signature) {
    if (!StandardCharsets.US_ASCII
        .decode(storage.readBufferFromAddress(address, 4))
        .toString()
        .equals(signature)) {
      throw new HdfException("its index of chunks lacks " + signature);
    }
    return address + PREAMBLE;
  }

  private boolean isSet(long bitmap, long bit) {
    return (number(bitmap + bit / 8, 1) & (0x80 >> (int) (bit % 8))) != 0;
  }

  private long address(long at) {
    long address = number(at, addressSize);
    return address == -1L >>> (Long.SIZE - Byte.SIZE * addressSize) ? UNDEFINED : address;
  }

  private long number(long at, int size) {
    ByteBuffer bytes = storage.readBufferFromAddress(at, size);
    long value = 0;
    for (int i = size - 1; i >= 0; i--) {
      value = (value << Byte.SIZE) | (bytes.get(i) & 0xFF);
    }
    return value;
  }
}
