package org.winnow.nodes.particles.summary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.core.particles.CategoryCounts;
import org.winnow.core.particles.ParticleCategory;
import org.winnow.nodes.api.Setup;

/** The particles counted by category: in all, over time, and over the logarithm of their size. */
final class Breakdown {
  private static final int USUAL_TIME_BINS = 30;
  private static final double DAY = 86_400;
  private static final double[] ROUND_INTERVALS = {
    1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200, 10_800, 21_600, 43_200, DAY
  };

  final Census census;
  final Grid time;
  final Grid logSize;
  final CategoryCounts all = new CategoryCounts();
  final List<CategoryCounts> byTime;
  final List<CategoryCounts> bySize;
  final double[] signalBySize;

  Breakdown(Census census, Setup setup) {
    this.census = census;
    var times = census.values(census.times, any -> true).summaryStatistics();
    double interval =
        setup
            .get(SummaryNode.INTERVAL)
            .orElseGet(() -> roundInterval(times.getMax() - times.getMin()));
    time = Grid.covering(times.getMin(), times.getMax(), interval, SummaryNode.INTERVAL);
    // The diameters of rotten particles are noise, and would stretch the range.
    var sizes =
        census
            .values(census.diameters, category -> category != ParticleCategory.ROTTEN)
            .summaryStatistics();
    logSize =
        Grid.covering(
            Math.log10(setup.get(SummaryNode.MIN_SIZE).orElse(sizes.getMin())),
            setup.get(SummaryNode.MAX_SIZE).stream()
                .map(nm -> Math.log10(nm) - 1e-7)
                .findFirst()
                .orElse(Math.log10(sizes.getMax())),
            1.0 / setup.get(SummaryNode.BINS_PER_DECADE),
            SummaryNode.BINS_PER_DECADE);
    byTime = Stream.generate(CategoryCounts::new).limit(time.count()).toList();
    bySize = Stream.generate(CategoryCounts::new).limit(logSize.count()).toList();
    signalBySize = new double[logSize.count()];
    IntStream.range(0, census.size()).forEach(this::count);
  }

  int sizeBin(int particle) {
    return logSize.binOf(Math.log10(census.diameters[particle]));
  }

  /** In nm, at a bin's lower edge; a half more is its centre. */
  double diameter(double bin) {
    return Math.pow(10, logSize.edge(bin));
  }

  private void count(int particle) {
    ParticleCategory category = census.categories[particle];
    all.add(category);
    int when = time.binOf(census.times[particle]);
    if (when >= 0) {
      byTime.get(when).add(category);
    }
    int size = sizeBin(particle);
    if (size >= 0) {
      bySize.get(size).add(category);
      if (category.isDetected() && Double.isFinite(census.signals[particle])) {
        signalBySize[size] += census.signals[particle];
      }
    }
  }

  private static double roundInterval(double span) {
    double least = span / USUAL_TIME_BINS;
    return Arrays.stream(ROUND_INTERVALS)
        .filter(interval -> interval >= least)
        .findFirst()
        .orElse(DAY * Math.ceil(least / DAY));
  }
}
