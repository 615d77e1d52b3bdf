package org.winnow.nodes.events.separation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import org.winnow.core.events.Density;
import org.winnow.core.events.Separation.Series;
import org.winnow.io.table.Column;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.events.bins.Passes;

/** The warnings that a noise model or a density does not belong to the events. */
final class ModelChecks {
  /** The Poisson deviance of three standard errors. */
  private static final double BEYOND_CHANCE = 9;

  private ModelChecks() {}

  static void warnOfTotal(Run run, double events, double expected) {
    if (fallsShort(events, expected, 1)) {
      run.warn(
          "The model expects more noise than there are events: %.1f against %.0f, which counting"
              + " statistics do not explain. Check its live time.",
          expected, events);
    }
  }

  /** Names the series that fall short; failing those, all may do so together. */
  static void warnOfSeries(Run run, List<Series> all) {
    List<Series> lacking =
        all.stream().filter(one -> fallsShort(one.events(), one.expected(), all.size())).toList();
    if (lacking.isEmpty() || all.size() == 1) {
      warnOfTotal(run, events(all), expected(all));
    } else {
      run.warn(
          "The model expects more noise than there are events in %d of %d series: %.1f against"
              + " %.0f, which counting statistics do not explain. They have the lowest"
              + " 'significance' in the summary; check their model and its live time.",
          lacking.size(), all.size(), expected(lacking), events(lacking));
    }
  }

  static void warnOfOtherEvents(Run run, double counted) {
    Optional<Column> measured = SeparateNode.findValueColumn(run, SeparateNode.DENSITY, "measured");
    if (measured.isEmpty()) {
      return;
    }
    DoubleAdder total = new DoubleAdder();
    Passes.over(
        run.table(SeparateNode.DENSITY),
        List.of(measured.get()),
        run.monitor().silent(1),
        (batch, firstRow) -> total.add(Density.total(batch.get(0).numbers())));
    double estimated = total.sum();
    if (estimated != counted) {
      run.warn(
          "The density was estimated from %.0f events, but %.0f fall in its bins here. Give both"
              + " nodes the same events, and the same bin, group and count columns.",
          estimated, counted);
    }
  }

  /**
   * Half of all series without signal have fewer events than expected. The limit grows with their
   * number, so that by Chernoff's bound a true model fails in about one run of a hundred at most.
   */
  private static boolean fallsShort(double events, double expected, int series) {
    double deviance =
        2 * (expected - events + (events > 0 ? events * Math.log(events / expected) : 0));
    return events < expected && deviance > BEYOND_CHANCE + 2 * Math.log(series);
  }

  private static double events(List<Series> series) {
    return series.stream().mapToDouble(Series::events).sum();
  }

  private static double expected(List<Series> series) {
    return series.stream().mapToDouble(Series::expected).sum();
  }
}
