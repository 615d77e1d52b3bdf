package org.winnow.nodes.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.spectra.RunningSum;
import org.winnow.nodes.spectra.Spectra;
import org.winnow.nodes.spectra.Spectrum;
import org.winnow.nodes.testing.Tables;

/** A node on spectra with its demonstration's first spectrum, named "a", and the default result. */
final class SpectrumSample {
  private static final int MAX_POINTS = 8192;

  private final Node node;
  private final double[] x;
  private final double[] y;
  private final Results reference;

  private SpectrumSample(Sample sample) {
    List<Spectrum> seen = new ArrayList<>();
    LocalRun probe = LocalRun.of(RunningSum.declare(Spectra.MAX_POINTS, seen::add));
    for (String key : List.of("x", "y", "group")) {
      probe.set(key, sample.step().settings().getOrDefault(key, ""));
    }
    probe.input(sample.input("data")).threads(1).run();
    int size = Math.min(seen.get(0).size(), MAX_POINTS);
    node = sample.node();
    x = Arrays.copyOf(seen.get(0).x(), size);
    y = Arrays.copyOf(seen.get(0).y(), size);
    reference = run(single(x, y));
  }

  static List<SpectrumSample> all() {
    return Sample.all().stream()
        .filter(sample -> sample.node().inputs().contains(Spectra.INPUT))
        .map(SpectrumSample::new)
        .toList();
  }

  double[] x() {
    return x;
  }

  double[] y() {
    return y;
  }

  Results reference() {
    return reference;
  }

  Results run(Table table) {
    return LocalRun.of(node).input(table).run();
  }

  Table single(double[] xs, double[] ys) {
    String[] group = new String[xs.length];
    Arrays.fill(group, "a");
    return Tables.of("group", group, "x", xs, "y", ys);
  }

  /** Two spectra on this axis, of which the second is "a". */
  Table batch(double[] other, double[] a) {
    int[] rows = IntStream.range(0, 2 * x.length).toArray();
    return Tables.of(
        "group", Arrays.stream(rows).mapToObj(r -> r < x.length ? "b" : "a").toArray(String[]::new),
        "x", Arrays.stream(rows).mapToDouble(r -> x[r % x.length]).toArray(),
        "y",
            Arrays.stream(rows)
                .mapToDouble(r -> r < x.length ? other[r] : a[r - x.length])
                .toArray());
  }

  /** The names of the per-point results. */
  List<String> curves() {
    return LocalRun.of(node).input(single(x, y)).configure().stream()
        .filter(layout -> layout.output().source().isPresent())
        .flatMap(layout -> layout.own().stream().map(Column::name))
        .toList();
  }

  Cells curve(String name) {
    return reference.table("data").cells(name);
  }

  /** The rows with this key equal the reference's, on every port that is a new table. */
  void assertSameRecords(Results results, String keyColumn, String key) {
    for (var output : node.outputs()) {
      if (output.source().isEmpty()) {
        Table table = results.table(output.name());
        Cells keys = table.cells(keyColumn);
        int[] rows =
            IntStream.range(0, keys.size()).filter(row -> key.equals(keys.text(row))).toArray();
        Table expected = reference.table(output.name());
        for (String name : expected.schema().names().subList(1, expected.schema().size())) {
          assertThat(table.cells(name).pick(rows)).as(name).isEqualTo(expected.cells(name));
        }
      }
    }
  }

  @Override
  public String toString() {
    return node.command();
  }
}
