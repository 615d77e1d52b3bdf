package org.winnow.io.hdf;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.FillValueMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Copies the stored bytes of a slab, a range along one axis, into a buffer of the caller's. jHDF's
 * own slicing builds nested arrays value by value, which costs several times the reading.
 */
final class HdfSlabs {
  /** The JDK keeps a native buffer for each thread, as large as its largest read. */
  private static final int MAX_READ = 1 << 18;

  private final Dataset dataset;
  private final FileChannel channel;
  private final int[] shape;
  private final int axis;
  private final int valueSize;
  private final @Nullable HdfChunks chunks;

  HdfSlabs(Dataset dataset, FileChannel channel, int axis) {
    this.dataset = dataset;
    this.channel = channel;
    this.axis = axis;
    shape = dataset.getDimensions();
    valueSize = dataset.getDataType().getSize();
    chunks = dataset instanceof ChunkedDataset chunked ? new HdfChunks(chunked) : null;
  }

  /** The distance in bytes between neighbours along each axis of a row-major box. */
  static int[] steps(int[] box, int valueSize) {
    int[] steps = new int[box.length];
    for (int a = box.length - 1, step = valueSize; a >= 0; step *= box[a--]) {
      steps[a] = step;
    }
    return steps;
  }

  /** Without asking jHDF to read an index that it may fail on. */
  static boolean isWritten(ChunkedDataset dataset) {
    HdfArrayIndex array = HdfArrayIndex.of((DatasetBase) dataset);
    return array == null ? !dataset.isEmpty() : array.exists();
  }

  /** A box of a chunked dataset, which jHDF may misread; empty for any other dataset or type. */
  static Optional<double[]> chunkedBox(
      Dataset dataset, FileChannel channel, int[] corner, int[] lengths) {
    Optional<HdfElement> element = HdfElement.of(dataset.getDataType());
    var slabs = new HdfSlabs(dataset, channel, 0);
    if (slabs.chunks == null || element.isEmpty()) {
      return Optional.empty();
    }
    int[] end = new int[corner.length];
    Arrays.setAll(end, a -> corner[a] + lengths[a]);
    if (IntStream.range(0, end.length).anyMatch(a -> corner[a] < 0 || end[a] > slabs.shape[a])) {
      throw new HdfException("the part asked for lies outside " + dataset.getName());
    }
    double[] values = new double[Arrays.stream(lengths).reduce(1, Math::multiplyExact)];
    byte[] bytes = new byte[Math.multiplyExact(values.length, slabs.valueSize)];
    slabs.readChunks(slabs.chunks, corner, end, bytes);
    if (HdfElement.isBigEndian(dataset.getDataType())) {
      element.get().swapOrder(bytes, bytes.length);
    }
    element.get().decode(bytes, 0, slabs.valueSize, values);
    return Optional.of(values);
  }

  boolean isChunked() {
    return chunks != null;
  }

  /** Reads {@code count} positions from {@code first}, keeping the dataset's order of axes. */
  void read(int first, int count, byte[] into) {
    if (chunks != null) {
      int[] corner = new int[shape.length];
      int[] end = shape.clone();
      corner[axis] = first;
      end[axis] = first + count;
      readChunks(chunks, corner, end, into);
      return;
    }
    int outer = Arrays.stream(shape, 0, axis).reduce(1, (a, b) -> a * b);
    int inner = Arrays.stream(shape, axis + 1, shape.length).reduce(valueSize, (a, b) -> a * b);
    for (int run = 0; run < outer; run++) {
      long position = ((long) run * shape[axis] + first) * inner;
      readRun(position, ByteBuffer.wrap(into, run * count * inner, count * inner));
    }
  }

  /** Fills what remains of a buffer from a byte position in a dataset that is not chunked. */
  void readRun(long position, ByteBuffer into) {
    int length = into.remaining();
    if (!(dataset instanceof ContiguousDataset contiguous)) {
      into.put(((DatasetBase) dataset).getDataBuffer().slice((int) position, length));
      return;
    }
    if (dataset.isEmpty()) {
      into.put(unwritten(length));
      return;
    }
    long start = dataset.getHdfFile().getUserBlockSize() + contiguous.getDataAddress() + position;
    try {
      for (int done = 0; done < length; ) {
        var part = into.slice(into.position() + done, Math.min(MAX_READ, length - done));
        int read = channel.read(part, start + done);
        if (read < 0) {
          throw new HdfException("it ends within " + dataset.getName());
        }
        done += read;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void readChunks(HdfChunks source, int[] corner, int[] end, byte[] into) {
    int[] size = source.shape();
    int[] box = new int[shape.length];
    int[] start = new int[shape.length];
    Arrays.setAll(box, a -> end[a] - corner[a]);
    Arrays.setAll(start, a -> corner[a] / size[a] * size[a]);
    int[] chunkSteps = steps(size, valueSize);
    int[] slabSteps = steps(box, valueSize);
    int[] origin = start.clone();
    int[] shared = new int[shape.length];
    do {
      int from = 0;
      int to = 0;
      for (int a = 0; a < shape.length; a++) {
        int low = Math.max(origin[a], corner[a]);
        shared[a] = Math.min(origin[a] + size[a], end[a]) - low;
        from += (low - origin[a]) * chunkSteps[a];
        to += (low - corner[a]) * slabSteps[a];
      }
      ByteBuffer stored = source.read(origin);
      ByteBuffer chunk =
          stored == null ? ByteBuffer.wrap(unwritten(size[0] * chunkSteps[0])) : stored;
      new Copy(chunk, chunkSteps, into, slabSteps, shared).box(0, from, to);
    } while (advance(origin, start, size, end));
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Copy(
      ByteBuffer source, int[] sourceSteps, byte[] target, int[] targetSteps, int[] lengths) {
    void box(int axis, int from, int to) {
      if (isOneRun(axis)) {
        source.get(from, target, to, lengths[axis] * sourceSteps[axis]);
        return;
      }
      for (int i = 0; i < lengths[axis]; i++) {
        box(axis + 1, from + i * sourceSteps[axis], to + i * targetSteps[axis]);
      }
    }

    /** Whether chunk and slab both hold the faster axes whole, and alike. */
    private boolean isOneRun(int axis) {
      int run = sourceSteps[lengths.length - 1];
      for (int a = axis + 1; a < lengths.length; a++) {
        run *= lengths[a];
      }
      return sourceSteps[axis] == run && targetSteps[axis] == run;
    }
  }

  /** Moves to the next chunk's origin, like an odometer; false after the last. */
  private static boolean advance(int[] origin, int[] start, int[] size, int[] end) {
    for (int a = origin.length - 1; a >= 0; a--) {
      origin[a] += size[a];
      if (origin[a] < end[a]) {
        return true;
      }
      origin[a] = start[a];
    }
    return false;
  }

  /** Storage that was never written reads as the dataset's fill value. */
  private byte[] unwritten(int length) {
    byte[] bytes = new byte[length];
    var header = ((DatasetBase) dataset).getHeader();
    for (FillValueMessage fill : header.getMessagesOfType(FillValueMessage.class)) {
      ByteBuffer value = fill.isFillValueDefined() ? fill.getFillValue() : null;
      for (int at = 0;
          value != null && value.limit() == valueSize && at < length;
          at += valueSize) {
        value.get(0, bytes, at, valueSize);
      }
    }
    return bytes;
  }
}
