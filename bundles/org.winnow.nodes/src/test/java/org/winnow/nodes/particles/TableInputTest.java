package org.winnow.nodes.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.winnow.io.hdf.HdfSource;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

/** The fixtures' traces and sticks, given as tables of each shape. */
class TableInputTest {
  private static final int SAMPLES = 200;
  private static final int BINS = 72;
  private static final int MZ = 6;
  private static double[] light;
  private static double[] sticks;

  @BeforeAll
  static void read() {
    try (HdfSource file = HdfSource.open(Fixtures.path(Fixtures.PLAIN))) {
      light = file.numbers("LSChop");
      sticks = file.numbers("sp_Stick");
    }
  }

  private static LocalRun call(Table traces, Table cells, int... particles) {
    LocalRun call = Fixtures.published(Tables.of("particle", particles)).input(traces).input(cells);
    Map.of("data-delay", 200, "pulser-period", 50, "co-adds", 2, "mz-start", 26, "sample-rate", 50)
        .forEach(call::set);
    Map.of("ltof-distance", 0.265, "ptof-distance", 0.395, "vl", 20, "vg", 600, "dx", 10, "b", 0.55)
        .forEach(call::set);
    return call;
  }

  private static void assertRight(Table traces, Table cells) {
    Fixtures.assertMatchesNumPy(call(traces, cells, 0, 1, 2, 3, 4).run().table("particles"));
  }

  private static int[] counted(int length, int step, int period) {
    return IntStream.range(0, length).map(i -> i / step % period).toArray();
  }

  private static Table longTraces(double[] values) {
    return Tables.of(
        "particle",
        counted(values.length, SAMPLES, 5),
        "sample",
        counted(values.length, 1, SAMPLES),
        "volts",
        values);
  }

  private static Table longSticks(double[] values) {
    int n = values.length;
    return Tables.of(
        "particle",
        counted(n, BINS * MZ, 5),
        "bin",
        counted(n, MZ, BINS),
        "mz",
        Arrays.stream(counted(n, 1, MZ)).map(i -> 26 + i).toArray(),
        "signal",
        values);
  }

  private static double[][] rows(double[] values, int width) {
    return IntStream.range(0, values.length / width)
        .mapToObj(i -> Arrays.copyOfRange(values, i * width, (i + 1) * width))
        .toArray(double[][]::new);
  }

  private static Table wide(double[] values, int width, int rowsPerParticle) {
    double[][] rows = rows(values, width);
    List<Object> parts =
        new ArrayList<>(List.of("particle", counted(rows.length, rowsPerParticle, 5)));
    IntStream.range(0, width)
        .forEach(
            c ->
                parts.addAll(
                    List.of("v" + c, Arrays.stream(rows).mapToDouble(row -> row[c]).toArray())));
    return Tables.of(parts.toArray());
  }

  @Test
  void longWideAndListTablesGiveWhatTheFilesGive() {
    assertRight(longTraces(light), longSticks(sticks));
    assertRight(wide(light, SAMPLES, 1), wide(sticks, MZ, BINS));
    assertRight(
        Tables.of("trace", rows(light, SAMPLES)),
        Tables.of("particle", counted(5 * BINS, BINS, 5), "sticks", rows(sticks, MZ)));
  }

  @Test
  void longTablesMayComeInAnyOrderAndSticksWithoutTheirZeros() {
    int[] backwards =
        IntStream.range(0, sticks.length)
            .map(i -> sticks.length - 1 - i)
            .filter(i -> sticks[i] != 0)
            .toArray();
    int[] samples = IntStream.range(0, light.length).map(i -> i * 7 % light.length).toArray();
    assertRight(
        Tables.pick(longTraces(light), samples), Tables.pick(longSticks(sticks), backwards));
  }

  @Test
  void particlesThatAreAbsentOrShortAreMarkedAndFailNothing() {
    Results results =
        call(
                Tables.head(longTraces(light), SAMPLES + 60),
                Tables.head(longSticks(sticks), (BINS + 10) * MZ),
                9,
                1,
                0)
            .run();
    for (String status : List.of("ls_status", "ms_status")) {
      assertThat(Tables.values(results.table("particles"), status))
          .containsExactly("not in the table", "too short for its baseline", "ok");
    }
    assertThat(results.warnings())
        .singleElement()
        .asString()
        .contains("1 (trace: too short for its baseline)");
  }

  @Test
  void missingValuesAreCountedInOneWarning() {
    double[] volts = light.clone();
    double[] cells = sticks.clone();
    volts[190] = Double.NaN;
    cells[60 * MZ] = Double.POSITIVE_INFINITY;
    Results results = call(longTraces(volts), longSticks(cells), 0).run();
    assertThat(results.warnings())
        .singleElement()
        .asString()
        .startsWith("Left out 2 missing or infinite");
    assertThat(results.table("particles").numbers("dva_nm")[0]).isCloseTo(309.79, within(0.01));
    assertThat(results.table("particles").numbers("ms_aerosol_hz")[0]).isFinite().isPositive();
  }

  @Test
  void whatIsLackingIsNamedOnConfigure() {
    assertThatThrownBy(
            call(longTraces(light), longSticks(sticks), 0).set("sample-rate", "")::configure)
        .hasMessageContainingAll("sample_rate_khz", "--sample-rate");
    assertThatThrownBy(Fixtures.analyzer(Tables.of("particle", new int[1]))::configure)
        .hasMessageContainingAll("'file'", "traces");
  }

  @Test
  void sticksPastTheLimitAreRefused() {
    Table sparse =
        Tables.of(
            "particle",
            new int[2],
            "bin",
            new int[] {0, 3_000_000},
            "mz",
            new int[] {1, 2},
            "signal",
            new double[2]);
    assertThatThrownBy(call(longTraces(light), sparse, 0)::run)
        .hasMessageContaining("limit of 4,000,000");
  }
}
