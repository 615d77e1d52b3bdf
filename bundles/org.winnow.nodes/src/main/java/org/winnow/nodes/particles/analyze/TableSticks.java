package org.winnow.nodes.particles.analyze;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.particles.StickMatrix;
import org.winnow.io.particles.DatasetLayout;
import org.winnow.io.table.CellStore;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.api.Texts;
import org.winnow.nodes.particles.common.ColumnReader;
import org.winnow.nodes.particles.common.Columns;

/** Sticks from a table: a row for each cell, or a row for each bin. */
final class TableSticks {
  private static final String BIN = "bin";

  private final ParticleTable table;
  private final boolean rowPerCell;
  private int binsInTable;
  private long leftOut;

  TableSticks(Run run, CellStore store) {
    rowPerCell = namesMz(run);
    table = new ParticleTable(run, AnalyzeSettings.STICKS, columns(run), !rowPerCell, store);
    if (rowPerCell) {
      Table source = run.table(AnalyzeSettings.STICKS);
      new ColumnReader(source.schema())
          .with(List.of(BIN, Columns.MZ))
          .forEach(source, this::survey);
    }
  }

  static boolean namesMz(Setup setup) {
    return setup.isConnected(AnalyzeSettings.STICKS) && numeric(setup, Columns.MZ).isPresent();
  }

  static List<Column> columns(Setup setup) {
    List<Column> values = ParticleTable.valueColumns(setup, AnalyzeSettings.STICK_COLUMNS);
    Optional<Column> mz = numeric(setup, Columns.MZ);
    if (mz.isEmpty()) {
      return values;
    }
    if (values.size() > 1 || !values.get(0).type().isNumeric()) {
      throw BadInputException.of(
          "With an 'mz' column, the sticks need one column of numbers as values. Set %s.",
          AnalyzeSettings.STICK_COLUMNS.mention());
    }
    Column bin =
        numeric(setup, BIN)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The sticks have an 'mz' column, but no numeric 'bin'. Add the flight-time bin, from 0."));
    return List.of(bin, mz.get(), values.get(0));
  }

  /** The rows that name no bin or no m/z. */
  long leftOut() {
    return leftOut;
  }

  /** Without bins if the table lacks the particle. */
  Sticks of(Particle particle) {
    double[] values = table.values(particle.number());
    if (rowPerCell) {
      return fromCells(particle.number(), values);
    }
    double[][] rows = fromBins(particle.number(), values);
    int columns = rows.length == 0 ? 0 : rows[0].length;
    return new Sticks(StickMatrix.of(rows), Sticks.wholeSteps(particle.firstMz(), columns));
  }

  private void survey(ColumnReader.Rows rows) {
    double[] bins = rows.numbers(BIN);
    double[] mz = rows.numbers(Columns.MZ);
    for (int row = 0; row < bins.length; row++) {
      if (!Double.isFinite(bins[row] + mz[row])) {
        leftOut++;
      } else if (bins[row] < 0
          || bins[row] != Math.rint(bins[row])
          || bins[row] >= DatasetLayout.MAX_VALUES) {
        throw BadInputException.of(
            "Column 'bin' of the sticks holds %s. Give whole numbers from 0, below %,d.",
            Texts.of(bins[row]), DatasetLayout.MAX_VALUES);
      } else {
        binsInTable = Math.max(binsInTable, (int) bins[row] + 1);
      }
    }
  }

  /** Absent cells are zero. A particle that lists every cell keeps its own number of bins. */
  private Sticks fromCells(long particle, double[] triples) {
    int[] starts =
        IntStream.iterate(0, at -> at < triples.length, at -> at + 3)
            .filter(at -> Double.isFinite(triples[at] + triples[at + 1]))
            .toArray();
    double[] mz =
        Arrays.stream(starts).mapToDouble(at -> triples[at + 1]).distinct().sorted().toArray();
    int ownBins = Arrays.stream(starts).map(at -> (int) triples[at] + 1).max().orElse(0);
    double[][] values =
        matrix(
            particle,
            (long) ownBins * mz.length == starts.length ? ownBins : binsInTable,
            mz.length);
    for (int at : starts) {
      values[(int) triples[at]][Arrays.binarySearch(mz, triples[at + 1])] += triples[at + 2];
    }
    return new Sticks(StickMatrix.of(values), mz);
  }

  /** Rows shorter than the longest are filled up with missing values. */
  private static double[][] fromBins(long particle, double[] counted) {
    int[] starts =
        IntStream.iterate(0, at -> at < counted.length, at -> at + 1 + (int) counted[at]).toArray();
    int width = Arrays.stream(starts).map(at -> (int) counted[at]).max().orElse(0);
    double[][] values = matrix(particle, starts.length, width);
    for (int bin = 0; bin < starts.length; bin++) {
      Arrays.fill(values[bin], Double.NaN);
      System.arraycopy(counted, starts[bin] + 1, values[bin], 0, (int) counted[starts[bin]]);
    }
    return values;
  }

  private static double[][] matrix(long particle, int bins, int columns) {
    if ((long) bins * columns > DatasetLayout.MAX_VALUES) {
      throw ParticleTable.tooLarge(particle, AnalyzeSettings.STICKS);
    }
    return new double[bins][columns];
  }

  private static Optional<Column> numeric(Setup setup, String name) {
    return setup
        .schema(AnalyzeSettings.STICKS)
        .find(name)
        .filter(column -> column.type().isNumeric());
  }
}
