package org.winnow.nodes.events.bins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Cells;

/** Numbers the combinations of the group columns' values, in order of first appearance. */
public final class GroupIndex {
  /** The group of a row whose combination was never added. */
  public static final int UNKNOWN = -1;

  /** Fractions this close, relatively, are one value: a table may have been rounded on saving. */
  private static final double TOLERANCE = 1e-4;

  private final Map<List<@Nullable Object>, Integer> numbers = new HashMap<>();
  private final List<List<@Nullable Object>> keys = new ArrayList<>();
  private final List<NavigableSet<Double>> fractions = new ArrayList<>();

  public GroupIndex(int columns) {
    for (int column = 0; column < columns; column++) {
      fractions.add(new TreeSet<>());
    }
  }

  public int size() {
    return keys.size();
  }

  /** The group's value in each column. Whole numbers are Longs, whatever the column's type. */
  public List<@Nullable Object> key(int group) {
    return keys.get(group);
  }

  /** The group's values as text: its name in plots, and the identity that seeds its draws. */
  public String name(int group) {
    return String.join(", ", key(group).stream().map(v -> Objects.toString(v, "?")).toList());
  }

  /** Each row's group, which is added if it is new. */
  public int[] add(List<Cells> columns, int rows) {
    return lookUp(columns, rows, true);
  }

  /** Each row's group, or {@link #UNKNOWN}. */
  public int[] find(List<Cells> columns, int rows) {
    return lookUp(columns, rows, false);
  }

  private int[] lookUp(List<Cells> columns, int rows, boolean adding) {
    int[] groups = new int[rows];
    int[] runEnds = new int[columns.size()];
    int row = 0;
    while (row < rows) {
      int end = rows;
      List<@Nullable Object> key = new ArrayList<>(columns.size());
      for (int column = 0; column < runEnds.length; column++) {
        if (runEnds[column] <= row) {
          runEnds[column] = columns.get(column).endOfRun(row);
        }
        end = Math.min(end, runEnds[column]);
        key.add(normalised(columns.get(column).get(row)));
      }
      Integer known = numbers.get(key);
      Arrays.fill(groups, row, end, known != null ? known : adding ? register(key) : nearest(key));
      row = end;
    }
    return groups;
  }

  private int register(List<@Nullable Object> key) {
    for (int column = 0; column < key.size(); column++) {
      if (key.get(column) instanceof Double fraction) {
        fractions.get(column).add(fraction);
      }
    }
    numbers.put(key, keys.size());
    keys.add(key);
    return keys.size() - 1;
  }

  private int nearest(List<@Nullable Object> key) {
    for (int column = 0; column < key.size(); column++) {
      if (key.get(column) instanceof Double value) {
        double margin = TOLERANCE * Math.abs(value);
        var close = fractions.get(column).subSet(value - margin, true, value + margin, true);
        if (close.size() == 1) {
          key.set(column, close.first());
        }
      }
    }
    return numbers.getOrDefault(key, UNKNOWN);
  }

  private static @Nullable Object normalised(@Nullable Object value) {
    if (value instanceof Double number) {
      if (!Double.isFinite(number)) {
        return null;
      }
      if (number == Math.rint(number) && Math.abs(number) < 0x1p62) {
        return number.longValue();
      }
    }
    return value;
  }
}
