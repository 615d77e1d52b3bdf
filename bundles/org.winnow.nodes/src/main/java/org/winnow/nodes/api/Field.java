package org.winnow.nodes.api;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;

/**
 * An output column with its help, and how to get its value from a {@code T}.
 *
 * @param present whether the column is written under the given settings and inputs
 */
public record Field<T>(
    Column column, String help, Function<T, @Nullable Object> value, Predicate<Setup> present) {

  /** NaN is written as missing. */
  public static <T> Field<T> number(String name, String help, ToDoubleFunction<T> value) {
    return of(Column.number(name), help, value::applyAsDouble);
  }

  public static <T> Field<T> integer(
      String name, String help, Function<T, @Nullable Number> value) {
    return of(Column.integer(name), help, value::apply);
  }

  /** Any value is written as its {@code toString()}. */
  public static <T> Field<T> text(String name, String help, Function<T, @Nullable Object> value) {
    return of(Column.text(name), help, value);
  }

  public static <T> Field<T> flag(String name, String help, Function<T, @Nullable Boolean> value) {
    return of(Column.flag(name), help, value::apply);
  }

  public static <T> Field<T> of(Column column, String help, Function<T, @Nullable Object> value) {
    return new Field<>(column, help, value, setup -> true);
  }

  /** A column that the node fills with whole arrays, not record by record. */
  public static <T> Field<T> bulk(String name, ColumnType type, String help) {
    return of(
        new Column(name, type),
        help,
        record -> {
          throw new IllegalStateException(name + " is written in bulk");
        });
  }

  public Field<T> when(Predicate<Setup> condition) {
    return new Field<>(column, help, value, condition);
  }

  public String name() {
    return column.name();
  }
}
