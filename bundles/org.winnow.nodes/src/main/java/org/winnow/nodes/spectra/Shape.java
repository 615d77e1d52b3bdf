package org.winnow.nodes.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;

/**
 * Where a table keeps its spectra.
 *
 * @param doubtfulAxis whether x was taken only because it is the first column
 */
record Shape(@Nullable Column x, List<Column> ys, @Nullable Column group, boolean doubtfulAxis) {

  boolean isLists() {
    return ys.get(0).type() == ColumnType.LIST;
  }

  boolean isWide() {
    return ys.size() > 1;
  }

  /** Whether the table can hold more than one spectrum. */
  boolean isBatch() {
    return group != null || isWide() || isLists();
  }

  Map<String, List<Column>> bySetting() {
    return Map.of(
        Spectra.X.key(), Stream.ofNullable(x).toList(),
        Spectra.Y.key(), ys,
        Spectra.GROUP.key(), Stream.ofNullable(group).toList());
  }

  /** A spectrum's name for a heading: a bare group number would say little. */
  String caption(String name) {
    return group != null && group.type().isNumeric() ? group.name() + " " + name : name;
  }

  /** The columns that tell the spectra apart in a table of results. */
  List<Column> keys() {
    List<Column> keys = new ArrayList<>();
    if (group != null) {
      keys.add(group);
    } else if (isLists()) {
      keys.add(Column.text("row"));
    }
    if (isWide()) {
      keys.add(Column.text("column"));
    }
    return keys;
  }

  /** The columns that hold per-point results: a set for each y column. */
  List<Column> appended(List<Column> results) {
    List<Column> appended = new ArrayList<>();
    for (Column y : ys) {
      for (Column result : results) {
        appended.add(
            new Column(
                isWide() ? y.name() + "_" + result.name() : result.name(),
                isLists() ? ColumnType.LIST : result.type()));
      }
    }
    return appended;
  }
}
