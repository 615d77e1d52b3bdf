package org.winnow.nodes.events.separation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.core.events.Density;
import org.winnow.core.events.Grid;
import org.winnow.nodes.events.bins.Maps;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

/** The KDE's plot, after the paper's figure 3: a page for each of the fullest groups. */
final class DensityPlot {
  private static final int MAX_PAGES = 12;

  /** Counts that span more than this factor are drawn on a log axis. */
  private static final double WIDE_RANGE = 50;

  private DensityPlot() {}

  static List<Page> pages(BinTable table, KdeNode.Estimate estimate) {
    return fullestGroups(table, estimate.measured()).stream()
        .map(group -> page(table, group, estimate).titled(table.groups().name(group)))
        .toList();
  }

  static List<Integer> fullestGroups(BinTable table, double[] counts) {
    double[] totals = new double[table.groups().size()];
    Arrays.setAll(totals, group -> Density.total(table.slice(counts, group)));
    return IntStream.range(0, totals.length)
        .boxed()
        .sorted(Comparator.comparingDouble(group -> -totals[group]))
        .limit(MAX_PAGES)
        .toList();
  }

  /** A panel with the table's axes, for counts or a map of them. */
  static Panel panel(String title, BinTable table) {
    var axes = table.keys().bins();
    return Panel.of(title)
        .x(axes.get(0).event().name())
        .y(axes.size() > 1 ? axes.get(1).event().name() : "events per bin");
  }

  /** A panel with the measured histogram, on a log axis if peaks would hide the rest. */
  static Panel measured(String title, BinTable table, Grid grid, double[] counts) {
    Panel panel =
        panel(title, table).histogram("measured", Ink.DATA, grid.first().centres(), counts);
    double highest = Arrays.stream(counts).max().orElse(0);
    double typical =
        Math.max(1, Math.expm1(Arrays.stream(counts).map(Math::log1p).sum() / counts.length));
    return highest > WIDE_RANGE * typical ? panel.logY().yRange(0.05, Double.NaN) : panel;
  }

  private static Page page(BinTable table, int group, KdeNode.Estimate estimate) {
    Grid grid = table.grid(group);
    double[] measured = table.slice(estimate.measured(), group);
    double[] noise = table.slice(table.expected(), group);
    double[] density = table.slice(estimate.density(), group);
    double[] probability = table.slice(estimate.probability(), group);
    for (int bin = 0; bin < noise.length; bin++) {
      if (Double.isNaN(noise[bin])) {
        density[bin] = Double.NaN;
        probability[bin] = Double.NaN;
      }
    }
    if (table.keys().bins().size() > 1) {
      return Page.grid(
          2,
          Maps.logarithmic(panel("Measured", table), "events", grid, measured),
          Maps.logarithmic(panel("Expected noise", table), "events", grid, noise),
          Maps.logarithmic(panel("Density", table), "events", grid, density),
          Maps.linear(panel("Probability of noise", table), "p_noise", grid, probability));
    }
    double[] x = grid.first().centres();
    return Page.of(
        measured("Density", table, grid, measured)
            .line("expected noise", Ink.NOISE, x, noise)
            .line("density", Ink.RESULT, x, density),
        panel("Probability of noise", table)
            .y("p_noise")
            .yRange(0, 1.02)
            .height(0.5)
            .line("", Ink.NOISE, x, probability));
  }
}
