package org.winnow.nodes.events.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.winnow.core.Monitor;
import org.winnow.core.events.Lottery;
import org.winnow.core.events.RankCutoffs;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Column;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.events.bins.Passes;

/** Sends each event to its port, given how many of each bin are noise. */
final class Dealer {
  private final Run run;
  private final BinTable table;
  private final @Nullable PositionNoise positions;
  private final @Nullable TruthTally truth;
  private final List<Column> columns;
  private final int firstPositionColumn;
  private final EventPort real;
  private final EventPort noise;

  /** By group, after one for the rows of no group. */
  private final Draws[] streams;

  private final Hand hand = new Hand();
  private final Places places;

  /** The events of each row of the latest batch, or null if each is one; NaN if unknown. */
  private double @Nullable [] counts;

  Dealer(Run run, BinTable table, @Nullable PositionNoise positions) {
    this.run = run;
    this.table = table;
    this.positions = positions;
    places = new Places(table);
    columns = new ArrayList<>(table.eventColumns());
    table.keys().count().ifPresent(columns::add);
    firstPositionColumn = columns.size();
    if (positions != null) {
      columns.addAll(positions.table().eventColumns());
    }
    run.column(SeparateNode.TRUTH).ifPresent(columns::add);
    truth = run.column(SeparateNode.TRUTH).isPresent() ? new TruthTally(table.arrayLength()) : null;
    streams = new Draws[table.groups().size() + 1];
    Arrays.setAll(
        streams, i -> new Draws(i == 0 ? 0 : SeparatorRun.seed(run, table, i - 1, "lottery")));
    long rows = run.table(BinSettings.EVENTS).rowCount();
    real = new EventPort(run.writer(SeparateNode.REAL), rows);
    noise = new EventPort(run.writer(SeparateNode.NOISE), rows);
  }

  @Nullable TruthTally truth() {
    return truth;
  }

  /** The events and those to remove are by bin. */
  void deal(double[] events, int[] removed, BinChances chances, Monitor monitor) {
    RankCutoffs cutoffs = positions == null ? null : rank(positions, events, removed, monitor);
    Lottery lottery = cutoffs == null ? Lottery.of(events, removed) : cutoffs.lottery();
    forEachBatch(
        monitor,
        (batch, firstRow) -> {
          for (int start = 0; start < batch.size(); start += hand.size) {
            hand.firstRow = firstRow + start;
            hand.size = Math.min(Hand.MAX_ROWS, batch.size() - start);
            System.arraycopy(places.bins(), start, hand.bins, 0, hand.size);
            draw(start, lottery, cutoffs);
            chances.lookUp(hand);
            write(batch, start);
          }
        });
    real.finish();
    noise.finish();
  }

  private RankCutoffs rank(PositionNoise map, double[] events, int[] removed, Monitor monitor) {
    RankCutoffs cutoffs = new RankCutoffs(events, removed, map.highestRank());
    while (cutoffs.needsPass()) {
      forEachBatch(
          monitor.silent(1),
          (batch, firstRow) -> {
            for (int row = 0; row < batch.size(); row++) {
              cutoffs.tally(places.bins()[row], map.rank(row), count(row));
            }
          });
      cutoffs.endPass();
    }
    return cutoffs;
  }

  /** One pass over the events, which finds each batch's places and counts before the action. */
  private void forEachBatch(Monitor monitor, ObjLongConsumer<Batch> action) {
    Passes.over(
        run.table(BinSettings.EVENTS),
        columns,
        monitor,
        (batch, firstRow) -> {
          places.find(batch.columns());
          if (table.keys().count().isPresent()) {
            readCounts(batch, firstRow);
          }
          if (positions != null) {
            positions.places().find(batch.columns().subList(firstPositionColumn, columns.size()));
          }
          action.accept(batch, firstRow);
        });
  }

  private void readCounts(Batch batch, long firstRow) {
    int column = firstPositionColumn - 1;
    counts = Passes.counts(batch.get(column), columns.get(column), firstRow);
    for (int row = 0; row < counts.length; row++) {
      if (Double.isNaN(counts[row])) {
        places.bins()[row] = table.missing();
      }
    }
  }

  private int count(int row) {
    return counts == null ? 1 : (int) counts[row];
  }

  /** Draws for the hand, which begins at this row of the batch. */
  private void draw(int start, Lottery lottery, @Nullable RankCutoffs cutoffs) {
    int[] groups = places.groups();
    if (cutoffs == null && counts == null) {
      Draws first = streams[groups[start] + 1];
      boolean oneGroup =
          Arrays.equals(groups, start, start + hand.size - 1, groups, start + 1, start + hand.size);
      lottery.next(
          hand.bins,
          hand.size,
          oneGroup ? i -> first : i -> streams[groups[start + i] + 1],
          hand.noise);
      return;
    }
    for (int i = 0; i < hand.size; i++) {
      int row = start + i;
      int bin = hand.bins[i];
      int side =
          cutoffs == null || positions == null ? 0 : cutoffs.compare(bin, positions.rank(row));
      if (side == 0) {
        hand.noise[i] = lottery.next(bin, count(row), streams[groups[row] + 1], run.monitor());
      } else {
        hand.noise[i] = side > 0 ? count(row) : 0;
      }
      if (positions != null) {
        positions.remove(row, hand.noise[i]);
      }
    }
  }

  private void write(Batch batch, int start) {
    for (int i = 0; truth != null && i < hand.size; i++) {
      int row = start + i;
      truth.add(hand.bins[i], batch.get(columns.size() - 1), row, count(row), hand.noise[i]);
    }
    if (counts == null) {
      for (int first = 0; first < hand.size; first += Long.SIZE) {
        int rows = Math.min(Long.SIZE, hand.size - first);
        long taken = hand.noiseBits(first, rows);
        real.addEvents(hand, first, ~taken & (-1L >>> (Long.SIZE - rows)));
        noise.addEvents(hand, first, taken);
      }
    } else {
      writeShares(counts, start);
    }
  }

  /**
   * A row of counts goes to each port that has some of its events, and to 'real' if it has none.
   */
  private void writeShares(double[] events, int start) {
    for (int i = 0; i < hand.size; i++) {
      int taken = hand.noise[i];
      if (taken == 0 || taken < events[start + i]) {
        real.addShare(hand, i, events[start + i] - taken);
      }
      if (taken > 0) {
        noise.addShare(hand, i, taken);
      }
    }
  }
}
