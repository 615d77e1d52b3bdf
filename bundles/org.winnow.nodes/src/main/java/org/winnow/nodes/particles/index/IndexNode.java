package org.winnow.nodes.particles.index;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.BadInputException;
import org.winnow.io.particles.DatasetLayout;
import org.winnow.io.table.Column;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.particles.common.Columns;
import org.winnow.nodes.particles.common.UnixTime;

/** Declares the LS Indexer. */
public final class IndexNode {

  record FileRow(
      String name,
      @Nullable Integer particles,
      @Nullable Integer settings,
      double start,
      double end,
      String status) {}

  /** The flow variable that stands in for a blank folder. */
  public static final String FOLDER_VARIABLE = "example_folder";

  static final Output<IndexTable.Row> INDEX =
      Output.table(
              "index",
              "One row for each particle, then any further diagnostics.",
              IndexTable.FIELDS)
          .withColumns(IndexNode::indexColumns);
  static final Output<FileRow> FILES =
      Output.table(
          "files",
          "One row for each file that was found.",
          List.of(
              Field.text(Columns.FILE, "Relative to the folder.", FileRow::name),
              Field.integer("particles", "How many it holds.", FileRow::particles),
              Field.integer(
                  "settings",
                  "Files that begin with the same acquisition settings share this number.",
                  FileRow::settings),
              Field.text(
                  "start_utc", "The time of its earliest particle.", f -> UnixTime.text(f.start)),
              Field.text("end_utc", "The time of its latest particle.", f -> UnixTime.text(f.end)),
              Field.text("status", "'ok', or why the file was left out.", FileRow::status)));

  public static final Node NODE =
      Node.named("ls-index", "LS Indexer", Category.LIGHT_SCATTERING)
          .help(
              "Lists the particles in a folder of light-scattering files, with their settings.",
              """
              Looks for files named yymmdd_XXXXXXXX_lsSt.hdf and reads their shapes, times and
              constants, but no traces or sticks. Files with different acquisition settings mix
              freely. A file that cannot be used is reported by name, and the rest go on. Filter
              the index as you like, then give it to the LS Analyzer.""",
              """
              The default layout has not been checked against an instrument's file. When a name is
              absent, the message lists what the file holds. Name a dataset as group/name, an
              attribute as name or group/name, and one value of a list as name[3].""")
          .limit(
              String.format(
                  Locale.ROOT,
                  "A file may hold up to %,d particles, each with up to %,d samples and as many stick values.",
                  IndexedFile.MAX_PARTICLES,
                  DatasetLayout.MAX_VALUES))
          .section("Files", IndexSettings.FOLDER, IndexSettings.PATTERN, IndexSettings.SUBFOLDERS)
          .section(
              "Layout",
              IndexSettings.LIGHT,
              IndexSettings.LIGHT_AXES,
              IndexSettings.STICKS,
              IndexSettings.STICKS_AXES,
              IndexSettings.TIME,
              IndexSettings.EPOCH,
              IndexSettings.DIAGNOSTICS)
          .section("Constants", IndexSettings.CONSTANTS.values().toArray(Setting<?>[]::new))
          .outputs(INDEX, FILES)
          .check(IndexNode::check)
          .run(run -> new IndexRun(run).execute());

  private IndexNode() {}

  private static void check(Setup setup) {
    if (IndexSettings.light(setup) == null && IndexSettings.sticks(setup) == null) {
      throw BadInputException.of(
          "%s and %s are both 'none'. Name at least one dataset.",
          IndexSettings.LIGHT.mention(), IndexSettings.STICKS.mention());
    }
  }

  private static List<Column> indexColumns(Setup setup) {
    return Stream.concat(
            IndexTable.FIELDS.stream().map(Field::column),
            setup.get(IndexSettings.DIAGNOSTICS).stream().map(Column::number))
        .toList();
  }
}
