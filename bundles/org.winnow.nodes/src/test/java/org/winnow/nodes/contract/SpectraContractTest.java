package org.winnow.nodes.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.spectra.Spectra;
import org.winnow.nodes.testing.Tables;

/** What every node on spectra promises. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.winnow.nodes.contract.SpectrumSample#all")
record SpectraContractTest(SpectrumSample sample) {
  @Test
  void wideShapeGivesTheSameAnswer() {
    Results wide = sample.run(Tables.of("x", sample.x(), "a", sample.y(), "b", sample.y()));
    sample.assertSameRecords(wide, "column", "a");
    for (String curve : sample.curves()) {
      assertThat(wide.table("data").cells("a_" + curve)).isEqualTo(sample.curve(curve));
    }
  }

  @Test
  void listShapeGivesTheSameAnswer() {
    Results lists =
        sample.run(
            Tables.of(
                "group", new String[] {"a"},
                "x", new double[][] {sample.x()},
                "y", new double[][] {sample.y()}));
    sample.assertSameRecords(lists, "group", "a");
    for (String curve : sample.curves()) {
      assertThat(Cells.of(lists.table("data").cells(curve).list(0)))
          .isEqualTo(Cells.of(sample.curve(curve).numbers()));
    }
  }

  @Test
  void neitherABadNeighbourNorStreamingChangesABit() {
    double[] nothing = new double[sample.x().length];
    Arrays.fill(nothing, Double.NaN);
    Table batch = sample.batch(nothing, sample.y());
    for (Table table : List.of(batch, Tables.streamed(batch))) {
      Results results = sample.run(table);
      sample.assertSameRecords(results, "group", "a");
      assertThat(Tables.values(results.table("summary"), "status").get(0)).isNotEqualTo("ok");
      assertThat(results.warnings()).anyMatch(warning -> warning.contains("No result"));
    }
  }

  @Test
  void missingValuesStayMissingAndDoNotSpread() {
    double[] y = sample.y().clone();
    int[] holes = {0, y.length / 3, y.length - 2};
    y[holes[0]] = Double.NaN;
    y[holes[1]] = Double.NEGATIVE_INFINITY;
    y[holes[2]] = Double.NaN;
    Results results = sample.run(sample.single(sample.x(), y));
    assertThat(results.warnings()).filteredOn(w -> w.contains("Left out 3 ")).hasSize(1);
    for (String curve : sample.curves()) {
      Cells cells = results.table("data").cells(curve);
      Cells clean = sample.curve(curve);
      assertThat(Arrays.stream(holes)).allMatch(cells::isMissing);
      assertThat(
              IntStream.range(0, y.length).filter(i -> cells.isMissing(i) && !clean.isMissing(i)))
          .isSubsetOf(Arrays.stream(holes).boxed().toList());
    }
  }

  @Test
  void aDescendingAxisGivesTheSameAnswer() {
    int last = sample.x().length - 1;
    int[] backwards = IntStream.rangeClosed(0, last).map(i -> last - i).toArray();
    Results results = sample.run(Tables.pick(sample.single(sample.x(), sample.y()), backwards));
    sample.assertSameRecords(results, "group", "a");
    for (String curve : sample.curves()) {
      assertThat(results.table("data").cells(curve).pick(backwards)).isEqualTo(sample.curve(curve));
    }
  }

  @Test
  void theUnitOfXDoesNotMatter() {
    for (double unit : new double[] {1e-12, 1e12}) {
      assertScaled(sample.run(sample.single(times(sample.x(), unit), sample.y())), unit);
    }
  }

  @Test
  void theUnitOfYDoesNotMatterUnlessItIsCounts() {
    try {
      for (double unit : new double[] {1e-12, 1e12}) {
        assertScaled(sample.run(sample.single(sample.x(), times(sample.y(), unit))), unit);
      }
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageContaining("raw counts");
    }
  }

  @Test
  void shortAndFlatSpectraGiveAResultOrAMessage() {
    for (int size : new int[] {1, 2, 3, 5, 9, 20, 64, 300}) {
      double[] x = IntStream.range(0, size).asDoubleStream().toArray();
      double[] flat = DoubleStream.generate(() -> 7).limit(size).toArray();
      for (double[] y : List.of(new double[size], flat, x, Arrays.copyOf(sample.y(), size))) {
        try {
          assertThat(sample.run(sample.single(x, y)).table("summary").rowCount()).isOne();
        } catch (BadInputException refusal) {
          assertThat(refusal.getMessage()).hasSizeGreaterThan(30).endsWith(".");
        }
      }
    }
  }

  @Test
  void pastTheLimitItRefusesWithoutReading() {
    Table huge =
        new Table() {
          @Override
          public Schema schema() {
            return Tables.of("y", new double[0]).schema();
          }

          @Override
          public long rowCount() {
            return Spectra.MAX_POINTS + 1L;
          }

          @Override
          public Cursor read(int... columns) {
            throw new AssertionError("The table was read");
          }
        };
    assertThatThrownBy(() -> sample.run(huge)).hasMessageContaining("limit of");
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  /** Every numeric column is the reference's times some power of the unit. */
  private void assertScaled(Results results, double unit) {
    results
        .tables()
        .forEach(
            (port, table) -> {
              Table reference = sample.reference().table(port);
              assertThat(table.rowCount()).as(port).isEqualTo(reference.rowCount());
              List<String> changed = new ArrayList<>();
              for (var column : table.schema().columns()) {
                String name = column.name();
                if (column.type().isNumeric()
                    && !scales(reference.numbers(name), table.numbers(name), unit)) {
                  changed.add(name);
                }
              }
              assertThat(changed).as("columns of '%s' in units of %s", port, unit).isEmpty();
            });
  }

  private static boolean scales(double[] before, double[] after, double unit) {
    double size = Arrays.stream(before).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    return IntStream.rangeClosed(-2, 2)
        .mapToDouble(power -> Math.pow(unit, power))
        .anyMatch(
            factor ->
                IntStream.range(0, before.length)
                    .allMatch(
                        i ->
                            Double.compare(before[i], after[i]) == 0
                                || Math.abs(after[i] / factor - before[i]) <= 1e-5 * size));
  }
}
