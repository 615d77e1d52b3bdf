package org.winnow.nodes.local;

import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.io.table.TableBuffer;
import org.winnow.nodes.api.Host;
import org.winnow.nodes.api.Layout;

/** Keeps what a node writes to one output. The source's columns are never copied. */
final class BufferedPort implements Host.Port {
  private final Schema schema;
  private final @Nullable Table source;
  private final TableBuffer own;
  private final PickedRows pickedRows = new PickedRows();
  private boolean picking;
  private long nextRow;

  BufferedPort(Layout layout, @Nullable Table source) {
    this.schema = layout.schema();
    this.source = source;
    this.own = new TableBuffer(new Schema(layout.own()));
  }

  @Override
  public void write(Batch batch) {
    if (picking) {
      write(batch, LongStream.range(nextRow, nextRow + batch.size()).toArray());
    } else {
      own.write(batch);
      nextRow += batch.size();
    }
  }

  @Override
  public void write(Batch batch, long[] sourceRows) {
    if (!picking) {
      picking = true;
      pickedRows.add(LongStream.range(0, nextRow).toArray());
    }
    own.write(batch);
    pickedRows.add(sourceRows);
    nextRow = sourceRows[sourceRows.length - 1] + 1;
  }

  Table table() {
    return source == null ? own : new JoinedTable(schema, source, own, picking ? pickedRows : null);
  }
}
