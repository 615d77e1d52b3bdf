package org.winnow.nodes.events.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.Monitor;
import org.winnow.core.events.Lottery;
import org.winnow.core.events.RankCutoffs;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.events.bins.Passes;

/** Sends each event to its port, given how many of each bin are noise. */
final class Dealer {
  /**
   * A batch of rows.
   *
   * @param counts the events of each row, or null if each is one; NaN if unknown
   * @param positions each row's bin in the table of positions, if there is one
   */
  private record Rows(
      long first, int[] groups, int[] bins, double @Nullable [] counts, int[] positions) {
    int count(int row) {
      return counts == null ? 1 : (int) counts[row];
    }
  }

  private final Run run;
  private final BinTable table;

  /** By bin, p_noise and then the weight, so that an event finds both in one cache line. */
  private final double[] appended;

  private final @Nullable PositionNoise positions;
  private final @Nullable TruthTally truth;
  private final List<Column> columns;
  private final int firstPositionColumn;

  /** By group, after one for the rows of no group. */
  private final Draws[] streams;

  Dealer(
      Run run,
      BinTable table,
      double[] probability,
      double[] weights,
      @Nullable PositionNoise positions) {
    this.run = run;
    this.table = table;
    appended = new double[2 * weights.length];
    for (int bin = 0; bin < weights.length; bin++) {
      appended[2 * bin] = probability[bin];
      appended[2 * bin + 1] = weights[bin];
    }
    this.positions = positions;
    columns = new ArrayList<>(table.eventColumns());
    table.keys().count().ifPresent(columns::add);
    firstPositionColumn = columns.size();
    if (positions != null) {
      columns.addAll(positions.table().eventColumns());
    }
    run.column(SeparateNode.TRUTH).ifPresent(columns::add);
    truth = run.column(SeparateNode.TRUTH).isPresent() ? new TruthTally(weights.length) : null;
    streams = new Draws[table.groups().size() + 1];
    Arrays.setAll(
        streams, i -> new Draws(i == 0 ? 0 : SeparatorRun.seed(run, table, i - 1, "lottery")));
  }

  @Nullable TruthTally truth() {
    return truth;
  }

  void deal(double[] counts, int[] removed, Monitor monitor) {
    RankCutoffs cutoffs = positions == null ? null : rank(positions, counts, removed, monitor);
    Lottery lottery = cutoffs == null ? Lottery.of(counts, removed) : cutoffs.lottery();
    Passes.over(
        run.table(BinSettings.EVENTS),
        columns,
        monitor,
        (batch, firstRow) -> {
          Rows rows = read(batch, firstRow);
          int[] noise = draw(rows, lottery, cutoffs);
          for (int row = 0; truth != null && row < noise.length; row++) {
            Cells labels = batch.get(columns.size() - 1);
            truth.add(rows.bins[row], labels, row, rows.count(row), noise[row]);
          }
          if (rows.counts == null) {
            writeEvents(rows, noise);
          } else {
            writeShares(rows, rows.counts, noise);
          }
        });
  }

  private RankCutoffs rank(PositionNoise noise, double[] counts, int[] removed, Monitor monitor) {
    RankCutoffs cutoffs = new RankCutoffs(counts, removed, noise.highestRank());
    while (cutoffs.needsPass()) {
      Passes.over(
          run.table(BinSettings.EVENTS),
          columns,
          monitor.silent(1),
          (batch, firstRow) -> {
            Rows rows = read(batch, firstRow);
            for (int row = 0; row < batch.size(); row++) {
              cutoffs.tally(rows.bins[row], noise.ranks()[rows.positions[row]], rows.count(row));
            }
          });
      cutoffs.endPass();
    }
    return cutoffs;
  }

  private Rows read(Batch batch, long firstRow) {
    BinTable.Places places = table.place(batch.columns());
    int countColumn = firstPositionColumn - 1;
    double[] counts =
        table.keys().count().isEmpty()
            ? null
            : Passes.counts(batch.get(countColumn), columns.get(countColumn), firstRow);
    for (int row = 0; counts != null && row < counts.length; row++) {
      if (Double.isNaN(counts[row])) {
        places.bins()[row] = table.missing();
      }
    }
    List<Cells> rest = batch.columns().subList(firstPositionColumn, columns.size());
    int[] onDetector = positions == null ? new int[0] : positions.table().place(rest).bins();
    return new Rows(firstRow, places.groups(), places.bins(), counts, onDetector);
  }

  /** How many of each row's events are noise. */
  private int[] draw(Rows rows, Lottery lottery, @Nullable RankCutoffs cutoffs) {
    int[] noise = new int[rows.bins.length];
    if (cutoffs == null && rows.counts == null) {
      lottery.next(rows.bins, noise.length, row -> streams[rows.groups[row] + 1], noise);
      return noise;
    }
    for (int row = 0; row < noise.length; row++) {
      int bin = rows.bins[row];
      int count = rows.count(row);
      int side =
          cutoffs == null
              ? 0
              : cutoffs.compare(
                  bin, Objects.requireNonNull(positions).ranks()[rows.positions[row]]);
      if (side == 0) {
        noise[row] = lottery.next(bin, count, streams[rows.groups[row] + 1], run.monitor());
      } else {
        noise[row] = side > 0 ? count : 0;
      }
      if (positions != null) {
        positions.removed()[rows.positions[row]] += noise[row];
      }
    }
    return noise;
  }

  private void writeEvents(Rows rows, int[] noise) {
    // Real rows fill the front of the order and noise rows the back, without a branch.
    int real = noise.length;
    for (int taken : noise) {
      real -= taken;
    }
    int[] order = new int[noise.length];
    int nextReal = 0;
    int nextNoise = real;
    for (int row = 0; row < noise.length; row++) {
      order[nextReal + (nextNoise - nextReal) * noise[row]] = row;
      nextNoise += noise[row];
      nextReal += 1 - noise[row];
    }
    write(SeparateNode.REAL, rows, Arrays.copyOf(order, real), List.of());
    write(SeparateNode.NOISE, rows, Arrays.copyOfRange(order, real, order.length), List.of());
  }

  /** A row goes to each port that has some of its events, and to 'real' if it has none. */
  private void writeShares(Rows rows, double[] counts, int[] noise) {
    int[] kept =
        IntStream.range(0, noise.length)
            .filter(r -> noise[r] == 0 || noise[r] < counts[r])
            .toArray();
    int[] taken = IntStream.range(0, noise.length).filter(row -> noise[row] > 0).toArray();
    double[] keptShares = Arrays.stream(kept).mapToDouble(r -> counts[r] - noise[r]).toArray();
    double[] takenShares = Arrays.stream(taken).mapToDouble(row -> noise[row]).toArray();
    write(SeparateNode.REAL, rows, kept, List.of(Cells.of(keptShares)));
    write(SeparateNode.NOISE, rows, taken, List.of(Cells.of(takenShares)));
  }

  private void write(Output<Void> port, Rows rows, int[] chosen, List<Cells> shares) {
    long[] sourceRows = new long[chosen.length];
    double[] chance = new double[chosen.length];
    double[] weight = new double[chosen.length];
    int[] places = new int[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      sourceRows[i] = rows.first + chosen[i];
      places[i] = 2 * rows.bins[chosen[i]];
    }
    for (int i = 0; i < places.length; i++) {
      chance[i] = appended[places[i]];
      weight[i] = appended[places[i] + 1];
    }
    Batch own = Batch.of(Cells.of(chance), Cells.of(weight));
    run.writer(port).write(own.beside(new Batch(chosen.length, shares)), sourceRows);
  }
}
