package org.winnow.nodes.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.winnow.io.table.Batch;
import org.winnow.io.table.CellStore;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.RowFeed;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.io.table.TableBuffer;

/**
 * The spectra of several y columns. No row is complete before the last column is, so inputs and
 * results wait in a store that spills to disk.
 */
final class WideSource implements SpectrumSource {
  private final CellStore store = new CellStore();
  private final List<TableBuffer> results = new ArrayList<>();
  private final Table table;
  private final Shape shape;
  private final Groups groups;
  private final Schema curves;
  private final int step;
  private final Consumer<Batch> appended;

  WideSource(
      Table table, Shape shape, int maxPoints, List<Column> curves, Consumer<Batch> appended) {
    this.table = table;
    this.shape = shape;
    this.groups = Groups.scan(table, shape, maxPoints);
    this.curves = new Schema(curves);
    this.appended = appended;
    this.step = Batch.rowsFor(shape.ys().size() * curves.size());
  }

  @Override
  public long count() {
    return groups.count() * shape.ys().size();
  }

  @Override
  public void forEach(Consumer<RawSpectrum> action) {
    Table byColumn = copyByColumn();
    for (Column y : shape.ys()) {
      TableBuffer result = new TableBuffer(curves, store);
      results.add(result);
      new LongSource(byColumn, shape, y, groups, batch -> writeInSteps(batch, result))
          .forEach(action);
    }
  }

  @Override
  public void finish() {
    List<RowFeed> feeds =
        results.stream().map(result -> new RowFeed(result.read(curves.allIndices()))).toList();
    for (long row = 0; row < table.rowCount(); row += step) {
      int size = (int) Math.min(step, table.rowCount() - row);
      List<Cells> columns = new ArrayList<>();
      feeds.forEach(feed -> columns.addAll(feed.take(size).columns()));
      appended.accept(new Batch(size, columns));
    }
  }

  @Override
  public void close() {
    store.close();
  }

  /** Small chunks, since {@link #finish} holds one of every column at once. */
  private void writeInSteps(Batch batch, TableBuffer result) {
    for (int from = 0; from < batch.size(); from += step) {
      result.write(batch.slice(from, Math.min(batch.size(), from + step)));
    }
  }

  /**
   * A host may store rows, and then a pass for each column would read the whole table each time.
   */
  private Table copyByColumn() {
    List<Column> used =
        Stream.concat(
                Stream.of(shape.x(), shape.group()).flatMap(Stream::ofNullable),
                shape.ys().stream())
            .distinct()
            .toList();
    TableBuffer copy = new TableBuffer(new Schema(used), store);
    table.forEach(
        used.stream().mapToInt(column -> table.schema().indexOf(column.name())).toArray(),
        copy::write);
    return copy;
  }
}
