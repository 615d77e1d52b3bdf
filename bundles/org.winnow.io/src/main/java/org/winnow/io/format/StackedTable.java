package org.winnow.io.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/**
 * Tables end to end, under one schema. Cells are converted to the schema's types as they are read,
 * so a part may have been stored before the types were known.
 */
public record StackedTable(Schema schema, List<Part> parts) implements Table {
  /** How a column is made from some of a part's columns. */
  public record Recipe(int[] inputs, Function<Batch, Cells> make) {
    public static final Recipe ABSENT = constant(null);

    public static Recipe copy(int column) {
      return new Recipe(new int[] {column}, batch -> batch.get(0));
    }

    public static Recipe constant(@Nullable String text) {
      return new Recipe(
          new int[0], batch -> Cells.of(ColumnType.TEXT, Collections.nCopies(batch.size(), text)));
    }
  }

  /** A table, with a recipe for each column of the stack. */
  public record Part(Table table, List<Recipe> recipes) {}

  @Override
  public long rowCount() {
    return parts.stream().mapToLong(part -> part.table.rowCount()).sum();
  }

  @Override
  public Cursor read(int... columns) {
    Iterator<Part> remaining = parts.iterator();
    return new Cursor() {
      private List<Recipe> recipes = List.of();
      private Cursor current = () -> null;
      private long row;

      @Override
      public @Nullable Batch next() {
        Batch batch = current.next();
        while (batch == null && remaining.hasNext()) {
          Part part = remaining.next();
          recipes =
              IntStream.of(columns)
                  .mapToObj(c -> c == ROW_KEY ? Recipe.ABSENT : part.recipes.get(c))
                  .toList();
          current =
              part.table.read(recipes.stream().flatMapToInt(r -> IntStream.of(r.inputs)).toArray());
          batch = current.next();
        }
        if (batch == null) {
          return null;
        }
        row += batch.size();
        return assemble(batch, columns, recipes, row - batch.size());
      }
    };
  }

  private Batch assemble(Batch batch, int[] columns, List<Recipe> recipes, long firstRow) {
    List<Cells> made = new ArrayList<>();
    int from = 0;
    for (int c = 0; c < columns.length; c++) {
      Recipe recipe = recipes.get(c);
      Batch inputs =
          new Batch(batch.size(), batch.columns().subList(from, from + recipe.inputs.length));
      from += recipe.inputs.length;
      made.add(
          columns[c] == ROW_KEY
              ? Cells.of(
                  LongStream.range(firstRow, firstRow + batch.size())
                      .mapToObj(r -> "Row" + r)
                      .toArray(String[]::new))
              : convert(recipe.make.apply(inputs), schema.get(columns[c]).type()));
    }
    return new Batch(batch.size(), made);
  }

  private static Cells convert(Cells cells, ColumnType type) {
    if (cells.type() == type) {
      return cells;
    }
    if (cells.type() == ColumnType.INTEGER && type == ColumnType.NUMBER) {
      return Cells.of(cells.numbers());
    }
    List<@Nullable Object> values = new ArrayList<>(cells.size());
    for (int row = 0; row < cells.size(); row++) {
      String text = cells.text(row);
      if (text == null || type == ColumnType.TEXT) {
        values.add(text);
      } else {
        values.add(type == ColumnType.FLAG ? Boolean.valueOf(text) : Spellings.list(text));
      }
    }
    return Cells.of(type, values);
  }
}
