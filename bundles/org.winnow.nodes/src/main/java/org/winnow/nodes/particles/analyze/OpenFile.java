package org.winnow.nodes.particles.analyze;

import java.nio.file.Path;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.winnow.core.particles.PackedSticks;
import org.winnow.core.particles.StickMatrix;
import org.winnow.io.BadFileException;
import org.winnow.io.hdf.HdfSlices;
import org.winnow.io.hdf.HdfSource;
import org.winnow.io.particles.DatasetLayout;

/**
 * Reads particles from one file at a time, for one thread. The arrays that it returns are reused.
 * All trouble is a {@link BadFileException}.
 */
final class OpenFile implements AutoCloseable {
  /** Packed sticks keep a few rows' worth of bookkeeping, which fewer bins do not repay. */
  private static final int MIN_PACKED_BINS = 8;

  private StoredFile stored = StoredFile.NONE;
  private @Nullable HdfSource source;
  private @Nullable HdfSlices light;
  private @Nullable HdfSlices sticks;
  private double[] trace = new double[0];
  private double[] mz = new double[0];
  private @Nullable IntFunction<StickMatrix> matrices;

  double[] trace(Particle particle) {
    StoredFile file = select(particle);
    if (light == null) {
      light = open(file.light(), 1, file.samples(), "traces");
      trace = new double[file.samples()];
    }
    light.read(event(light, particle), trace);
    return trace;
  }

  Sticks sticks(Particle particle) {
    StoredFile file = select(particle);
    if (sticks == null || matrices == null) {
      sticks = open(file.sticks(), file.bins(), file.mzCount(), "sticks");
      matrices = matrices(sticks);
    }
    StickMatrix values = matrices.apply(event(sticks, particle));
    if (mz.length == 0 || mz.length != file.mzCount() || mz[0] != particle.firstMz()) {
      mz = Sticks.wholeSteps(particle.firstMz(), file.mzCount());
    }
    return new Sticks(values, mz);
  }

  @Override
  public void close() {
    if (source != null) {
      source.close();
    }
    source = null;
    light = null;
    sticks = null;
  }

  /** Reads each event into one matrix, of the narrowest type that holds its values. */
  private static IntFunction<StickMatrix> matrices(HdfSlices slices) {
    int bins = slices.rows();
    PackedSticks.Type type = packedType(slices);
    if (type != null && bins >= MIN_PACKED_BINS) {
      var packed = new PackedSticks(type, bins, slices.columns());
      return refilled(packed, event -> packed.refill(bytes -> slices.readPacked(event, bytes)));
    }
    if (slices.fitsFloat()) {
      float[][] floats = new float[bins][slices.columns()];
      return refilled(StickMatrix.of(floats), event -> slices.read(event, floats));
    }
    double[][] doubles = new double[bins][slices.columns()];
    return refilled(StickMatrix.of(doubles), event -> slices.read(event, doubles));
  }

  private static PackedSticks.@Nullable Type packedType(HdfSlices slices) {
    if (slices.holdsShorts()) {
      return slices.holdsSignedShorts() ? PackedSticks.Type.INT16 : PackedSticks.Type.UINT16;
    } else if (slices.holdsInts()) {
      return PackedSticks.Type.INT32;
    }
    return slices.holdsFloats() ? PackedSticks.Type.FLOAT32 : null;
  }

  private static IntFunction<StickMatrix> refilled(StickMatrix matrix, IntConsumer read) {
    return event -> {
      read.accept(event);
      return matrix;
    };
  }

  private StoredFile select(Particle particle) {
    if (!particle.file().equals(stored)) {
      close();
      stored = particle.file();
    }
    return stored;
  }

  private HdfSlices open(@Nullable DatasetLayout layout, int rows, int columns, String what) {
    Path path = stored.path();
    if (path == null) {
      throw new BadFileException(stored.trouble());
    }
    if (layout == null) {
      throw BadFileException.of(
          "The index names no %s in %s. Index again, or change %s.",
          what, path, AnalyzeSettings.HALVES.mention());
    }
    if (source == null) {
      source = HdfSource.open(path);
    }
    HdfSlices slices = layout.open(source);
    if (slices.rows() != rows || slices.columns() != columns) {
      throw BadFileException.of(
          "The %s in %s no longer have the shape that the index gives. Index again.", what, path);
    }
    return slices;
  }

  private int event(HdfSlices slices, Particle particle) {
    if (particle.event() < 0 || particle.event() >= slices.slices()) {
      throw BadFileException.of(
          "%s holds %d particles, and the index names one that is not among them. Index again.",
          stored.name(), slices.slices());
    }
    return particle.event();
  }
}
