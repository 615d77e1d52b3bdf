package org.winnow.nodes.particles.categorize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.particles.CategoryRules;
import org.winnow.core.particles.CategoryRules.Evidence;
import org.winnow.core.particles.ParticleCategory;
import org.winnow.core.particles.TimingLimits;
import org.winnow.io.Plural;
import org.winnow.nodes.particles.common.Charts;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

/** Shows the categories against the thresholds that made them. */
final class CategoryPlot {
  private static final int MAX_POINTS = 20_000;

  private record Point(Evidence evidence, ParticleCategory category) {}

  private final CategoryRules rules;
  private final double[] counts = new double[Charts.CATEGORIES.size()];
  private List<Point> points = new ArrayList<>();
  private long seen;
  private long stride = 1;

  CategoryPlot(CategoryRules rules) {
    this.rules = rules;
  }

  /** Counts every particle, and keeps an even sample of them. */
  void add(Evidence evidence, @Nullable ParticleCategory category) {
    if (category == null) {
      return;
    }
    counts[category.ordinal()]++;
    if (seen++ % stride == 0) {
      points.add(new Point(evidence, category));
    }
    if (points.size() == MAX_POINTS) {
      List<Point> all = points;
      points =
          IntStream.range(0, MAX_POINTS / 2)
              .mapToObj(i -> all.get(2 * i))
              .collect(Collectors.toCollection(ArrayList::new));
      stride *= 2;
    }
  }

  Figure figure(TimingLimits limits) {
    Panel light =
        scatter("Light", e -> 1e3 * e.lightTime(), Evidence::lightSnr)
            .x("time of the light maximum (ms)")
            .y("S/N")
            .logY()
            .horizontalLine("", Ink.GUIDE, rules.leastSnr())
            .verticalLine("", Ink.GUIDE, 1e3 * limits.low(), 1e3 * limits.high());
    Panel ions =
        scatter("Ions", Evidence::ratio, Evidence::signal)
            .x("found over expected arrival")
            .y("aerosol signal (Hz)")
            .logY()
            .xRange(0, Math.max(2.5, 1.5 + rules.tolerance()))
            .horizontalLine("", Ink.GUIDE, rules.leastSignal())
            .verticalLine("", Ink.GUIDE, 1 - rules.tolerance(), 1 + rules.tolerance());
    Panel totals = Charts.bars(Plural.of(seen, "particle"), category -> counts[category.ordinal()]);
    return Figure.of(CategorizeNode.NODE.name(), Page.of(totals.height(0.6)).row(light, ions));
  }

  private Panel scatter(String title, ToDoubleFunction<Evidence> x, ToDoubleFunction<Evidence> y) {
    Panel panel = Panel.of(title);
    for (ParticleCategory category : Charts.CATEGORIES) {
      List<Evidence> some =
          points.stream().filter(point -> point.category == category).map(Point::evidence).toList();
      panel =
          panel.points(
              "",
              Charts.ink(category),
              some.stream().mapToDouble(x).toArray(),
              some.stream().mapToDouble(y).toArray());
    }
    return panel;
  }
}
