package org.winnow.nodes.peaks;

import java.util.stream.IntStream;
import org.winnow.io.table.Table;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

/** The example spectrum and its default fit, made once. */
final class Cosima {
  static final Results EXAMPLE =
      LocalRun.of(Catalog.node("example-data")).set("instrument", "cosima").withoutPlot().run();
  static final Table DATA = EXAMPLE.table("data");
  static final Table TRUTH = EXAMPLE.table("truth");
  static final Results FIT = fit(DATA).run();

  private Cosima() {}

  /** With the example's flow variables. */
  static LocalRun fit(Table data) {
    return LocalRun.of(FitPeaksNode.NODE).input("data", data).variables(EXAMPLE.variables());
  }

  /** The bins of masses 22 to 26.5. */
  static Table magnesium() {
    return Tables.pick(DATA, IntStream.range(6500, 7240).toArray());
  }
}
