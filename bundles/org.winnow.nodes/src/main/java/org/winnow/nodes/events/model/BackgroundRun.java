package org.winnow.nodes.events.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.winnow.core.BadInputException;
import org.winnow.core.events.Bandwidth;
import org.winnow.core.events.Density;
import org.winnow.core.events.Grid;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.events.bins.Maps;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

/** The forward model's simple case: a background run, scaled by the ratio of two live times. */
final class BackgroundRun {
  /** A run with fewer events in the average bin leaves many of them empty by chance. */
  private static final double SPARSE = 3;

  private static final int MAX_PAGES = 12;

  static final Setting<String> BIN =
      Setting.columns("bin", "Bin columns", ModelNode.EVENTS)
          .help("The one or two columns to histogram. Blank is the first numeric one.");
  static final Setting<String> GROUP =
      Setting.columns("group", "Group columns", ModelNode.EVENTS)
          .acceptingLabels()
          .help("Each combination of these columns gets its own histogram.");
  static final Setting<String> COUNT =
      Setting.column("count", "Count column", ModelNode.EVENTS)
          .preferring("background", "count", "counts")
          .help("How many events a row stands for, if they are already binned.");
  static final Setting<OptionalDouble> WIDTH =
      Setting.optionalNumber("bin-width", "Bin width")
          .within(Range.POSITIVE)
          .help(
              "In the bin column's unit. Blank keeps the bins of binned counts, is 1 for whole"
                  + " numbers, and otherwise makes 2√N bins of N events.");
  private static final Setting<OptionalDouble> BACKGROUND_TIME =
      time("background-time", "Background's live time", "How long the background run counted.");
  private static final Setting<OptionalDouble> LIVE_TIME =
      time("live-time", "Sample's live time", "How long the sample counted, in the same unit.");
  private static final Setting<Boolean> SMOOTH =
      Setting.flag("smooth", "Smooth the background", false)
          .help("Averages bins for as long as their counts agree. Use it for a short run.");
  private static final Setting<OptionalDouble> LEVEL =
      Setting.optionalNumber("level", "Flat level")
          .within(Range.atLeast(0))
          .blankMeans("none")
          .help(
              "Without a background run: give the sample's events, and expect this much noise in"
                  + " every bin of their range.");

  private BackgroundRun() {}

  static Node.Builder declare(Node.Builder node) {
    return node.section(
        "With a background run",
        BIN,
        GROUP,
        COUNT,
        WIDTH,
        BACKGROUND_TIME,
        LIVE_TIME,
        SMOOTH,
        LEVEL);
  }

  static void check(Setup setup) {
    boolean timed = setup.get(BACKGROUND_TIME).isPresent() && setup.get(LIVE_TIME).isPresent();
    if (timed == setup.get(LEVEL).isPresent()) {
      throw BadInputException.of(
          "For a background run, give %s and %s. Or give %s alone, or connect a calibration and"
              + " rates.",
          BACKGROUND_TIME.mention(), LIVE_TIME.mention(), LEVEL.mention());
    }
  }

  static List<Column> binColumns(Setup setup) {
    List<Column> others = Stream.of(GROUP, COUNT).flatMap(s -> setup.columns(s).stream()).toList();
    List<Column> bins =
        setup.get(BIN).isBlank()
            ? setup.candidates(BIN).stream().filter(c -> !others.contains(c)).limit(1).toList()
            : setup.columns(BIN);
    if (bins.isEmpty() || bins.size() > 2 || !Collections.disjoint(bins, others)) {
      throw BadInputException.of(
          "Name one or two numeric columns in %s, other than the group and count columns.",
          BIN.mention());
    }
    return bins;
  }

  static List<Column> keyColumns(Setup setup) {
    return Stream.concat(
            setup.columns(GROUP).stream(),
            binColumns(setup).stream().map(column -> Column.number(column.name())))
        .toList();
  }

  static void execute(Run run) {
    if (run.table(ModelNode.EVENTS).rowCount() == 0) {
      return;
    }
    RunHistogram histogram = new RunHistogram(run);
    Grid grid = histogram.grid();
    OptionalDouble level = run.get(LEVEL);
    double ratio = run.get(LIVE_TIME).orElse(0) / run.get(BACKGROUND_TIME).orElse(1);
    double counted = 0;
    double expected = 0;
    List<Page> pages = new ArrayList<>();
    for (int group = 0; group < histogram.groups().size(); group++) {
      double[] counts = histogram.counts(group);
      double[] shape = run.get(SMOOTH) ? smoothed(run, grid, counts) : counts;
      double[] noise = Arrays.stream(shape).map(count -> level.orElse(ratio * count)).toArray();
      write(run, histogram, group, noise);
      counted += Density.total(counts);
      expected += Density.total(noise);
      if (run.wantsPlot() && group < MAX_PAGES) {
        pages.add(page(run, grid, counts, noise).titled(histogram.groups().name(group)));
      }
    }
    double error = level.isPresent() ? Double.NaN : ratio * Math.sqrt(counted);
    run.writer(ModelNode.SUMMARY)
        .add(new ModelNode.Totals(Double.NaN, expected, error, new double[0]));
    double perBin = counted / grid.size() / histogram.groups().size();
    if (level.isEmpty() && !run.get(SMOOTH) && perBin < SPARSE) {
      run.warn(
          "The background run has only %.2g events per bin, and no noise is expected where it has"
              + " none. Turn on %s, or widen the bins.",
          perBin, SMOOTH.mention());
    }
    run.plotPages(pages);
  }

  private static double[] smoothed(Run run, Grid grid, double[] counts) {
    Bandwidth adaptive = Bandwidth.of(Bandwidth.Rule.ADAPTIVE);
    double[] none = new double[counts.length];
    return Density.estimate(grid, counts, none, adaptive, run.monitor().silent(1)).values();
  }

  private static void write(Run run, RunHistogram histogram, int group, double[] noise) {
    List<Column> columns = run.writer(ModelNode.NOISE).columns();
    List<Cells> cells = new ArrayList<>();
    for (Object value : histogram.groups().key(group)) {
      cells.add(
          Cells.of(columns.get(cells.size()).type(), Collections.nCopies(noise.length, value)));
    }
    histogram.centres().forEach(centres -> cells.add(Cells.of(centres)));
    cells.add(Cells.of(noise));
    run.writer(ModelNode.NOISE).write(cells.toArray(Cells[]::new));
  }

  private static Page page(Run run, Grid grid, double[] counts, double[] noise) {
    List<Column> axes = binColumns(run);
    Panel measured = Panel.of("Input").x(axes.get(0).name());
    Panel expected = Panel.of("Expected noise").x(axes.get(0).name());
    if (axes.size() > 1) {
      return Page.grid(
          2,
          Maps.logarithmic(measured.y(axes.get(1).name()), "events", grid, counts),
          Maps.logarithmic(expected.y(axes.get(1).name()), "events", grid, noise));
    }
    double[] x = grid.first().centres();
    return Page.of(
        measured.y("events per bin").logY().histogram("", Ink.DATA, x, counts),
        expected.y("events per bin").logY().steps("", Ink.NOISE, x, noise));
  }

  private static Setting<OptionalDouble> time(String key, String label, String help) {
    return Setting.optionalNumber(key, label).within(Range.POSITIVE).blankMeans("none").help(help);
  }
}
