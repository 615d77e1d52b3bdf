package org.winnow.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winnow.io.table.Column;

/** Names for the columns that a file leaves unnamed, chosen so that nodes guess them rightly. */
final class DefaultNames {
  private DefaultNames() {}

  /** {@code leading} gives the first values of a column of numbers. */
  static List<Column> fill(List<Column> columns, IntFunction<double[]> leading) {
    boolean bare =
        columns.stream().allMatch(column -> column.name().isEmpty() && column.type().isNumeric());
    boolean spectra = bare && (columns.size() == 1 || isAxis(leading.apply(0)));
    List<Column> named = new ArrayList<>();
    for (Column column : columns) {
      int position = named.size();
      String name = column.name().isEmpty() ? "column" + (position + 1) : column.name();
      if (spectra) {
        name =
            position == 0 && columns.size() > 1 ? "x" : columns.size() > 2 ? "y" + position : "y";
      }
      named.add(new Column(name, column.type()));
    }
    return named;
  }

  private static boolean isAxis(double[] values) {
    double[] x = DoubleStream.of(values).filter(Double::isFinite).toArray();
    return IntStream.range(1, x.length).allMatch(i -> x[i] >= x[i - 1])
        || IntStream.range(1, x.length).allMatch(i -> x[i] <= x[i - 1]);
  }
}
