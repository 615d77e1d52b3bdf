package org.winnow.nodes.particles.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.BadFileException;
import org.winnow.io.hdf.HdfSlices;
import org.winnow.io.hdf.HdfSource;
import org.winnow.io.particles.Constant;
import org.winnow.io.particles.DatasetLayout;
import org.winnow.io.particles.Fingerprint;
import org.winnow.io.particles.ParticleFiles;
import org.winnow.io.particles.ValueSource;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;

/** What the index keeps of one file. Only shapes, times and constants are read for it. */
final class IndexedFile {
  static final int MAX_PARTICLES = 1_000_000;

  /** The length of each axis of one particle's data; null for a dataset that is turned off. */
  record Shape(@Nullable Integer samples, @Nullable Integer bins, @Nullable Integer mzCount) {}

  final String name;
  final @Nullable Long run;
  final long fingerprint;
  final int particles;
  final Shape shape;
  final double[] times;
  final List<double[]> diagnostics = new ArrayList<>();
  private final List<double[]> constants = new ArrayList<>();

  private IndexedFile(HdfSource file, String name, Setup setup) {
    this.name = name;
    run = ParticleFiles.run(file.path()).stream().boxed().findFirst().orElse(null);
    fingerprint = Fingerprint.of(file.path());
    HdfSlices light = open(file, IndexSettings.light(setup));
    HdfSlices sticks = open(file, IndexSettings.sticks(setup));
    particles = count(file, light, sticks);
    shape =
        new Shape(
            light == null ? null : light.columns(),
            sticks == null ? null : sticks.rows(),
            sticks == null ? null : sticks.columns());
    double epoch = setup.get(IndexSettings.EPOCH).unixSeconds;
    times =
        Arrays.stream(setup.get(IndexSettings.TIME).read(file, particles))
            .map(time -> time + epoch)
            .toArray();
    for (Constant constant : Constant.values()) {
      constants.add(read(file, constant, setup));
    }
    for (String diagnostic : setup.get(IndexSettings.DIAGNOSTICS)) {
      diagnostics.add(new ValueSource.Named(diagnostic, true).read(file, particles));
    }
  }

  /** Throws {@link BadFileException} if the file cannot be used. */
  static IndexedFile read(Path path, String name, Setup setup) {
    try (HdfSource file = HdfSource.open(path)) {
      file.checkComplete();
      return new IndexedFile(file, name, setup);
    }
  }

  double constant(Constant constant, int event) {
    return constants.get(constant.ordinal())[event];
  }

  /** How many times and constants the file holds as NaN or infinite, among those that it has. */
  long unusable() {
    return Stream.concat(Stream.of(times), constants.stream())
        .filter(values -> !Arrays.stream(values).allMatch(Double::isNaN))
        .flatMapToDouble(Arrays::stream)
        .filter(value -> !Double.isFinite(value))
        .count();
  }

  private double[] read(HdfSource file, Constant constant, Setup setup) {
    try {
      return IndexSettings.source(setup, constant).read(file, particles);
    } catch (BadFileException e) {
      String setting = Objects.requireNonNull(IndexSettings.CONSTANTS.get(constant)).mention();
      throw new BadFileException(e.getMessage() + " Set " + setting + " to a name or a number.", e);
    }
  }

  private static @Nullable HdfSlices open(HdfSource file, @Nullable DatasetLayout layout) {
    if (layout == null) {
      return null;
    }
    if (file.find(layout.name()).isEmpty()) {
      Setting<?> setting =
          DatasetLayout.LIGHT_AXES.contains(layout.axes())
              ? IndexSettings.LIGHT
              : IndexSettings.STICKS;
      throw BadFileException.of(
          "%s Set %s to one of these, or to 'none'.",
          String.valueOf(file.absent(layout.name()).getMessage()), setting.mention());
    }
    return layout.open(file);
  }

  private static int count(HdfSource file, @Nullable HdfSlices light, @Nullable HdfSlices sticks) {
    int count = Objects.requireNonNull(light == null ? sticks : light).slices();
    if (sticks != null && sticks.slices() != count) {
      throw BadFileException.of(
          "%s has traces of %d particles, but sticks of %d. It holds: %s. Check %s and %s.",
          file.path(),
          count,
          sticks.slices(),
          file.describe(),
          IndexSettings.LIGHT_AXES.mention(),
          IndexSettings.STICKS_AXES.mention());
    }
    if (count > MAX_PARTICLES) {
      throw BadFileException.of(
          "%s declares %,d particles, but the limit for one file is %,d. Split it.",
          file.path(), count, MAX_PARTICLES);
    }
    return count;
  }
}
