package org.winnow.nodes.events.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.core.BadInputException;
import org.winnow.core.events.Axis;
import org.winnow.core.events.Grid;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.TableWriter;
import org.winnow.nodes.events.bins.GroupIndex;
import org.winnow.nodes.events.separation.BinSettings.Keys;
import org.winnow.nodes.events.separation.BinSettings.Pair;

/**
 * A table with a row for each bin, laid out as one grid for each group. The grids' bins are
 * numbered end to end, and two more stand for events that are outside or cannot be placed.
 */
final class BinTable {
  static final int MAX_BINS = 50_000_000;
  static final String LIMIT = "It takes at most 50 million bins, and any number of events.";

  private final String name;
  private final Keys keys;
  private final GroupIndex groups;
  private final List<Grid> grids = new ArrayList<>();
  private final int[] starts;
  private final int[] binOfRow;
  private final double[] expected;
  private boolean rowsAreBins;

  /**
   * @param name the input's name, for messages
   * @param values the expected noise, by row. A row where it is not finite is left out.
   */
  BinTable(Table table, String name, Keys keys, Column values) {
    this.name = name;
    this.keys = keys;
    if (table.rowCount() > MAX_BINS) {
      throw tooLarge((double) table.rowCount());
    }
    int rows = (int) table.rowCount();
    groups = new GroupIndex(keys.groups().size());
    int[] groupOfRow = groups.add(cells(table, keys.groups()), rows);
    List<double[]> centres = cells(table, keys.bins()).stream().map(Cells::numbers).toList();
    starts = layOut(groupOfRow, centres);
    binOfRow = new int[rows];
    locate(groupOfRow, centres, binOfRow);
    expected = new double[arrayLength()];
    Arrays.fill(expected, Double.NaN);
    double[] noise = table.numbers(values.name());
    boolean inOrder = rows == size();
    for (int row = 0; row < rows; row++) {
      if (noise[row] < 0) {
        throw BadInputException.of(
            "Row %d of the '%s' table expects %s noise events in column '%s'. Expected noise cannot"
                + " be negative: correct the row, or set it to 0.",
            row + 1, name, noise[row], values.name());
      }
      if (!Double.isFinite(noise[row]) || binOfRow[row] >= size()) {
        binOfRow[row] = missing();
      } else if (Double.isNaN(expected[binOfRow[row]])) {
        expected[binOfRow[row]] = noise[row];
      } else {
        throw repeated(row);
      }
      inOrder &= binOfRow[row] == row;
    }
    rowsAreBins = inOrder;
  }

  Keys keys() {
    return keys;
  }

  GroupIndex groups() {
    return groups;
  }

  Grid grid(int group) {
    return grids.get(group);
  }

  int start(int group) {
    return starts[group];
  }

  /** The number of bins in all grids. */
  int size() {
    return starts[groups.size()];
  }

  /** The length of an array by bin, which has places for {@link #outside} and {@link #missing}. */
  int arrayLength() {
    return size() + 2;
  }

  int outside() {
    return size();
  }

  int missing() {
    return size() + 1;
  }

  /** By bin; NaN where the table has no row. */
  double[] expected() {
    return expected;
  }

  /** Treats the bin as if the table had no row for it. */
  void leaveOut(int bin) {
    rowsAreBins &= Double.isNaN(expected[bin]);
    expected[bin] = Double.NaN;
  }

  long rowsLeftOut() {
    return rowsAreBins ? 0 : Arrays.stream(binOfRow).filter(this::isLeftOut).count();
  }

  private boolean isLeftOut(int bin) {
    return Double.isNaN(expected[bin]);
  }

  /** One group's part of an array by bin. */
  double[] slice(double[] byBin, int group) {
    return Arrays.copyOfRange(byBin, starts[group], starts[group + 1]);
  }

  /** The groups' parts end to end. It lacks the two last places of an array by bin. */
  static double[] join(Stream<double[]> parts) {
    return Cells.concat(ColumnType.NUMBER, parts.map(Cells::of).toList()).numbers();
  }

  /** Values by row as an array by bin, with NaN where the table has no row. */
  double[] byBin(double[] byRow) {
    double[] byBin = new double[arrayLength()];
    Arrays.fill(byBin, Double.NaN);
    for (int row = 0; row < byRow.length; row++) {
      byBin[binOfRow[row]] = byRow[row];
    }
    byBin[missing()] = Double.NaN;
    return byBin;
  }

  /** Appends arrays by bin to the table's rows. They are missing in the rows that were left out. */
  void append(TableWriter<?> writer, List<double[]> byBin) {
    int step = Batch.rowsFor(byBin.size());
    for (int first = 0; first < binOfRow.length; first += step) {
      int from = first;
      int to = Math.min(binOfRow.length, first + step);
      writer.write(byBin.stream().map(values -> byRow(values, from, to)).toArray(Cells[]::new));
    }
  }

  private Cells byRow(double[] byBin, int from, int to) {
    if (rowsAreBins) {
      return Cells.of(Arrays.copyOfRange(byBin, from, to));
    }
    double[] byRow = new double[to - from];
    for (int row = from; row < to; row++) {
      byRow[row - from] = isLeftOut(binOfRow[row]) ? Double.NaN : byBin[binOfRow[row]];
    }
    return Cells.of(byRow);
  }

  /** The events' columns that {@link Places#find} needs, in its order. */
  List<Column> eventColumns() {
    return Stream.concat(keys.bins().stream(), keys.groups().stream()).map(Pair::event).toList();
  }

  /** Fills in each row's bin, from its group and its values in the bin columns. */
  void locate(int[] groupOfRow, List<double[]> values, int[] bins) {
    double[] first = values.get(0);
    if (keys.groups().isEmpty() && values.size() == 1 && !grids.isEmpty()) {
      if (grids.get(0).first().indices(first, 0, first.length, bins) > 0) {
        for (int row = 0; row < first.length; row++) {
          bins[row] =
              bins[row] >= 0 ? bins[row] : Double.isFinite(first[row]) ? outside() : missing();
        }
      }
      return;
    }
    double[] second = values.size() > 1 ? values.get(1) : new double[first.length];
    for (int row = 0; row < first.length; row++) {
      int group = groupOfRow[row];
      int bin = group < 0 ? Axis.OUTSIDE : grids.get(group).index(first[row], second[row]);
      boolean finite = Double.isFinite(first[row]) && Double.isFinite(second[row]);
      bins[row] = bin >= 0 ? starts[group] + bin : finite ? outside() : missing();
    }
  }

  private int[] layOut(int[] groupOfRow, List<double[]> centres) {
    List<Axis> first = axes(groupOfRow, centres.get(0));
    List<Axis> second = centres.size() > 1 ? axes(groupOfRow, centres.get(1)) : List.of();
    int[] offsets = new int[groups.size() + 1];
    for (int group = 0; group < groups.size(); group++) {
      Grid grid = new Grid(first.get(group), second.isEmpty() ? Axis.POINT : second.get(group));
      double end = offsets[group] + (double) grid.rows() * grid.columns();
      if (end > MAX_BINS) {
        throw tooLarge(end);
      }
      grids.add(grid);
      offsets[group + 1] = (int) end;
    }
    return offsets;
  }

  private List<Axis> axes(int[] groupOfRow, double[] centres) {
    int[] sizes = new int[groups.size()];
    for (int row = 0; row < centres.length; row++) {
      sizes[groupOfRow[row]] += Double.isFinite(centres[row]) ? 1 : 0;
    }
    if (sizes.length == 1 && sizes[0] == centres.length) {
      return List.of(Axis.through(centres));
    }
    double[][] values = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
    for (int row = centres.length - 1; row >= 0; row--) {
      if (Double.isFinite(centres[row])) {
        values[groupOfRow[row]][--sizes[groupOfRow[row]]] = centres[row];
      }
    }
    return Arrays.stream(values).map(v -> v.length == 0 ? Axis.POINT : Axis.through(v)).toList();
  }

  private static List<Cells> cells(Table table, List<Pair> columns) {
    return columns.stream().map(pair -> table.cells(pair.table().name())).toList();
  }

  private BadInputException repeated(int row) {
    int earlier =
        IntStream.range(0, row).filter(r -> binOfRow[r] == binOfRow[row]).min().orElseThrow();
    return BadInputException.of(
        "Rows %d and %d of the '%s' table describe the same bin. Name the column that tells them"
            + " apart in %s or %s, or add the rows up.",
        earlier + 1, row + 1, name, BinSettings.BIN.mention(), BinSettings.GROUP.mention());
  }

  private BadInputException tooLarge(double bins) {
    return BadInputException.of(
        "The '%s' table spans at least %.0f bins, and the limit is %d. Use wider bins, or take the"
            + " groups in chunks.",
        name, bins, MAX_BINS);
  }
}
