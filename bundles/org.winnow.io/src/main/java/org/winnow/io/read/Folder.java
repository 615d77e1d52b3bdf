package org.winnow.io.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.winnow.io.BadFileException;
import org.winnow.io.Limits;
import org.winnow.io.Plural;
import org.winnow.io.format.Names;
import org.winnow.io.format.ReadOptions;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;
import org.winnow.io.format.StackedTable;
import org.winnow.io.format.StackedTable.Part;
import org.winnow.io.format.StackedTable.Recipe;
import org.winnow.io.table.CellStore;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/** Reads a folder's files into one table, with one group for each file. */
final class Folder {

  private static final int MAX_WARNINGS = 10;

  private record Member(Source source, Table table) {}

  private final Path folder;
  private final ReadOptions options;
  private final List<Source> sources = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  Folder(Path folder, ReadOptions options) {
    this.folder = folder;
    this.options = options;
  }

  DataFile read(DoubleConsumer progress) {
    List<Path> files = FolderListing.of(folder, options);
    if (files.isEmpty()) {
      throw BadFileException.of(
          "%s holds no file to read. Check the folder, and %s if you set it.",
          folder, ReadSetting.PATTERN);
    }
    CellStore store = new CellStore();
    List<String> faults = new ArrayList<>();
    for (Path file : files) {
      int done = sources.size();
      Source source =
          new Source(
              file, options, store, fraction -> progress.accept((done + fraction) / files.size()));
      sources.add(source);
      try {
        members.add(new Member(source, numeric(Formats.read(source), source)));
        warnings.addAll(source.warnings());
      } catch (BadFileException e) {
        source.chose("error", String.valueOf(e.getMessage()));
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    if (members.isEmpty()) {
      throw BadFileException.of("No file in %s can be read. %s", folder, faults.get(0));
    }
    if (warnings.size() > MAX_WARNINGS) {
      int more = warnings.size() - MAX_WARNINGS;
      warnings.subList(MAX_WARNINGS, warnings.size()).clear();
      warnings.add("The Spectrum Reader's metadata list " + Plural.of(more, "more warning") + ".");
    }
    members.forEach(
        member -> member.source.warnings().forEach(text -> member.source.chose("warning", text)));
    if (!faults.isEmpty()) {
      warn(
          "%d of %d files were left out; %s chooses files. The first: %s",
          faults.size(), files.size(), ReadSetting.PATTERN, faults.get(0));
    }
    return new DataFile(stack(), Metadata.table(sources), sharedVariables(), List.copyOf(warnings));
  }

  private static Table numeric(Table table, Source source) {
    if (table.rowCount() == 0
        || table.schema().columns().stream().allMatch(column -> column.type() == ColumnType.TEXT)) {
      throw source.fault("there are no numbers in it.");
    }
    return table;
  }

  private Table stack() {
    FolderColumns union =
        new FolderColumns(
            members.stream().map(member -> member.table.schema()).toList(), folder.toString());
    List<Column> own = union.all();
    warnOfDifferences(union, own.size());
    // Spectra of the same name in different files must not be taken for one.
    int group = DataFiles.groupColumn(new Schema(own)).map(own::indexOf).orElse(-1);
    List<Column> columns = new ArrayList<>(List.of(Column.text("file")));
    if (group >= 0) {
      columns.add(Column.text("group"));
    }
    columns.addAll(own);
    List<Part> parts =
        members.stream()
            .map(member -> part(member, union.positionsIn(member.table.schema()), group))
            .toList();
    Table stacked = new StackedTable(Names.distinct(columns), parts);
    Limits.checkRows(stacked.rowCount(), folder.toString());
    return stacked;
  }

  private void warnOfDifferences(FolderColumns union, int width) {
    members.stream()
        .filter(member -> member.table.schema().size() < width)
        .findFirst()
        .ifPresent(
            member ->
                warn(
                    "the files differ in their columns, so some cells are missing: %s has only %s. To read files of one kind, set %s.",
                    Metadata.name(member.source.path()),
                    Source.list(member.table.schema().names()),
                    ReadSetting.PATTERN));
    union
        .firstTurnedToText()
        .ifPresent(
            column ->
                warn(
                    "column %s holds text in some files, so it is text in all.",
                    Source.quote(column.name())));
  }

  /** {@code group} is the place among the positions of the files' own group column, or -1. */
  private static Part part(Member member, int[] positions, int group) {
    String file = Metadata.name(member.source.path());
    List<Recipe> recipes = new ArrayList<>(List.of(Recipe.constant(file)));
    if (group >= 0) {
      recipes.add(
          positions[group] < 0
              ? Recipe.constant(file)
              : new Recipe(new int[] {positions[group]}, batch -> prefixed(file, batch.get(0))));
    }
    for (int position : positions) {
      recipes.add(position < 0 ? Recipe.ABSENT : Recipe.copy(position));
    }
    return new Part(member.table, recipes);
  }

  private static Cells prefixed(String file, Cells groups) {
    String[] texts = new String[groups.size()];
    for (int row = 0; row < texts.length; ) {
      int end = groups.endOfRun(row);
      Arrays.fill(texts, row, end, file + "/" + Objects.toString(groups.text(row), ""));
      row = end;
    }
    return Cells.of(texts);
  }

  private Map<String, Object> sharedVariables() {
    List<Map<String, Object>> all =
        members.stream().map(member -> Metadata.variables(member.source)).toList();
    if (all.stream()
            .map(variables -> Optional.ofNullable(variables.get(Metadata.SHOTS)))
            .distinct()
            .count()
        > 1) {
      warn(
          "the files differ in their shot counts, so no 'shots' variable is set. Fit them one by one, or choose files with %s.",
          ReadSetting.PATTERN);
      return Map.of();
    }
    return all.get(0);
  }

  private void warn(String format, Object... arguments) {
    warnings.add(folder + ": " + String.format(Locale.ROOT, format, arguments));
  }
}
