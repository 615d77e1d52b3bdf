package org.winnow.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The columns of a table, in order and with distinct names. */
public record Schema(List<Column> columns) {
  public static final Schema EMPTY = of();

  public Schema {
    columns = List.copyOf(columns);
    if (columns.stream().map(Column::name).distinct().count() != columns.size()) {
      throw new IllegalArgumentException("Column names repeat: " + columns);
    }
  }

  public static Schema of(Column... columns) {
    return new Schema(List.of(columns));
  }

  public int size() {
    return columns.size();
  }

  public Column get(int index) {
    return columns.get(index);
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** The position of the column with exactly this name, which must exist. */
  public int indexOf(String name) {
    for (int index = 0; index < size(); index++) {
      if (get(index).name().equals(name)) {
        return index;
      }
    }
    throw new IllegalArgumentException("No column '" + name + "' in " + names());
  }

  public int[] allIndices() {
    return IntStream.range(0, size()).toArray();
  }

  /** The column that a user means: an exact match, or else "Tof Bin " for "tof_bin". */
  public Optional<Column> find(String name) {
    return first(other -> other.equals(name))
        .or(() -> first(other -> other.strip().equalsIgnoreCase(name.strip())))
        .or(() -> first(other -> words(other).equalsIgnoreCase(words(name))));
  }

  private Optional<Column> first(Predicate<String> isMeant) {
    return columns.stream().filter(column -> isMeant.test(column.name())).findFirst();
  }

  private static String words(String name) {
    return name.strip().replace('_', ' ');
  }

  /** Appends columns, renaming a taken name as KNIME does: "area (#1)". */
  public Schema append(List<Column> added) {
    List<Column> all = new ArrayList<>(columns);
    Set<String> taken = new HashSet<>(names());
    for (Column column : added) {
      String name = column.name();
      for (int copy = 1; !taken.add(name); copy++) {
        name = column.name() + " (#" + copy + ")";
      }
      all.add(new Column(name, column.type()));
    }
    return new Schema(all);
  }
}
