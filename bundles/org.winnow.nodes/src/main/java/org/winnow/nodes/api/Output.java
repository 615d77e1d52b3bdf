package org.winnow.nodes.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;

/**
 * A table port out of a node: a new table, or an input's rows with columns appended.
 *
 * @param <T> the record that a row is made from
 */
public final class Output<T> {
  private final String name;
  private final String help;
  private final @Nullable Input source;
  private final List<Field<T>> fields;
  private final @Nullable Function<Setup, List<Column>> columns;

  private Output(
      String name,
      String help,
      @Nullable Input source,
      List<Field<T>> fields,
      @Nullable Function<Setup, List<Column>> columns) {
    this.name = name;
    this.help = help;
    this.source = source;
    this.fields = List.copyOf(fields);
    this.columns = columns;
  }

  public static <T> Output<T> table(String name, String help, List<Field<T>> fields) {
    return new Output<>(name, help, null, fields, null);
  }

  /** All or some of the source's rows, in order and with their keys, with the fields appended. */
  public static <T> Output<T> extending(
      Input source, String name, String help, List<Field<T>> fields) {
    return new Output<>(name, help, source, fields, null);
  }

  /** Puts columns that depend on the setup, such as a group column, before the fields. */
  public Output<T> after(Function<Setup, List<Column>> leading) {
    return withColumns(
        setup ->
            Stream.concat(
                    leading.apply(setup).stream().map(Output::writable), columns(setup).stream())
                .toList());
  }

  /** A node sees the cells of a host's own type as text, and so can write only that. */
  private static Column writable(Column column) {
    return column.type() == ColumnType.OTHER ? Column.text(column.name()) : column;
  }

  /** Computes all the node's own columns from the setup; the fields then only document them. */
  public Output<T> withColumns(Function<Setup, List<Column>> computed) {
    return new Output<>(name, help, source, fields, computed);
  }

  public String name() {
    return name;
  }

  public String help() {
    return help;
  }

  public Optional<Input> source() {
    return Optional.ofNullable(source);
  }

  /** Every field, for the help page. */
  public List<Field<T>> fields() {
    return fields;
  }

  List<Field<T>> fields(Setup setup) {
    return fields.stream().filter(field -> field.present().test(setup)).toList();
  }

  List<Column> columns(Setup setup) {
    return columns != null
        ? columns.apply(setup)
        : fields(setup).stream().map(Field::column).toList();
  }
}
