package org.winnow.nodes.particles;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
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
  private StoredFile stored = StoredFile.NONE;
  private @Nullable HdfSource source;
  private @Nullable HdfSlices light;
  private @Nullable HdfSlices sticks;
  private double[] trace = new double[0];
  private float[][] floats = new float[0][];
  private double[][] doubles = new double[0][];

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
    if (sticks == null) {
      sticks = open(file.sticks(), file.bins(), file.mzCount(), "sticks");
      floats = new float[sticks.fitsFloat() ? file.bins() : 0][file.mzCount()];
      doubles = new double[sticks.fitsFloat() ? 0 : file.bins()][file.mzCount()];
    }
    if (sticks.fitsFloat()) {
      sticks.read(event(sticks, particle), floats);
    } else {
      sticks.read(event(sticks, particle), doubles);
    }
    StickMatrix values = sticks.fitsFloat() ? StickMatrix.of(floats) : StickMatrix.of(doubles);
    return Sticks.from(particle.firstMz(), file.mzCount(), values);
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
