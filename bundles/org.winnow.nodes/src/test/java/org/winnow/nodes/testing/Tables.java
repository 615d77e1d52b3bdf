package org.winnow.nodes.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/** Makes, changes and compares small tables in tests. */
public final class Tables {
  private Tables() {}

  /** From names and arrays in turn: {@code of("x", new double[] {...}, "y", ...)}. */
  public static Table of(Object... namesAndArrays) {
    List<Column> columns = new ArrayList<>();
    List<Cells> cells = new ArrayList<>();
    for (int i = 0; i < namesAndArrays.length; i += 2) {
      cells.add(cells(namesAndArrays[i + 1]));
      columns.add(new Column((String) namesAndArrays[i], cells.get(i / 2).type()));
    }
    return Table.of(new Schema(columns), cells.toArray(Cells[]::new));
  }

  public static Table pick(Table table, int... rows) {
    return map(table, cells -> cells.pick(rows));
  }

  public static Table head(Table table, int rows) {
    return pick(table, IntStream.range(0, (int) Math.min(rows, table.rowCount())).toArray());
  }

  public static Table map(Table table, UnaryOperator<Cells> change) {
    return Table.of(
        table.schema(),
        table.schema().names().stream().map(table::cells).map(change).toArray(Cells[]::new));
  }

  public static Table replace(Table table, String name, Cells replacement) {
    List<Object> parts = new ArrayList<>();
    for (String each : table.schema().names()) {
      parts.addAll(List.of(each, each.equals(name) ? replacement : table.cells(each)));
    }
    return of(parts.toArray());
  }

  public static List<Object> values(Table table, String name) {
    Cells cells = table.cells(name);
    return IntStream.range(0, cells.size()).mapToObj(cells::get).toList();
  }

  public static List<String> rowKeys(Table table) {
    List<String> keys = new ArrayList<>();
    table.forEach(
        new int[] {Table.ROW_KEY},
        batch -> IntStream.range(0, batch.size()).forEach(r -> keys.add(batch.get(0).text(r))));
    return keys;
  }

  /** The table as KNIME's streaming executor gives it: of unknown length, in small batches. */
  public static Table streamed(Table table) {
    return new Table() {
      @Override
      public Schema schema() {
        return table.schema();
      }

      @Override
      public long rowCount() {
        return STREAM;
      }

      @Override
      public Cursor read(int... columns) {
        List<Batch> batches = new ArrayList<>();
        table.forEach(
            columns,
            batch -> {
              for (int from = 0; from < batch.size(); from += 37) {
                batches.add(batch.slice(from, Math.min(batch.size(), from + 37)));
              }
            });
        var remaining = batches.iterator();
        return () -> remaining.hasNext() ? remaining.next() : null;
      }
    };
  }

  public static void assertSameBits(Table actual, Table expected) {
    assertThat(actual.schema()).isEqualTo(expected.schema());
    for (String name : expected.schema().names()) {
      assertThat(actual.cells(name)).as(name).isEqualTo(expected.cells(name));
    }
  }

  private static Cells cells(Object array) {
    if (array instanceof double[] numbers) {
      return Cells.of(numbers);
    } else if (array instanceof long[] integers) {
      return Cells.of(integers);
    } else if (array instanceof int[] integers) {
      return Cells.of(Arrays.stream(integers).asLongStream().toArray());
    } else if (array instanceof String[] texts) {
      return Cells.of(texts);
    } else if (array instanceof boolean[] flags) {
      return Cells.of(flags);
    } else if (array instanceof double[][] lists) {
      return Cells.of(lists);
    }
    return (Cells) array;
  }
}
