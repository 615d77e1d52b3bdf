package org.winnow.nodes.events.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.winnow.core.BadInputException;
import org.winnow.core.Parallel;
import org.winnow.core.events.Density;
import org.winnow.core.events.QuietTimes;
import org.winnow.core.events.Separation;
import org.winnow.core.events.SeparationErrors;
import org.winnow.core.random.Seeds;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Run;

/** One run of the separator: count the events, draw on the counts, then deal the events out. */
final class SeparatorRun {
  /**
   * One series: a group, or its quiet or active period.
   *
   * @param bins those of its bins that hold events
   */
  record Part(
      int group,
      String period,
      int[] bins,
      Separation separation,
      Separation.@Nullable Spread spread) {}

  private final Run run;
  private final BinTable table;
  private final double[] probability;
  private final double @Nullable [] activity;
  private final Histogram histogram;

  SeparatorRun(Run run) {
    this.run = run;
    Table density = run.table(SeparateNode.DENSITY);
    table =
        new BinTable(
            density,
            SeparateNode.DENSITY.name(),
            BinSettings.resolve(run, SeparateNode.DENSITY),
            SeparateNode.valueColumn(run, SeparateNode.DENSITY, "noise", "expected"));
    probability = probabilities(run, density, table);
    activity =
        run.column(SeparateNode.ACTIVITY)
            .map(column -> table.byBin(density.numbers(column.name())))
            .orElse(null);
    histogram = Histogram.of(run, table, Histogram.Counts.WHOLE, run.monitor().part(0, 0.25));
  }

  void execute() {
    histogram.warn(run, table, "kept as real");
    List<Part> parts =
        Parallel.map(run.monitor().part(0.25, 0.4), table.groups().size(), this::separate).stream()
            .flatMap(List::stream)
            .toList();
    double[] counts = histogram.counts();
    int[] removed = new int[counts.length];
    double[] weights = new double[counts.length];
    Arrays.fill(weights, 1);
    for (Part part : parts) {
      for (int i = 0; i < part.bins.length; i++) {
        removed[part.bins[i]] = part.separation.removed()[i];
        weights[part.bins[i]] = 1 - part.separation.chances()[i];
      }
    }
    PositionNoise positions =
        run.isConnected(SeparateNode.POSITIONS) ? PositionNoise.read(run) : null;
    Dealer dealer = new Dealer(run, table, positions);
    dealer.deal(
        counts, removed, new BinChances(probability, weights), run.monitor().part(0.4, 0.98));
    double[] real = new double[counts.length];
    for (int bin = 0; bin < real.length; bin++) {
      real[bin] = counts[bin] - removed[bin];
    }
    writeBins(parts, real);
    writeSummary(parts, dealer.truth());
    ModelChecks.warnOfSeries(run, parts.stream().map(part -> part.separation.series()).toList());
    ModelChecks.warnOfOtherEvents(run, Density.total(counts));
    if (run.wantsPlot()) {
      run.plotPages(new SeparationPlot(table, parts).pages(counts, real, positions));
    }
  }

  /** The seed of one purpose within a group, whatever other groups there are. */
  static long seed(Run run, BinTable table, int group, String purpose) {
    return Seeds.derive(
        Seeds.derive(run.get(SeparateNode.SEED), table.groups().name(group)), purpose);
  }

  private static double[] probabilities(Run run, Table density, BinTable table) {
    double[] byRow =
        density.numbers(SeparateNode.valueColumn(run, SeparateNode.DENSITY, "p_noise").name());
    for (int row = 0; row < byRow.length; row++) {
      if (byRow[row] < 0 || byRow[row] > 1) {
        throw BadInputException.of(
            "Row %d of the 'density' table has a p_noise of %s. It must be from 0 to 1.",
            row + 1, byRow[row]);
      }
    }
    double[] byBin = table.byBin(byRow);
    for (int bin = 0; bin <= table.outside(); bin++) {
      if (Double.isNaN(byBin[bin])) {
        table.leaveOut(bin);
        byBin[bin] = 0;
      }
    }
    return byBin;
  }

  private List<Part> separate(int group) {
    int rows = table.grid(group).rows();
    var quietThreshold = run.get(SeparateNode.QUIET_THRESHOLD);
    if (activity == null) {
      return List.of(separate(group, "all", new boolean[rows], false, quietThreshold.orElse(0)));
    }
    double[] peaks = new double[rows];
    Arrays.fill(peaks, Double.NaN);
    double[] levels = table.slice(activity, group);
    for (int bin = 0; bin < levels.length; bin++) {
      int row = bin / (levels.length / rows);
      peaks[row] = Double.isNaN(peaks[row]) || levels[bin] > peaks[row] ? levels[bin] : peaks[row];
    }
    boolean[] quiet =
        QuietTimes.find(
            peaks, run.get(SeparateNode.ACTIVE_ABOVE), run.get(SeparateNode.QUIET_BINS));
    return List.of(
        separate(group, "quiet", quiet, true, quietThreshold.orElse(1)),
        separate(group, "active", quiet, false, run.get(SeparateNode.ACTIVE_THRESHOLD)));
  }

  /** Separates the bins in those rows of the group's grid whose mark is the wanted one. */
  private Part separate(int group, String period, boolean[] marks, boolean wanted, double least) {
    int columns = table.grid(group).columns();
    double[] noise = table.expected();
    double[] counts = histogram.counts();
    int[] bins = new int[marks.length * columns];
    int occupied = 0;
    double expected = 0;
    for (int row = 0, bin = table.start(group); row < marks.length; row++) {
      for (int end = bin + columns; bin < end; bin++) {
        if (marks[row] == wanted && !Double.isNaN(noise[bin])) {
          expected += noise[bin];
          bins[occupied] = bin;
          occupied += counts[bin] > 0 ? 1 : 0;
        }
      }
    }
    bins = Arrays.copyOf(bins, occupied);
    var series = Separation.Series.of(pick(counts, bins), pick(probability, bins), expected);
    long seed = seed(run, table, group, period);
    int draws = run.get(SeparateNode.DRAWS);
    return new Part(
        group,
        period,
        bins,
        Separation.draw(series, run.get(SeparateNode.METHOD), least, seed),
        draws > 1 ? Separation.repeat(series, draws, seed, run.monitor()) : null);
  }

  private void writeBins(List<Part> parts, double[] real) {
    List<double[]> columns = new ArrayList<>(List.of(real));
    if (SeparateNode.REPEATS.test(run)) {
      double[] means = new double[real.length];
      double[] deviations = new double[real.length];
      for (Part part : parts) {
        for (int i = 0; part.spread != null && i < part.bins.length; i++) {
          means[part.bins[i]] = part.spread.means()[i];
          deviations[part.bins[i]] = part.spread.deviations()[i];
        }
      }
      columns.addAll(List.of(means, deviations));
    }
    table.append(run.writer(SeparateNode.BINS), columns);
  }

  private void writeSummary(List<Part> parts, @Nullable TruthTally truth) {
    for (Part part : parts) {
      Separation separation = part.separation;
      SeparationErrors errors = SummaryRow.UNKNOWN;
      double wrong = Double.NaN;
      if (truth != null && Density.total(pick(truth.unknown(), part.bins)) == 0) {
        errors =
            SeparationErrors.of(
                separation.series().counts(), separation.removed(), pick(truth.real(), part.bins));
        wrong = Density.total(pick(truth.wrong(), part.bins)) / separation.series().events();
      }
      run.writer(SeparateNode.SUMMARY)
          .add(
              table.groups().key(part.group),
              new SummaryRow(part.period, separation, part.spread, errors, wrong));
    }
    if (truth != null && Density.total(truth.unknown()) > 0) {
      run.warn(
          "Events without a truth value: %.0f. The errors of their series are left missing.",
          Density.total(truth.unknown()));
    }
    double outside = histogram.outside() + histogram.unplaced();
    if (outside > 0) {
      run.writer(SeparateNode.SUMMARY)
          .add(
              Collections.nCopies(table.keys().groups().size(), null), SummaryRow.outside(outside));
    }
  }

  private static double[] pick(double[] byBin, int[] bins) {
    double[] picked = new double[bins.length];
    for (int i = 0; i < bins.length; i++) {
      picked[i] = byBin[bins[i]];
    }
    return picked;
  }
}
