package org.winnow.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;

/** Makes the names that a file gives fit for columns. */
public final class Names {
  private Names() {}

  /** As {@link Schema#append}, but in linear time, since a file may repeat a name very often. */
  public static Schema distinct(List<Column> columns) {
    Map<String, Integer> copies = new HashMap<>();
    List<Column> renamed = new ArrayList<>();
    for (Column column : columns) {
      String name = column.name();
      while (copies.putIfAbsent(name, 0) != null) {
        name = column.name() + " (#" + copies.merge(column.name(), 1, Integer::sum) + ")";
      }
      renamed.add(new Column(name, column.type()));
    }
    return new Schema(renamed);
  }

  /** What two names share if they match, whatever their case and padding. */
  public static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }
}
