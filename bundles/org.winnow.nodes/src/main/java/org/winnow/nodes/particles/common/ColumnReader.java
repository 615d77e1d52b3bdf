package org.winnow.nodes.particles.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/** Reads those of the wanted columns that a table has, and gives them by name or role. */
public final class ColumnReader {
  private final Schema schema;
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();

  public ColumnReader(Schema schema) {
    this.schema = schema;
  }

  /** Reads the columns of these names, as far as they exist. */
  public ColumnReader with(List<String> names) {
    names.forEach(name -> with(name, schema.find(name)));
    return this;
  }

  public ColumnReader with(String role, Optional<Column> column) {
    column.ifPresent(
        found -> {
          if (!columns.contains(found)) {
            columns.add(found);
          }
          places.put(role, columns.indexOf(found));
        });
    return this;
  }

  public void forEach(Table table, Consumer<Rows> action) {
    int[] indices = columns.stream().mapToInt(column -> schema.indexOf(column.name())).toArray();
    table.forEach(indices, batch -> action.accept(new Rows(this, batch)));
  }

  /** A batch whose columns go by their roles. An absent column is all missing. */
  public record Rows(ColumnReader reader, Batch batch) {
    public int size() {
      return batch.size();
    }

    public boolean has(String role) {
      return reader.places.containsKey(role);
    }

    public Cells cells(String role) {
      Integer place = reader.places.get(role);
      return place == null ? Cells.missing(ColumnType.NUMBER, size()) : batch.get(place);
    }

    public double[] numbers(String role) {
      Cells cells = cells(role);
      if (cells.type().isNumeric()) {
        return cells.numbers();
      }
      double[] numbers = new double[size()];
      Arrays.setAll(numbers, row -> parse(role, cells.text(row)));
      return numbers;
    }

    private double parse(String role, @Nullable String text) {
      try {
        return text == null || text.isBlank() ? Double.NaN : Double.parseDouble(text);
      } catch (NumberFormatException e) {
        String name = reader.columns.get(reader.places.getOrDefault(role, 0)).name();
        throw new BadInputException(
            "Column '" + name + "' holds '" + text + "', which is no number. Convert the column.",
            e);
      }
    }
  }
}
