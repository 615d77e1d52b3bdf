package org.winnow.nodes.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;

/** One spectrum in each list cell, named by the row's group or else by its key. */
record ListSource(Table table, Shape shape, int maxPoints, Consumer<Batch> appended)
    implements SpectrumSource {

  @Override
  public long count() {
    return table.rowCount() * shape.ys().size();
  }

  @Override
  public void forEach(Consumer<RawSpectrum> action) {
    Column group = shape.group();
    IntStream.Builder columns = IntStream.builder();
    columns.add(group == null ? Table.ROW_KEY : indexOf(group));
    shape.ys().forEach(y -> columns.add(indexOf(y)));
    if (shape.x() != null) {
      columns.add(indexOf(shape.x()));
    }
    table.forEach(
        columns.build().toArray(),
        batch -> IntStream.range(0, batch.size()).forEach(row -> read(batch, row, action)));
  }

  private void read(Batch batch, int row, Consumer<RawSpectrum> action) {
    int count = shape.ys().size();
    double[] x = shape.x() == null ? null : listAt(batch.get(count + 1), row);
    List<Cells> results = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      Column column = shape.ys().get(index);
      double[] y = listAt(batch.get(index + 1), row);
      SpectrumSource.checkLimit(y.length, maxPoints);
      List<@Nullable Object> key = new ArrayList<>();
      key.add(batch.get(0).get(row));
      if (shape.isWide()) {
        key.add(column.name());
      }
      boolean isLast = index == count - 1;
      action.accept(new RawSpectrum(key, column, x, y, curves -> collect(curves, results, isLast)));
    }
  }

  private void collect(List<Cells> curves, List<Cells> results, boolean isLast) {
    for (Cells curve : curves) {
      results.add(Cells.of(new double[][] {curve.size() == 0 ? null : curve.numbers()}));
    }
    if (isLast) {
      appended.accept(new Batch(1, results));
    }
  }

  private int indexOf(Column column) {
    return table.schema().indexOf(column.name());
  }

  private static double[] listAt(Cells cells, int row) {
    double[] list = cells.list(row);
    return list == null ? new double[0] : list;
  }
}
