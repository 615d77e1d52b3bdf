package org.winnow.nodes.events.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.winnow.core.BadInputException;
import org.winnow.core.events.Axis;
import org.winnow.core.events.Grid;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.events.bins.GroupIndex;
import org.winnow.nodes.events.bins.Passes;

/** A background run's counts, on bins that are made to fit it and that all its groups share. */
final class RunHistogram {
  /** Whole numbers that span more than this are taken as continuous. */
  private static final double MAX_UNIT_BINS = 1 << 20;

  private static final String FIX = "Widen the bins with " + BackgroundRun.WIDTH.mention() + ".";

  private final Run run;
  private final Table table;
  private final List<Column> axes;
  private final List<Column> columns;
  private final boolean binned;
  private final Grid grid;
  private final GroupIndex groups;
  private final List<double[]> counts = new ArrayList<>();
  private long incomplete;

  RunHistogram(Run run) {
    this.run = run;
    table = run.table(ModelNode.EVENTS);
    axes = BackgroundRun.binColumns(run);
    binned = run.column(BackgroundRun.COUNT).isPresent();
    grid = new Grid(axis(axes.get(0)), axes.size() > 1 ? axis(axes.get(1)) : Axis.POINT);
    ModelNode.checkSize((double) grid.rows() * grid.columns(), FIX);
    groups = new GroupIndex(run.columns(BackgroundRun.GROUP).size());
    columns = new ArrayList<>(axes);
    columns.addAll(run.columns(BackgroundRun.GROUP));
    run.column(BackgroundRun.COUNT).ifPresent(columns::add);
    Passes.over(table, columns, run.monitor().part(0.3, 0.9), this::add);
    if (incomplete > 0) {
      run.warn("Rows with a missing or infinite value were not used: %d.", incomplete);
    }
  }

  Grid grid() {
    return grid;
  }

  GroupIndex groups() {
    return groups;
  }

  double[] counts(int group) {
    return counts.get(group);
  }

  /** For each bin column, every bin's centre. */
  List<double[]> centres() {
    double[] first = new double[grid.size()];
    double[] second = new double[grid.size()];
    Arrays.setAll(first, bin -> grid.first().centre(bin / grid.columns()));
    Arrays.setAll(second, bin -> grid.second().centre(bin % grid.columns()));
    return List.of(first, second).subList(0, axes.size());
  }

  private void add(Batch batch, long firstRow) {
    int last = columns.size() - 1;
    List<Cells> keys = batch.columns().subList(axes.size(), binned ? last : last + 1);
    int[] groupOfRow = groups.add(keys, batch.size());
    ModelNode.checkSize((double) groups.size() * grid.size(), FIX);
    while (counts.size() < groups.size()) {
      counts.add(new double[grid.size()]);
    }
    double[] first = batch.get(0).numbers();
    double[] second = axes.size() > 1 ? batch.get(1).numbers() : new double[first.length];
    double[] events = binned ? Passes.counts(batch.get(last), columns.get(last), firstRow) : null;
    for (int row = 0; row < first.length; row++) {
      int bin = grid.index(first[row], second[row]);
      double count = events == null ? 1 : events[row];
      if (bin < 0 || Double.isNaN(count)) {
        incomplete++;
      } else {
        counts.get(groupOfRow[row])[bin] += count;
      }
    }
    run.writer(ModelNode.LABELLED)
        .write(
            new Batch(batch.size(), List.of()),
            LongStream.range(firstRow, firstRow + batch.size()).toArray());
  }

  private Axis axis(Column column) {
    var range = new DoubleSummaryStatistics();
    boolean[] whole = {true};
    Passes.over(
        table,
        List.of(column),
        run.monitor().silent(1),
        (batch, firstRow) -> {
          for (double value : batch.get(0).numbers()) {
            if (Double.isFinite(value)) {
              range.accept(value);
              whole[0] &= value == Math.rint(value);
            }
          }
        });
    if (range.getCount() == 0) {
      throw BadInputException.of(
          "Column '%s' has no finite value. Choose another in %s.",
          column.name(), BackgroundRun.BIN.mention());
    }
    OptionalDouble given = run.get(BackgroundRun.WIDTH);
    double span = range.getMax() - range.getMin();
    if (given.isEmpty() && (binned || span == 0)) {
      ModelNode.checkSize((double) (binned ? table.rowCount() : 1), FIX);
      double[] values = binned ? table.numbers(column.name()) : new double[] {range.getMin()};
      return Axis.through(Arrays.stream(values).filter(Double::isFinite).toArray());
    }
    double bins = Math.ceil(2 * Math.pow((double) range.getCount(), 0.5 / axes.size()));
    boolean unit = whole[0] && Math.pow(span, axes.size()) < MAX_UNIT_BINS;
    double width = given.orElse(unit ? 1 : span / bins);
    ModelNode.checkSize(span / width, FIX);
    return Axis.covering(range.getMin(), range.getMax(), width);
  }
}
