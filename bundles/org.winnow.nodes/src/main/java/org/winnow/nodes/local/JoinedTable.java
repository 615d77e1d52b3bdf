package org.winnow.nodes.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.RowFeed;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;

/**
 * A source's rows with a node's own columns beside them, joined as they are read.
 *
 * @param pickedRows the source row of each own row, or null if they correspond one to one
 */
record JoinedTable(Schema schema, Table source, Table own, @Nullable PickedRows pickedRows)
    implements Table {

  @Override
  public long rowCount() {
    return own.rowCount();
  }

  @Override
  public Cursor read(int... columns) {
    int passed = source.schema().size();
    int[] fromOwn = Arrays.stream(columns).filter(c -> c >= passed).map(c -> c - passed).toArray();
    int[] fromSource = Arrays.stream(columns).filter(c -> c < passed).toArray();
    if (fromSource.length == 0) {
      return own.read(fromOwn);
    }
    Cursor ownCursor = own.read(fromOwn);
    RowFeed sourceRows = new RowFeed(source.read(fromSource));
    RowFeed picks = pickedRows == null ? null : new RowFeed(pickedRows.read());
    return new Cursor() {
      @Override
      public @Nullable Batch next() {
        Batch right = ownCursor.next();
        if (right == null) {
          return null;
        }
        Batch left =
            picks == null
                ? sourceRows.take(right.size())
                : sourceRows.pick(integers(picks.take(right.size()).get(0)));
        List<Cells> joined = new ArrayList<>();
        int nextLeft = 0;
        int nextRight = 0;
        for (int column : columns) {
          joined.add(column < passed ? left.get(nextLeft++) : right.get(nextRight++));
        }
        return new Batch(right.size(), joined);
      }

      @Override
      public void close() {
        sourceRows.close();
      }
    };
  }

  private static long[] integers(Cells cells) {
    long[] integers = new long[cells.size()];
    Arrays.setAll(integers, cells::integer);
    return integers;
  }
}
