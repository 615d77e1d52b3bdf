package org.winnow.io.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.winnow.io.Limits;
import org.winnow.io.format.Names;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;

/** The columns of several files, matched by name, each with a type that holds all its cells. */
final class FolderColumns {
  /** Folded names that stand for two columns of some file, such as "t" for "t" and "T". */
  private final Set<String> caseMatters = new HashSet<>();

  private final Map<String, Column> byKey = new LinkedHashMap<>();
  private final List<Schema> schemas;

  /** {@code what} is the subject of the message if there are too many columns. */
  FolderColumns(List<Schema> schemas, String what) {
    this.schemas = schemas;
    for (Schema schema : schemas) {
      Set<String> seen = new HashSet<>();
      schema.names().stream()
          .map(Names::fold)
          .filter(name -> !seen.add(name))
          .forEach(caseMatters::add);
    }
    for (Schema schema : schemas) {
      schema.columns().forEach(column -> byKey.merge(key(column), column, FolderColumns::widen));
      Limits.checkColumns(byKey.size(), what);
    }
  }

  List<Column> all() {
    return List.copyOf(byKey.values());
  }

  /** Where one of the files has each of {@link #all}, or -1. */
  int[] positionsIn(Schema schema) {
    Map<String, Integer> positions = new HashMap<>();
    IntStream.range(0, schema.size()).forEach(c -> positions.put(key(schema.get(c)), c));
    return byKey.keySet().stream().mapToInt(key -> positions.getOrDefault(key, -1)).toArray();
  }

  /** The first column that holds numbers in one file and has become text. */
  Optional<Column> firstTurnedToText() {
    return schemas.stream()
        .flatMap(schema -> schema.columns().stream())
        .filter(column -> column.type().isNumeric())
        .map(column -> Objects.requireNonNull(byKey.get(key(column))))
        .filter(column -> !column.type().isNumeric())
        .findFirst();
  }

  private String key(Column column) {
    String folded = Names.fold(column.name());
    return caseMatters.contains(folded) ? column.name() : folded;
  }

  private static Column widen(Column first, Column other) {
    if (first.type() == other.type()) {
      return first;
    }
    return new Column(
        first.name(),
        first.type().isNumeric() && other.type().isNumeric() ? ColumnType.NUMBER : ColumnType.TEXT);
  }
}
