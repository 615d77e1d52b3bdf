package org.winnow.nodes.particles.analyze;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;

/** Collects rows of numbers without boxing them. Whole numbers and flags come as doubles too. */
final class GrowingBatch {
  private final List<Column> columns;
  private final List<String> texts;
  private final double[][] values;
  private int size;

  /** A text column holds positions in {@code texts}. */
  GrowingBatch(List<Column> columns, List<String> texts) {
    this.columns = columns;
    this.texts = texts;
    values = new double[columns.size()][256];
  }

  void add(double... row) {
    if (size == values[0].length) {
      Arrays.setAll(values, column -> Arrays.copyOf(values[column], 2 * size));
    }
    for (int column = 0; column < values.length; column++) {
      values[column][size] = row[column];
    }
    size++;
  }

  Batch batch() {
    return new Batch(size, IntStream.range(0, values.length).mapToObj(this::cells).toList());
  }

  private Cells cells(int column) {
    double[] numbers = values[column];
    ColumnType type = columns.get(column).type();
    if (type == ColumnType.NUMBER) {
      return Cells.of(Arrays.copyOf(numbers, size));
    }
    if (type == ColumnType.INTEGER) {
      long[] integers = new long[size];
      for (int row = 0; row < size; row++) {
        integers[row] = Double.isNaN(numbers[row]) ? Cells.MISSING_INTEGER : (long) numbers[row];
      }
      return Cells.of(integers);
    }
    return Cells.of(
        type,
        Arrays.stream(numbers, 0, size)
            .<Object>mapToObj(v -> type == ColumnType.FLAG ? v != 0 : texts.get((int) v))
            .toList());
  }
}
