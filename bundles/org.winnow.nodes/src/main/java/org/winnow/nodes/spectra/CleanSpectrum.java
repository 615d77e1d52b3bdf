package org.winnow.nodes.spectra;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;

/** A raw spectrum sorted and rid of unusable points, with the way back to the table's order. */
final class CleanSpectrum {
  private final Spectrum spectrum;
  private final int rawSize;

  /** The raw index of each point, or null if nothing was moved or dropped. */
  private final int @Nullable [] origins;

  CleanSpectrum(RawSpectrum raw, Shape shape) {
    double[] x = raw.x();
    double[] y = raw.y();
    Column axis = shape.x();
    String axisName = axis == null ? "sample" : axis.name();
    if (x != null && x.length != y.length) {
      throw BadInputException.of(
          "The lists differ in length: '%s' has %d values and '%s' has %d. Give one x for each y.",
          axisName, x.length, raw.column().name(), y.length);
    }
    rawSize = y.length;
    int[] samples = null;
    if (isTidy(x, y)) {
      origins = null;
    } else {
      int[] order = x == null ? IntStream.range(0, y.length).toArray() : order(x, axisName, shape);
      samples = IntStream.range(0, order.length).filter(i -> raw.isUsable(order[i])).toArray();
      origins = Arrays.stream(samples).map(i -> order[i]).toArray();
      x = x == null ? null : Cells.of(x).pick(origins).numbers();
      y = Cells.of(y).pick(origins).numbers();
    }
    if (y.length == 0) {
      throw BadInputException.of(
          "Column '%s' has no usable point: every value or its x is missing or infinite. Choose"
              + " other columns, or filter the spectrum out.",
          raw.column().name());
    }
    spectrum = new Spectrum(raw.name(), axisName, raw.column().name(), x, y, samples);
  }

  Spectrum spectrum() {
    return spectrum;
  }

  /** Per-point results in the table's order, missing where a point was left out. */
  Cells restore(Cells results) {
    if (results.size() != spectrum.size()) {
      throw new IllegalStateException(results.size() + " results for " + spectrum.size());
    }
    if (origins == null) {
      return results;
    }
    int[] points = new int[rawSize];
    Arrays.fill(points, -1);
    for (int point = 0; point < origins.length; point++) {
      points[origins[point]] = point;
    }
    return results.pick(points);
  }

  private static boolean isTidy(double @Nullable [] x, double[] y) {
    for (double value : y) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    if (x == null || x.length == 0) {
      return true;
    }
    for (int i = 1; i < x.length; i++) {
      if (!(x[i - 1] < x[i])) {
        return false;
      }
    }
    return Double.isFinite(x[0]) && Double.isFinite(x[x.length - 1]);
  }

  /** Raw indices by ascending x. An axis that already has a direction keeps its gaps in place. */
  private static int[] order(double[] x, String name, Shape shape) {
    boolean rises = false;
    boolean falls = false;
    double previous = Double.NaN;
    for (double value : x) {
      if (Double.isFinite(value)) {
        rises |= value > previous;
        falls |= value < previous;
        previous = value;
      }
    }
    if (rises && falls) {
      return sort(x, name, shape);
    }
    if (!rises && !falls && Arrays.stream(x).filter(Double::isFinite).count() > 1) {
      throw BadInputException.of(
          "Column '%s' has the same value throughout, so it is no axis. Set %s to another column,"
              + " or to 'none'.",
          name, Spectra.X.mention());
    }
    boolean reversed = falls;
    return IntStream.range(0, x.length).map(i -> reversed ? x.length - 1 - i : i).toArray();
  }

  private static int[] sort(double[] x, String name, Shape shape) {
    String groupHint = "If the table holds several spectra, set " + Spectra.GROUP.mention() + ".";
    if (shape.doubtfulAxis()) {
      throw BadInputException.of(
          "The first column, '%s', neither ascends nor descends, so it may be no axis. Set %s to"
              + " a column, or to 'none'. %s",
          name, Spectra.X.mention(), groupHint);
    }
    int[] order =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int i = 1; i < order.length; i++) {
      if (Double.isFinite(x[order[i]]) && x[order[i]] == x[order[i - 1]]) {
        throw BadInputException.of(
            "Column '%s' is out of order and repeats the value %s. %s",
            name, x[order[i]], groupHint);
      }
    }
    return order;
  }
}
