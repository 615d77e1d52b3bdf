package org.winnow.nodes.spectra;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

class SpectrumNodeTest {
  private static double[] of(double... values) {
    return values;
  }

  private static String[] groups(String letters) {
    return letters.split("");
  }

  private static LocalRun sum(Object... columns) {
    return LocalRun.of(RunningSum.NODE).input(Tables.of(columns)).threads(3);
  }

  private static void assertSums(Results results, String column, double... expected) {
    assertThat(results.table("data").cells(column)).isEqualTo(Cells.of(expected));
  }

  @Test
  void interleavedGroupsComeBackInTheTablesOrder() {
    Results results = sum("group", groups("abbacc"), "y", of(1, 10, 20, 2, 5, 6)).run();
    assertSums(results, "sum", 1, 10, 30, 3, 5, 11);
    assertThat(Tables.values(results.table("summary"), "group")).containsExactly("a", "b", "c");
    assertThat(results.table("summary").numbers("total")).containsExactly(3, 30, 11);
  }

  @Test
  void aMeasuredColumnNamedLikeAGroupDoesNotHideTheRealOne() {
    LocalRun call = sum("file", groups("aabb"), "x", of(0, 1, 0, 1), "spectrum", of(1, 2, 5, 6));
    assertSums(call.run(), "sum", 1, 3, 5, 11);
  }

  @Test
  void wideAndGroupedAtOnce() {
    Results results =
        sum("group", groups("aab"), "p", of(1, 2, 3), "q", of(10, 20, 30)).set("y", "p, Q").run();
    assertSums(results, "p_sum", 1, 3, 3);
    assertSums(results, "q_sum", 10, 30, 30);
    assertThat(Tables.values(results.table("summary"), "column"))
        .containsExactly("p", "p", "q", "q");
  }

  @Test
  void aMissingListIsMarkedAndTheOthersFinish() {
    Results results = sum("y", new double[][] {{1, 2}, null, {4, NaN, 5}}).run();
    assertThat(results.table("data").cells("sum"))
        .isEqualTo(Cells.of(new double[][] {{1, 3}, null, {4, NaN, 9}}));
    assertThat(Tables.values(results.table("summary"), "row"))
        .containsExactly("Row0", "Row1", "Row2");
    assertThat(results.warnings().get(0)).contains("Row1", "no usable point");
  }

  @Test
  void theAnalysisSeesAscendingFinitePointsAndTheirGaps() {
    List<Spectrum> seen = new ArrayList<>();
    Table table = Tables.of("x", of(9, 8, NaN, 6, 5), "y", of(1, 2, 3, 1 / 0.0, 5));
    Results results = LocalRun.of(RunningSum.declare(8, seen::add)).input(table).run();
    Spectrum spectrum = seen.get(0);
    assertThat(spectrum.x()).containsExactly(5, 8, 9);
    assertThat(IntStream.range(0, 3).map(spectrum::sample)).containsExactly(0, 3, 4);
    assertThat(spectrum.xAt(0.5)).isEqualTo(6.5);
    assertThat(spectrum.indexAt(10)).isEqualTo(3);
    assertSums(results, "sum", 8, 7, NaN, NaN, 5);
    assertThat(results.warnings()).singleElement().asString().contains("Left out 2");
  }

  @Test
  void aShuffledAxisIsSorted() {
    assertSums(sum("x", of(2, 0, 1), "y", of(4, 1, 2)).run(), "sum", 7, 1, 3);
  }

  @Test
  void stackedSpectraWithoutAGroupAreRefused() {
    assertThatThrownBy(sum("x", of(0, 1, 0, 1), "y", of(1, 2, 3, 4))::run)
        .hasMessageContainingAll("repeats", "--group");
  }

  @Test
  void aFirstColumnOfDataIsNotTakenForAnAxis() {
    LocalRun call = sum("p", of(3, 1, 2), "q", of(1, 1, 1));
    assertThatThrownBy(call::run).hasMessageContainingAll("'p'", "'none'");
    assertSums(call.set("x", "none").run(), "p_sum", 3, 4, 6);
  }

  @ParameterizedTest
  @CsvSource({
    "tof_bin mz counts, tof_bin, counts",
    "sample signal truth, sample, signal",
    "Intensity(a.u.) m/z, m/z, Intensity(a.u.)",
    "t_us p0 p1, t_us, p0 p1",
    "ppm y sum residual, ppm, sum",
    "signal truth, sample, signal",
    "voltage, sample, voltage"
  })
  void columnsAreGuessed(String names, String x, String ys) {
    List<Object> columns = new ArrayList<>();
    List.of(names.split(" ")).forEach(name -> columns.addAll(List.of(name, of(1, 2))));
    List<Spectrum> seen = new ArrayList<>();
    LocalRun.of(RunningSum.declare(8, seen::add))
        .input(Tables.of(columns.toArray()))
        .threads(1)
        .run();
    assertThat(seen).extracting(Spectrum::valueName).containsExactly(ys.split(" "));
    assertThat(seen).extracting(Spectrum::axisName).containsOnly(x);
  }

  @Test
  void aTakenNameIsNotOverwritten() {
    Results results = sum("y", of(1, 2), "sum", of(7, 7)).set("y", "y").run();
    assertSums(results, "sum", 7, 7);
    assertSums(results, "sum (#1)", 1, 3);
  }

  @Test
  void oneFailureIsMarkedButAllFailingIsAnError() {
    Results results = sum("group", groups("ab"), "y", of(-99, 1)).run();
    assertSums(results, "sum", NaN, 1);
    assertThat(Tables.values(results.table("summary"), "status"))
        .containsExactly("No -99, please.", "ok");
    assertThatThrownBy(sum("group", groups("ab"), "y", of(-99, -99))::run)
        .hasMessage("Spectrum 'a' and 1 more of 2: No -99, please.");
  }

  @Test
  void likeWarningsAreCountedAsOne() {
    assertThat(sum("group", groups("abc"), "y", of(1, 60, 70.5)).run().warnings())
        .containsExactly("Spectrum 'b' and 1 more of 3: Starts at 60.0.");
  }

  @Test
  void theLimitIsNamedBeforeAnyAnalysis() {
    List<Spectrum> seen = new ArrayList<>();
    Table table = Tables.of("group", groups("abbb"), "y", of(1, 2, 3, 4));
    assertThatThrownBy(LocalRun.of(RunningSum.declare(2, seen::add)).input(table)::run)
        .hasMessageContaining("limit of 2");
    assertThat(seen).isEmpty();
  }

  @Test
  void aStreamNeedsItsGroupsTogether() {
    Table table = Tables.of("group", groups("aba"), "y", of(1, 2, 3));
    assertThatThrownBy(LocalRun.of(RunningSum.NODE).input(Tables.streamed(table))::run)
        .hasMessageContainingAll("'a'", "Sort the table");
  }

  @Test
  void spectraAreAnalysedWhileTheTableIsStillBeingRead() {
    int size = 1 << 18;
    long[] group = IntStream.range(0, 12 * size).mapToLong(row -> row / size).toArray();
    var counted = new CountingTable(Tables.of("group", group, "y", new double[group.length]));
    List<Long> ahead = Collections.synchronizedList(new ArrayList<>());
    var node =
        RunningSum.declare(
            size, s -> ahead.add(counted.rowsOfLatestPass() / size - Long.parseLong(s.name())));
    LocalRun.of(node).input(counted).threads(2).run();
    assertThat(ahead).hasSize(12).allMatch(spectra -> spectra <= 4);
  }
}
