package org.winnow.io.hdf;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Adler32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a dataset's chunks. The usual filters, deflate with or without shuffle, work in buffers
 * that are reused; all others are left to jHDF.
 */
final class HdfChunks {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER_32 = 3;
  private static final int ZLIB_HEADER_BYTES = 2;
  private static final int CHECKSUM_PIECE_BYTES = 4096;

  private final ChunkedDataset dataset;
  private final int valueSize;
  private final int[] shape;
  private final int length;
  private final @Nullable HdfArrayIndex array;
  private final List<FilterInfo> filters;
  private byte[] inflated = new byte[0];
  private byte[] ordered = new byte[0];

  HdfChunks(ChunkedDataset dataset) {
    this.dataset = dataset;
    valueSize = dataset.getDataType().getSize();
    shape = Arrays.copyOf(dataset.getChunkDimensions(), dataset.getDimensions().length);
    array = HdfArrayIndex.of((DatasetBase) dataset);
    length = Arrays.stream(shape).reduce(valueSize, Math::multiplyExact);
    filters =
        ((DatasetBase) dataset)
            .getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(pipeline -> pipeline.getFilters().stream())
                .toList();
    // Fails now, and not at the first chunk, if a filter is unknown.
    FilterManager.getPipeline(filters);
  }

  int[] shape() {
    return shape;
  }

  /** The chunk's values, good until the next call; null if it was never written. */
  @Nullable ByteBuffer read(int[] origin) {
    if (array == null) {
      ByteBuffer stored = findInTree(origin);
      return stored == null ? null : decode(stored, 0);
    }
    HdfArrayIndex.Entry entry = array.find(origin, shape);
    if (entry == null) {
      return null;
    }
    HdfBackingStorage storage = dataset.getHdfFile().getHdfBackingStorage();
    if (entry.size() > storage.size()) {
      throw new HdfException("a chunk of " + dataset.getName() + " is larger than the file");
    }
    ByteBuffer stored =
        storage.readBufferFromAddress(entry.address(), filters.isEmpty() ? length : entry.size());
    return decode(stored, entry.skippedFilters());
  }

  private @Nullable ByteBuffer findInTree(int[] origin) {
    try {
      return dataset.getRawChunkBuffer(origin).slice();
    } catch (HdfException e) {
      // jHDF offers no other way to learn that a chunk is absent.
      if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
        return null;
      }
      throw e;
    }
  }

  /** A writer skips a filter that fails on a chunk, as LZF does on noise, and sets its bit. */
  private ByteBuffer decode(ByteBuffer stored, int skipped) {
    List<FilterInfo> left = new ArrayList<>();
    for (int place = 0; place < filters.size(); place++) {
      if ((skipped >> place & 1) == 0) {
        left.add(filters.get(place));
      }
    }
    ByteBuffer chunk = stored;
    if (!left.isEmpty() && left.get(left.size() - 1).getId() == FLETCHER_32) {
      left.remove(left.size() - 1);
      chunk = Fletcher32.strip(chunk, dataset.getName());
    }
    List<Integer> ids = left.stream().map(FilterInfo::getId).toList();
    if (ids.isEmpty()) {
      return chunk;
    } else if (ids.equals(List.of(DEFLATE))) {
      return ByteBuffer.wrap(inflate(chunk));
    } else if (ids.equals(List.of(SHUFFLE, DEFLATE))) {
      return ByteBuffer.wrap(unshuffle(inflate(chunk)));
    }
    byte[] bytes = new byte[chunk.remaining()];
    chunk.get(bytes);
    return ByteBuffer.wrap(FilterManager.getPipeline(left).decode(bytes));
  }

  /** Takes zlib's frame off itself, because the JDK's Adler-32 is much faster than zlib's. */
  private byte[] inflate(ByteBuffer stored) {
    // The spare byte lets the inflater reach the stream's end.
    inflated = inflated.length > length ? inflated : new byte[length + 1];
    ByteBuffer stream = stored.slice().order(ByteOrder.BIG_ENDIAN);
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(stream.position(ZLIB_HEADER_BYTES));
      if (inflater.inflate(inflated) != length || !inflater.finished()) {
        throw new DataFormatException("wrong length");
      }
      if (stream.remaining() < Integer.BYTES || stream.getInt() != adler32(inflated, length)) {
        throw new DataFormatException("wrong checksum");
      }
      return inflated;
    } catch (DataFormatException e) {
      throw new HdfException("a chunk of " + dataset.getName() + " does not inflate", e);
    } finally {
      inflater.end();
    }
  }

  /** In pieces, because the JDK's fast routine takes over only after thousands of calls. */
  private static int adler32(byte[] bytes, int length) {
    var checksum = new Adler32();
    for (int from = 0; from < length; from += CHECKSUM_PIECE_BYTES) {
      checksum.update(bytes, from, Math.min(CHECKSUM_PIECE_BYTES, length - from));
    }
    return (int) checksum.getValue();
  }

  /** Shuffling stores the first bytes of all values, then their second bytes, and so on. */
  private byte[] unshuffle(byte[] planes) {
    ordered = ordered.length == length ? ordered : new byte[length];
    int count = length / valueSize;
    if (valueSize == Integer.BYTES) {
      gatherInts(planes, count, ordered);
    } else {
      for (int plane = 0; plane < valueSize; plane++) {
        scatter(planes, plane * count, count, ordered, plane, valueSize);
      }
    }
    return ordered;
  }

  private static void gatherInts(byte[] planes, int count, byte[] target) {
    for (int i = 0; i < count; i++) {
      int low = (planes[i] & 0xFF) | (planes[count + i] & 0xFF) << 8;
      int high = (planes[2 * count + i] & 0xFF) | planes[3 * count + i] << 8;
      HdfElement.putInt32(target, Integer.BYTES * i, low | high << 16);
    }
  }

  private static void scatter(byte[] source, int from, int count, byte[] target, int to, int step) {
    for (int i = 0; i < count; i++) {
      target[to + i * step] = source[from + i];
    }
  }
}
