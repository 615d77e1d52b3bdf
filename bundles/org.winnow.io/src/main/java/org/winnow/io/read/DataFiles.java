package org.winnow.io.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.winnow.io.format.ReadOptions;
import org.winnow.io.format.Source;
import org.winnow.io.pds.Pds3;
import org.winnow.io.table.CellStore;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/** The one way in for every input file. All faults are a {@link BadFileException}. */
public final class DataFiles {
  /** The names that mark the column which tells a table's spectra apart, the likeliest first. */
  public static final List<String> GROUP_NAMES =
      List.of("group", "spectrum", "spectrum_id", "scan", "file");

  private DataFiles() {}

  public static DataFile read(Path path) {
    return read(path, ReadOptions.AUTOMATIC, fraction -> {});
  }

  /**
   * Reads a file or a folder. {@code progress} is told the fraction done, and may throw to cancel.
   */
  public static DataFile read(Path path, ReadOptions options, DoubleConsumer progress) {
    if (Files.isDirectory(path)) {
      return new Folder(path, options).read(progress);
    }
    Source source = new Source(path, options, new CellStore(), progress);
    Table data = Formats.read(source);
    return new DataFile(
        data, Metadata.table(List.of(source)), Metadata.variables(source), source.warnings());
  }

  /** Every file that {@link #read} would open, such as those that a label points to. */
  public static List<Path> sources(Path path, ReadOptions options) {
    List<Path> files = Files.isDirectory(path) ? FolderListing.of(path, options) : List.of(path);
    return files.stream()
        .flatMap(file -> Stream.concat(Stream.of(file), Pds3.filesOf(file).stream()))
        .distinct()
        .toList();
  }

  /** The column that tells a table's spectra apart, by the {@link #GROUP_NAMES}. */
  public static Optional<Column> groupColumn(Schema schema) {
    return GROUP_NAMES.stream()
        .flatMap(name -> schema.find(name).stream())
        .filter(column -> column.type() != ColumnType.NUMBER)
        .findFirst();
  }
}
