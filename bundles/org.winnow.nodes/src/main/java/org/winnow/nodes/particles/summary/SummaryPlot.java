package org.winnow.nodes.particles.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winnow.core.particles.CategoryCounts;
import org.winnow.core.particles.ParticleCategory;
import org.winnow.io.Plural;
import org.winnow.nodes.particles.common.Charts;
import org.winnow.nodes.particles.common.TimeAxis;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

/** The LS Summary's pages: an overview, then size over time and each category's spectrum. */
final class SummaryPlot {
  private static final String SIZE = "diameter Dva (nm)";
  private static final int MAX_IMAGE_CELLS = 1_000_000;

  private final Breakdown breakdown;
  private final SpectrumTotals spectra;
  private final double[] sizeEdges;
  private final double[] timeEdges;
  private final String timeLabel;

  private SummaryPlot(Breakdown breakdown, SpectrumTotals spectra) {
    this.breakdown = breakdown;
    this.spectra = spectra;
    sizeEdges = Arrays.stream(breakdown.logSize.edges()).map(log -> Math.pow(10, log)).toArray();
    Grid time = breakdown.time;
    var axis = TimeAxis.of(time.edge(0), time.edge(time.count()));
    timeEdges = Arrays.stream(time.edges()).map(axis::position).toArray();
    timeLabel = axis.label();
  }

  static Figure of(Breakdown breakdown, SpectrumTotals spectra) {
    return new SummaryPlot(breakdown, spectra).figure();
  }

  private Figure figure() {
    boolean timed = !breakdown.byTime.isEmpty();
    boolean sized = !breakdown.bySize.isEmpty();
    boolean ions = spectra.mz().length > 0;
    List<Panel> overview = new ArrayList<>();
    String total = Plural.of(breakdown.all.total(), "particle");
    overview.add(Charts.bars(total, category -> (double) breakdown.all.of(category)));
    if (timed) {
      overview.add(stacked("Over time", timeEdges, breakdown.byTime).x(timeLabel));
    }
    if (sized) {
      overview.add(stacked("Over size", sizeEdges, breakdown.bySize).x(SIZE).logX());
      overview.add(efficiency());
    }
    if (ions) {
      overview.add(spectrum(ParticleCategory.PROMPT));
    }
    if (ions && sized) {
      overview.add(image());
    }
    Figure figure = Figure.of(SummaryNode.NODE.name(), Page.grid(2, overview).titled("overview"));
    if (timed && sized && (long) timeEdges.length * sizeEdges.length <= MAX_IMAGE_CELLS) {
      figure = figure.page(Page.of(sizeOverTime()).titled("size over time"));
    }
    return ions
        ? figure.page(
            Page.grid(2, Charts.CATEGORIES.stream().map(this::spectrum).toList())
                .titled("mean spectra"))
        : figure;
  }

  private static Panel stacked(String title, double[] edges, List<CategoryCounts> bins) {
    Panel panel = Panel.of(title).y("particles");
    for (ParticleCategory category : Charts.CATEGORIES) {
      panel =
          panel.stackedBars(
              "", Charts.ink(category), edges, each(bins, bin -> (double) bin.of(category)));
    }
    return panel;
  }

  private Panel efficiency() {
    List<CategoryCounts> bins = breakdown.bySize;
    double overall = breakdown.all.collectionEfficiency();
    return Panel.of(String.format(Locale.ROOT, "Collection efficiency: %.2f", overall))
        .x(SIZE)
        .logX()
        .y("with 95% intervals")
        .yRange(0, 1.05)
        .horizontalLine("", Ink.GUIDE, overall)
        .errorBars(
            "",
            Ink.RESULT,
            IntStream.range(0, bins.size())
                .mapToDouble(bin -> breakdown.diameter(bin + 0.5))
                .toArray(),
            each(bins, CategoryCounts::collectionEfficiency),
            each(bins, bin -> bin.efficiencyBound(-SummaryTables.Z_95)),
            each(bins, bin -> bin.efficiencyBound(SummaryTables.Z_95)));
  }

  private Panel spectrum(ParticleCategory category) {
    double[] mz = spectra.mz();
    return Panel.of("Mean spectrum: " + category.label())
        .x("m/z")
        .y("signal (Hz)")
        .sticks(
            "",
            Charts.ink(category),
            mz,
            Charts.withoutZeros(
                Arrays.stream(mz).map(each -> spectra.mean(category, each)).toArray()));
  }

  private Panel image() {
    double[] found = spectra.mz();
    // Whole m/z without a signal get their own empty columns, or their neighbours would widen.
    boolean whole =
        Arrays.stream(found).allMatch(each -> each == Math.rint(each))
            && found[found.length - 1] - found[0] < 10_000;
    double[] mz =
        whole
            ? DoubleStream.iterate(
                    found[0], each -> each <= found[found.length - 1], each -> each + 1)
                .limit(10_000)
                .toArray()
            : found;
    double[][] signal = new double[breakdown.logSize.count()][];
    Arrays.setAll(
        signal, bin -> Arrays.stream(mz).map(each -> spectra.ofSize(bin, each)).toArray());
    return Panel.of("Size against m/z")
        .x("m/z")
        .y(SIZE)
        .logY()
        .logHeatMap("signal (Hz)", mz, sizeEdges, signal);
  }

  private Panel sizeOverTime() {
    Census census = breakdown.census;
    double[][] counts = new double[breakdown.logSize.count()][breakdown.time.count()];
    for (int particle = 0; particle < census.size(); particle++) {
      int size = breakdown.sizeBin(particle);
      int time = breakdown.time.binOf(census.times[particle]);
      if (size >= 0 && time >= 0 && census.categories[particle] != ParticleCategory.ROTTEN) {
        counts[size][time]++;
      }
    }
    return Panel.of("All but rotten particles")
        .x(timeLabel)
        .y(SIZE)
        .logY()
        .heatMap("particles", timeEdges, sizeEdges, counts);
  }

  private static double[] each(List<CategoryCounts> bins, ToDoubleFunction<CategoryCounts> value) {
    return bins.stream().mapToDouble(value).toArray();
  }
}
