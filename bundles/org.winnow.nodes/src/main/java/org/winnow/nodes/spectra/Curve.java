package org.winnow.nodes.spectra;

import java.util.function.Function;
import java.util.function.Predicate;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Setup;

/** A result with one value for each point of the {@link Spectrum}, taken from an {@code R}. */
public record Curve<R>(Field<Void> field, Function<R, Cells> values) {
  public static <R> Curve<R> numbers(String name, String help, Function<R, double[]> values) {
    return new Curve<>(Field.bulk(name, ColumnType.NUMBER, help), values.andThen(Cells::of));
  }

  /** In a list cell, true is 1 and false is 0. */
  public static <R> Curve<R> flags(String name, String help, Function<R, boolean[]> values) {
    return new Curve<>(Field.bulk(name, ColumnType.FLAG, help), values.andThen(Cells::of));
  }

  public Curve<R> when(Predicate<Setup> condition) {
    return new Curve<>(field.when(condition), values);
  }
}
