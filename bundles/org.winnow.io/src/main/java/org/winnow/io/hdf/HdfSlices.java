package org.winnow.io.hdf;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.winnow.io.BadFileException;
import org.winnow.io.Limits;

/**
 * Reads a numeric dataset of two or three axes slice by slice, in bounded memory, and fastest in
 * rising order. One instance serves one thread.
 */
public final class HdfSlices {
  /** Small enough to stay in the processor's cache between reading and decoding. */
  private static final int STREAMED_BYTES = 1 << 16;

  private static final int MAX_SLAB_BYTES = 1 << 25;

  private final Path path;
  private final HdfSlabs slabs;
  private final HdfElement element;
  private final boolean bigEndian;
  private final int[] shape;
  private final int[] axes;
  private final int sliceBytes;
  private final int chunkSlices;
  private final int slabSlices;
  private byte[] slab = new byte[0];
  private int[] steps = new int[0];
  private int first;
  private int count;

  HdfSlices(Path path, Dataset dataset, FileChannel channel, int[] axes) {
    this.path = path;
    this.axes = axes.clone();
    element =
        HdfElement.of(dataset.getDataType())
            .orElseThrow(
                () ->
                    BadFileException.of(
                        "'%s' in %s holds neither integers nor floats of a usual size. Name another.",
                        dataset.getName(), path));
    bigEndian = HdfElement.isBigEndian(dataset.getDataType());
    shape = dataset.getDimensions();
    slabs = new HdfSlabs(dataset, channel, axes[0]);
    String subject = "One slice of '" + dataset.getName() + "' in " + path;
    sliceBytes =
        Math.multiplyExact(element.size(), Limits.checkArray((double) rows() * columns(), subject));
    chunkSlices =
        dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions()[axes[0]] : 1;
    int fitting = Math.max(1, MAX_SLAB_BYTES / Math.max(1, sliceBytes));
    // Slices that are not the slowest axis lie in many short runs, so it pays to take many at once.
    int wanted = axes[0] == 0 ? Math.max(1, STREAMED_BYTES / Math.max(1, sliceBytes)) : fitting;
    slabSlices = Math.min(fitting, dataset instanceof ChunkedDataset ? chunkSlices : wanted);
  }

  public int slices() {
    return shape[axes[0]];
  }

  /** 1 for a dataset of two axes. */
  public int rows() {
    return axes.length == 2 ? 1 : shape[axes[1]];
  }

  public int columns() {
    return shape[axes[axes.length - 1]];
  }

  /** Whether floats hold the values exactly. Reading into floats is faster. */
  public boolean fitsFloat() {
    return element.fitsFloat();
  }

  /** Whether the values are 16-bit integers. */
  public boolean holdsShorts() {
    return element == HdfElement.INT16 || element == HdfElement.UINT16;
  }

  public boolean holdsSignedShorts() {
    return element == HdfElement.INT16;
  }

  /** Whether the values are signed 32-bit integers. */
  public boolean holdsInts() {
    return element == HdfElement.INT32;
  }

  /** Whether the values are 32-bit floats. */
  public boolean holdsFloats() {
    return element == HdfElement.FLOAT32;
  }

  /** Fills {@code into[row][column]}, which must have the slice's shape. */
  public void read(int slice, double[]... into) {
    int start = start(slice);
    for (int row = 0; row < into.length; row++) {
      element.decode(slab, start + row * steps[axes[1]], steps[axes[axes.length - 1]], into[row]);
    }
  }

  /** Likewise, if the dataset {@link #fitsFloat}. */
  public void read(int slice, float[]... into) {
    int start = start(slice);
    element.decode(slab, start, steps[axes[1]], steps[axes[axes.length - 1]], into);
  }

  /** Fills {@code into} with the bits of one row after another, if it {@link #holdsShorts}. */
  public void read(int slice, short[] into) {
    ByteBuffer bytes = ByteBuffer.allocate(sliceBytes).order(ByteOrder.LITTLE_ENDIAN);
    readPacked(slice, bytes);
    bytes.clear().asShortBuffer().get(into);
  }

  /**
   * Fills a buffer of the slice's size with its values in their stored type, little-endian, one row
   * after another. This is the fastest way to read.
   */
  public void readPacked(int slice, ByteBuffer into) {
    boolean inOrder = axes[0] == 0 && axes[1] == 1;
    if (inOrder && !bigEndian && !slabs.isChunked()) {
      HdfSource.guard(
          path,
          () -> {
            slabs.readRun((long) slice * sliceBytes, into);
            return into;
          });
      return;
    }
    int start = start(slice);
    if (inOrder) {
      into.put(0, slab, start, sliceBytes);
      return;
    }
    byte[] row = new byte[columns() * element.size()];
    for (int r = 0; r < rows(); r++) {
      element.gather(slab, start + r * steps[axes[1]], steps[axes[axes.length - 1]], row);
      into.put(r * row.length, row);
    }
  }

  private int start(int slice) {
    if (slice < first || slice >= first + count) {
      load(slice);
    }
    return (slice - first) * steps[axes[0]];
  }

  private void load(int slice) {
    count = 0;
    first = slice - slice % chunkSlices % slabSlices;
    int[] box = shape.clone();
    box[axes[0]] = Math.min(slabSlices, slices() - first);
    int length = box[axes[0]] * sliceBytes;
    if (slab.length < length) {
      slab = new byte[length];
    }
    count =
        HdfSource.guard(
            path,
            () -> {
              slabs.read(first, box[axes[0]], slab);
              return box[axes[0]];
            });
    if (bigEndian) {
      element.swapOrder(slab, length);
    }
    steps = HdfSlabs.steps(box, element.size());
  }
}
