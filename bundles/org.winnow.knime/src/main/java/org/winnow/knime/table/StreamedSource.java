package org.winnow.knime.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.node.streamable.RowInput;
import org.winnow.io.table.Table;

/** A stream, whose rows are held from when the node reads them until its outputs have them. */
public final class StreamedSource extends Source {
  private final RowInput input;
  private final List<Queue<DataRow>> waiting = new ArrayList<>();
  private @Nullable Rows unread = follow();
  private boolean ended;

  public StreamedSource(RowInput input) {
    this.input = input;
  }

  @Override
  long rowCount() {
    return Table.STREAM;
  }

  @Override
  Rows read(int... columns) {
    Rows rows = unread;
    if (rows == null) {
      throw new IllegalStateException("A stream can be read only once");
    }
    unread = null;
    return rows;
  }

  @Override
  Rows follow() {
    Queue<DataRow> queue = new ArrayDeque<>();
    waiting.add(queue);
    return () -> {
      if (queue.isEmpty() && !ended) {
        fetch();
      }
      return queue.poll();
    };
  }

  private void fetch() {
    try {
      DataRow row = input.poll();
      if (row == null) {
        ended = true;
      } else {
        waiting.forEach(queue -> queue.add(row));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public void close() {
    input.close();
  }
}
