package org.winnow.io.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.io.table.TableBuffer;

/** Builds the long shape that the nodes take without a setting: spectrum, x and y. */
public final class LongSpectra {
  private static final int BLOCK = 1 << 16;

  private final TableBuffer table;

  /** {@code labels} are the columns before x and y, which hold one value for each spectrum. */
  public LongSpectra(Source source, List<Column> labels) {
    List<Column> columns = new ArrayList<>(labels);
    columns.addAll(List.of(Column.number("x"), Column.number("y")));
    // The labels yield if their names are taken.
    Collections.rotate(columns, 2);
    columns = new ArrayList<>(Names.distinct(columns).columns());
    Collections.rotate(columns, -2);
    table = source.buffer(new Schema(columns));
  }

  public void add(List<? extends @Nullable Object> labels, double[] x, double[] y) {
    for (int from = 0; from < y.length; from += BLOCK) {
      int to = Math.min(y.length, from + BLOCK);
      List<Cells> cells = new ArrayList<>();
      for (int c = 0; c < labels.size(); c++) {
        cells.add(
            Cells.of(table.schema().get(c).type(), Collections.nCopies(to - from, labels.get(c))));
      }
      cells.add(Cells.of(x).slice(from, to));
      cells.add(Cells.of(y).slice(from, to));
      table.write(new Batch(to - from, cells));
    }
  }

  public Table table() {
    return table;
  }
}
