package org.winnow.nodes.particles.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.particles.Constant;
import org.winnow.io.particles.DatasetLayout;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.particles.common.Columns;
import org.winnow.nodes.particles.common.UnixTime;

/** The index's columns. Users store indexes, so a change of meaning needs a new format number. */
final class IndexTable {
  /** What all rows of one scan share. */
  record Scan(
      String typedFolder,
      Path folder,
      @Nullable DatasetLayout light,
      @Nullable DatasetLayout sticks) {}

  /** One particle. */
  record Row(Scan scan, IndexedFile file, int event, long particle) {
    double time() {
      return finite(file.times[event]);
    }

    double constant(Constant constant) {
      return finite(file.constant(constant, event));
    }

    /** The same for particles that were acquired alike. */
    List<Object> settings() {
      return Stream.<Object>concat(
              Stream.of(file.shape), Arrays.stream(Constant.values()).map(this::constant))
          .toList();
    }

    private static double finite(double value) {
      return Double.isFinite(value) ? value : Double.NaN;
    }
  }

  static final List<Field<Row>> FIELDS =
      Stream.of(identity(), acquisition(), location()).flatMap(List::stream).toList();

  private IndexTable() {}

  private static List<Field<Row>> identity() {
    return List.of(
        Field.integer(
            Columns.PARTICLE, "The particle's number in this index, from 0.", Row::particle),
        Field.text(Columns.FILE, "Its file, relative to the folder.", r -> r.file.name),
        Field.integer("run", "The run number in the file's name.", r -> r.file.run),
        Field.integer(Columns.EVENT, "Its place in the file, from 0.", Row::event),
        Field.number(Columns.TIME, "When it was recorded, in Unix seconds.", Row::time),
        Field.text("time_utc", "The same as an ISO 8601 time.", r -> UnixTime.text(r.time())));
  }

  private static List<Field<Row>> acquisition() {
    List<Field<Row>> fields = new ArrayList<>();
    fields.add(
        Field.integer(
            Columns.SAMPLES, "The length of the light trace.", r -> r.file.shape.samples()));
    fields.add(
        Field.integer(
            Columns.BINS, "The sticks' number of flight-time bins.", r -> r.file.shape.bins()));
    fields.add(
        Field.integer(Columns.MZ_COUNT, "The sticks' number of m/z.", r -> r.file.shape.mzCount()));
    for (Constant constant : Constant.values()) {
      fields.add(Field.number(constant.column(), constant.meaning(), r -> r.constant(constant)));
    }
    return fields;
  }

  private static List<Field<Row>> location() {
    return List.of(
        Field.text(Columns.FOLDER, "The folder as it was typed.", r -> r.scan.typedFolder),
        Field.text(
            Columns.ABSOLUTE_FOLDER, "Where that was when the index was made.", r -> r.scan.folder),
        Field.integer(
            Columns.FINGERPRINT,
            "Tells the file from another of its name.",
            r -> r.file.fingerprint),
        Field.text(Columns.LIGHT_DATASET, "The dataset with the traces.", r -> name(r.scan.light)),
        Field.text(Columns.LIGHT_AXES, "The order of its axes.", r -> axes(r.scan.light)),
        Field.text(
            Columns.STICKS_DATASET, "The dataset with the sticks.", r -> name(r.scan.sticks)),
        Field.text(Columns.STICKS_AXES, "The order of its axes.", r -> axes(r.scan.sticks)),
        Field.integer(
            Columns.FORMAT, "The version of this table's format.", r -> Columns.FORMAT_VERSION));
  }

  private static @Nullable String name(@Nullable DatasetLayout layout) {
    return layout == null ? null : layout.name();
  }

  private static @Nullable String axes(@Nullable DatasetLayout layout) {
    return layout == null ? null : layout.axes();
  }
}
