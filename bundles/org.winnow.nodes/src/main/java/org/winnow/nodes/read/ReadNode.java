package org.winnow.nodes.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.io.Limits;
import org.winnow.io.read.DataFile;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.TableWriter;

/** The Spectrum Reader node. */
final class ReadNode {
  private static final ReadCache CACHE = new ReadCache();

  private static final Setting<String> PATH =
      Setting.path("path", "File or folder", Setting.Kind.FILE_OR_FOLDER)
          .asArgument()
          .help("A file, or a folder whose files become the groups of one table.");

  private static final Output<Void> DATA =
      Output.<Void>table(
              "data",
              "The file's columns. A folder adds the column 'file'; spectra in rows become 'spectrum', 'x' and 'y'.",
              List.of())
          .withColumns(
              setup -> CACHE.schema(setup.path(PATH), ReadSettings.options(setup::get)).columns());

  private static final Output<Void> METADATA =
      Output.table(
          "metadata",
          "The entries of each file's header, and how the file was read.",
          List.of(
              Field.bulk("file", ColumnType.TEXT, "The file's name."),
              Field.bulk(
                  "key",
                  ColumnType.TEXT,
                  "The header's key; 'comment' for free text, 'unit.NAME' for a column's unit, and 'read.…' for what the reader chose."),
              Field.bulk("value", ColumnType.TEXT, "The value, as the file gives it.")));

  static final Node NODE =
      Node.named("read", "Spectrum Reader", Category.DATA)
          .help(
              "Reads a file or a folder of spectra, as the instrument or spreadsheet saved it.",
              """
              The format is found from the content: text tables in any dialect, JCAMP-DX, PDS3
              tables, HDF5 datasets and Excel workbooks. Titles, header blocks, units and footers go
              to the metadata. Leave the settings alone unless a message names one: an ambiguous
              file is refused, and every doubtful choice gives a warning.
              """,
              """
              A shot count in the header, such as ROSETTA:COSIMA_SPECTRUM_SHOTS, becomes the flow
              variable 'shots', which the Bayesian Peak Fitter uses, and a variable of its own name.
              """)
          .limit(
              String.format(
                  Locale.ROOT,
                  "A table may have %,d rows and %,d columns, a line %d MB, and a JCAMP-DX file or HDF5 dataset %,d values.",
                  Limits.ROWS,
                  Limits.COLUMNS,
                  Limits.LINE_BYTES >> 20,
                  Limits.ARRAY_VALUES))
          .section("Input", PATH, ReadSettings.TABLE, ReadSettings.PATTERN, ReadSettings.LAYOUT)
          .section("Text tables", ReadSettings.TEXT_TABLES.toArray(Setting<?>[]::new))
          .outputs(DATA, METADATA)
          .run(ReadNode::run);

  private ReadNode() {}

  private static void run(Run run) {
    Path path = run.path(PATH);
    DataFile file =
        CACHE.read(path, ReadSettings.options(run::get), run.monitor().part(0, 0.5)::progress);
    if (!file.data().schema().columns().equals(run.writer(DATA).columns())) {
      throw BadInputException.of(
          "%s changed while it was being read. Run again once it is complete.", path);
    }
    copy(file.data(), run.writer(DATA), run.monitor().part(0.5, 0.95));
    copy(file.metadata(), run.writer(METADATA), run.monitor().part(0.95, 1));
    file.warnings().forEach(warning -> run.warn("%s", warning));
    file.variables().forEach(run::publish);
    run.plot(() -> Preview.of(file.data(), String.valueOf(path.getFileName())));
  }

  private static void copy(Table table, TableWriter<Void> writer, Monitor monitor) {
    long[] done = {0};
    table.forEach(
        table.schema().allIndices(),
        batch -> {
          monitor.progress((double) done[0] / table.rowCount());
          writer.write(batch);
          done[0] += batch.size();
        });
  }
}
