package org.winnow.io.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.winnow.io.format.NumberScanner;
import org.winnow.io.format.Source;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Table;

/** Turns what was noted about files into a table and flow variables. */
final class Metadata {
  static final String SHOTS = "shots";

  private static final Pattern SHOT_KEY =
      Pattern.compile("(?i)ROSETTA:COSIMA_SPECTRUM_SHOTS|[@$]?((number|no\\.?)[ _]of[ _])?shots");

  private Metadata() {}

  static Table table(List<Source> sources) {
    List<String> files = new ArrayList<>();
    List<Source.Note> notes = new ArrayList<>();
    for (Source source : sources) {
      files.addAll(Collections.nCopies(source.notes().size(), name(source.path())));
      notes.addAll(source.notes());
    }
    return Table.of(
        DataFile.METADATA,
        Cells.of(ColumnType.TEXT, files),
        Cells.of(ColumnType.TEXT, notes.stream().map(Source.Note::key).toList()),
        Cells.of(ColumnType.TEXT, notes.stream().map(Source.Note::value).toList()));
  }

  /** The shot count, as "shots" and under the header's own name for it. */
  static Map<String, Object> variables(Source source) {
    for (Source.Note note : source.notes()) {
      if (SHOT_KEY.matcher(note.key()).matches()) {
        NumberScanner scanner = new NumberScanner();
        boolean plain =
            scanner.scan(note.value().replaceFirst("<.*", "").strip()) && !scanner.couldBeGrouped();
        long count = (long) scanner.number();
        if (plain && count > 0 && count == scanner.number()) {
          Object shots = count <= Integer.MAX_VALUE ? (Object) (int) count : (Object) count;
          Map<String, Object> variables = new LinkedHashMap<>();
          variables.put(SHOTS, shots);
          variables.put(note.key(), shots);
          return variables;
        }
        source.warn(
            "%s is %s, which is no count of shots. Give the fitter the count yourself.",
            note.key(), Source.quote(note.value()));
      }
    }
    return Map.of();
  }

  static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
