package org.winnow.nodes.events.separation;

import java.util.Arrays;
import java.util.List;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.nodes.api.TableWriter;

/** Collects the rows of the real or the noise port, and writes them in whole batches. */
final class EventPort {
  private final TableWriter<Void> writer;
  private final long[] rows;

  /** The arrays of p_noise, the weight and, with a count column, the port's share of the row. */
  private final double[][] columns;

  private int size;

  EventPort(TableWriter<Void> writer, long allRows) {
    this.writer = writer;
    int columnCount = writer.columns().size();
    rows = new long[(int) Math.min(Batch.rowsFor(columnCount), allRows + 1)];
    columns = new double[columnCount][rows.length];
  }

  /**
   * Takes single events: bit i of the chosen stands for the hand's row {@code first + i}. Walking
   * the bits spares a branch for each event, which would be mispredicted half the time.
   */
  void addEvents(Hand hand, int first, long chosen) {
    long left = chosen;
    while (left != 0) {
      double[] probability = columns[0];
      double[] weight = columns[1];
      int end = Math.min(rows.length, size + Long.bitCount(left));
      for (int next = size; next < end; next++) {
        int row = first + Long.numberOfTrailingZeros(left);
        left &= left - 1;
        rows[next] = hand.firstRow + row;
        probability[next] = hand.probability[row];
        weight[next] = hand.weight[row];
      }
      size = end;
      writeIfFull();
    }
  }

  /** Takes a row of counts, with this port's share of its events. */
  void addShare(Hand hand, int row, double share) {
    rows[size] = hand.firstRow + row;
    columns[0][size] = hand.probability[row];
    columns[1][size] = hand.weight[row];
    columns[2][size++] = share;
    writeIfFull();
  }

  /** Writes the rows that are still held. */
  void finish() {
    write(
        Arrays.stream(columns).map(c -> Arrays.copyOf(c, size)).toList(),
        Arrays.copyOf(rows, size));
  }

  private void writeIfFull() {
    if (size == rows.length) {
      write(List.of(columns), rows);
      Arrays.setAll(columns, column -> new double[rows.length]);
    }
  }

  private void write(List<double[]> values, long[] sourceRows) {
    writer.write(new Batch(size, values.stream().map(Cells::of).toList()), sourceRows);
    size = 0;
  }
}
