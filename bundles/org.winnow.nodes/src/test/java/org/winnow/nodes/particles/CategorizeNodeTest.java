package org.winnow.nodes.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.particles.categorize.CategorizeNode;
import org.winnow.nodes.particles.summary.SummaryNode;
import org.winnow.nodes.testing.Tables;

class CategorizeNodeTest {
  /** Prompt but for their times; no file is named, so none can be read. */
  private static Table particles(double... times) {
    Function<Double, double[]> all = value -> Arrays.stream(times).map(time -> value).toArray();
    return Tables.of(
        "ls_max_time_s",
        times,
        "ls_snr",
        all.apply(20.0),
        "ls_levels_a",
        all.apply(1.0),
        "ms_aerosol_hz",
        all.apply(150.0),
        "ls_arrival_s",
        all.apply(4.0),
        "ms_max_time_s",
        all.apply(4.5),
        "day",
        IntStream.range(0, times.length).map(i -> i / 4).toArray());
  }

  private static LocalRun call(Table table) {
    return LocalRun.of(CategorizeNode.NODE).input(table);
  }

  private static List<Object> categories(LocalRun call) {
    return Tables.values(call.run().table("particles"), "category");
  }

  @Test
  void eachThresholdMovesItsOwnBorder() {
    Table one = particles(3);
    Table result = call(one).run().table("particles");
    assertThat(List.of("category", "reason", "arrival_ratio", "arrival_difference_s"))
        .extracting(name -> result.cells(name).get(0))
        .containsExactly("prompt", "ions when expected", 1.125, 0.5);
    assertThat(categories(call(one).set("min-snr", 21))).containsExactly("rotten");
    assertThat(categories(call(one).set("min-signal", 151))).containsExactly("null");
    assertThat(categories(call(one).set("ratio-tolerance", 0.1))).containsExactly("delayed");
  }

  @Test
  void robustLimitsForEachGroupFindWhatOthersMiss() {
    Table table = particles(1, 1.1, 1.2, 5, 5, 5.1, 5.2, 5.3);
    assertThat(categories(call(table))).containsOnly("prompt");
    LocalRun grouped = call(table).set("timing", "robust").set("group", "day");
    assertThat(categories(grouped).indexOf("rotten")).isEqualTo(3);
    assertThat(categories(grouped)).containsOnlyOnce("rotten");
    assertThat(grouped.run().table("limits").numbers("center_s"))
        .containsExactly(new double[] {1.15, 5.15}, within(1e-12));
  }

  @Test
  void missingValuesLeaveTheCategoryMissingAndTheLimitsAlone() {
    Results results = call(particles(2, Double.NaN, 4, Double.POSITIVE_INFINITY)).run();
    assertThat(Tables.values(results.table("particles"), "category"))
        .containsExactly("prompt", null, "prompt", null);
    assertThat(results.table("limits").numbers("center_s")).containsExactly(3);
    assertThat(results.warnings()).singleElement().asString().startsWith("2 of 4");
  }

  @Test
  void itStreamsOnlyWithoutLimits() {
    LocalRun call = call(Tables.streamed(particles(1, 2, 3)));
    assertThat(call.canStream()).isFalse();
    assertThat(call.set("timing", "none").canStream()).isTrue();
    assertThat(call.run().warnings()).isEmpty();
  }

  @Test
  void anAbsentColumnIsNamedOnConfigure() {
    assertThatThrownBy(call(Tables.of("ls_max_time_s", new double[1]))::configure)
        .hasMessageContainingAll("'ls_snr'", "LS Analyzer");
  }

  @Test
  void theNullCategorySurvivesCsv(@TempDir Path folder) throws IOException {
    Table nulls = call(particles(1, 2)).set("min-signal", 1000).run().table("particles");
    Table saved = Fixtures.csv(Fixtures.save(nulls, folder.resolve("particles.csv")));
    assertThat(
            LocalRun.of(SummaryNode.NODE).input(saved).run().table("summary").numbers("null_count"))
        .containsExactly(2);
  }

  @Test
  void theSummaryUsesTheNewestCategories() {
    Table twice =
        call(call(particles(3)).run().table("particles"))
            .set("min-snr", 21)
            .run()
            .table("particles");
    assertThat(
            LocalRun.of(SummaryNode.NODE)
                .input(twice)
                .run()
                .table("summary")
                .numbers("rotten_count"))
        .containsExactly(1);
  }
}
