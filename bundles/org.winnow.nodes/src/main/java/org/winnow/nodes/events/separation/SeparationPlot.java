package org.winnow.nodes.events.separation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.events.Grid;
import org.winnow.core.events.Separation;
import org.winnow.io.table.Column;
import org.winnow.nodes.events.bins.Maps;
import org.winnow.nodes.events.separation.SeparatorRun.Part;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

/** The separator's plot: totals as in the paper's figure 10, maps as in 11, then single series. */
record SeparationPlot(BinTable table, List<Part> parts) {
  private static final int MAX_PANELS = 10;
  private static final int MIN_POINTS = 4;

  List<Page> pages(double[] counts, double[] real, @Nullable PositionNoise positions) {
    List<Page> pages = new ArrayList<>();
    List<Panel> totals = totals();
    if (!totals.isEmpty()) {
      pages.add(Page.grid(Math.min(2, totals.size()), totals).titled("Totals"));
    }
    List<Page> series =
        DensityPlot.fullestGroups(table, counts).stream()
            .map(group -> series(group, counts, real).titled(table.groups().name(group)))
            .toList();
    pages.addAll(series);
    if (positions != null && positions.table().keys().bins().size() == 2) {
      pages.add(Math.min(1, pages.size()), maps(positions));
    }
    return pages;
  }

  /** Against the last numeric group column, with a panel for each value of the others. */
  private List<Panel> totals() {
    List<Column> columns = table.keys().groupColumns();
    int axis =
        IntStream.range(0, columns.size())
            .filter(column -> columns.get(column).type().isNumeric())
            .max()
            .orElse(-1);
    Map<String, TreeMap<Double, Separation>> curves = new LinkedHashMap<>();
    for (Part part : axis < 0 ? List.<Part>of() : parts) {
      List<@Nullable Object> key = new ArrayList<>(table.groups().key(part.group()));
      if (key.remove(axis) instanceof Number place) {
        key.add(part.period());
        String title = String.join(", ", key.stream().map(String::valueOf).toList());
        curves
            .computeIfAbsent(title, unused -> new TreeMap<>())
            .put(place.doubleValue(), part.separation());
      }
    }
    return curves.entrySet().stream()
        .filter(curve -> curve.getValue().size() >= MIN_POINTS)
        .limit(MAX_PANELS)
        .map(curve -> total(curve.getKey(), columns.get(axis).name(), curve.getValue()))
        .toList();
  }

  private static Panel total(String title, String axis, TreeMap<Double, Separation> curve) {
    double[] x = curve.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    var all = curve.values();
    Panel panel =
        Panel.of(title)
            .x(axis)
            .y("events")
            .histogram(
                "measured",
                Ink.DATA,
                x,
                all.stream().mapToDouble(s -> s.series().events()).toArray())
            .line(
                "modelled noise",
                Ink.NOISE,
                x,
                all.stream().mapToDouble(s -> s.series().expected()).toArray())
            .steps(
                "recovered",
                Ink.RESULT,
                x,
                all.stream().mapToDouble(s -> s.series().events() - s.noise()).toArray());
    boolean geometric = x[0] > 0 && x[x.length - 1] - x[x.length - 2] > 5 * (x[1] - x[0]);
    return geometric ? panel.logX() : panel;
  }

  private Page series(int group, double[] counts, double[] real) {
    Grid grid = table.grid(group);
    double[] measured = table.slice(counts, group);
    double[] kept = table.slice(real, group);
    double[] noise = table.slice(table.expected(), group);
    double[] removed =
        IntStream.range(0, kept.length).mapToDouble(b -> measured[b] - kept[b]).toArray();
    if (table.keys().bins().size() > 1) {
      return Page.grid(
          2,
          Maps.logarithmic(DensityPlot.panel("Measured", table), "events", grid, measured),
          Maps.logarithmic(DensityPlot.panel("Kept as real", table), "events", grid, kept),
          Maps.logarithmic(DensityPlot.panel("Modelled noise", table), "events", grid, noise),
          Maps.logarithmic(DensityPlot.panel("Removed as noise", table), "events", grid, removed));
    }
    double[] x = grid.first().centres();
    return Page.of(
        DensityPlot.measured("Kept as real", table, grid, measured)
            .steps("recovered", Ink.RESULT, x, kept),
        DensityPlot.panel("Removed as noise", table)
            .height(0.6)
            .histogram("removed", Ink.HIGHLIGHT, x, removed)
            .line("modelled noise", Ink.NOISE, x, noise));
  }

  private static Page maps(PositionNoise positions) {
    BinTable map = positions.table();
    List<Panel> panels = new ArrayList<>();
    for (int group : DensityPlot.fullestGroups(map, positions.removed())) {
      String name = map.groups().name(group);
      if (panels.size() < MAX_PANELS) {
        panels.add(map(name + " removed", map, group, positions.removed()));
        panels.add(map(name + " modelled", map, group, map.expected()));
      }
    }
    return Page.grid(2, panels).titled("Noise on the detector");
  }

  private static Panel map(String title, BinTable map, int group, double[] values) {
    return Maps.linear(
        DensityPlot.panel(title.strip(), map), "events", map.grid(group), map.slice(values, group));
  }
}
