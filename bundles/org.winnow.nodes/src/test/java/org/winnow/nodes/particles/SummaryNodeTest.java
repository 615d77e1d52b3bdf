package org.winnow.nodes.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Cursor;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.particles.summary.SummaryNode;
import org.winnow.nodes.testing.Tables;

class SummaryNodeTest {
  private static final double NOON = 1287144000;
  private static final Table PARTICLES =
      Tables.of(
          "particle", new int[] {10, 11, 12, 13, 14, 15},
          "category", new String[] {"prompt", "prompt", "delayed", "null", "coincident", "rotten"},
          "time_s", new double[] {NOON, NOON + 59, NOON + 60, NOON + 61, NOON + 190, NOON + 191},
          "dva_nm", new double[] {100, 500, 200, 400, 900, 5},
          "ms_aerosol_hz", new double[] {300, 500, 200, 10, 700, 0},
          "mz_start", new int[] {10, 10, 10, 10, 10, 10},
          "mz_count", new int[] {50, 100, 50, 50, 50, 50});
  private static final Table SPECTRA =
      Tables.of(
          "particle", new int[] {11, 10, 11, 12, 14, 99},
          "mz", new double[] {43, 43, 64, 44, 43, 43},
          "signal_hz", new double[] {100, 300, 400, 200, 700, 1e6});

  private static LocalRun call(Table particles) {
    return LocalRun.of(SummaryNode.NODE)
        .input(particles)
        .input(SPECTRA)
        .set("interval", 60)
        .set("bins-per-decade", 2);
  }

  @Test
  void countsFractionsAndEfficiency() {
    Results results = call(PARTICLES).run();
    assertThat(results.warnings()).isEmpty();
    assertThat(results.table("summary").numbers("collection_efficiency")).containsExactly(0.75);
    assertThat(results.table("summary").numbers("prompt_efficiency")).containsExactly(0.5);
    assertThat(results.table("categories").numbers("particles")).containsExactly(2, 1, 0, 1, 1, 1);
    assertThat(results.table("categories").numbers("median_dva_nm")[0]).isEqualTo(300);
    Table byTime = results.table("by-time");
    assertThat(byTime.numbers("particles")).containsExactly(2, 2, 0, 2);
    assertThat(Tables.values(byTime, "null_fraction")).containsExactly(0.0, 0.5, null, 0.0);
    assertThat(byTime.cells("start_utc").text(3)).isEqualTo("2010-10-15T12:03:00.000Z");
    Table bySize = results.table("by-size");
    assertThat(bySize.numbers("dva_low_nm"))
        .containsExactly(new double[] {100, Math.sqrt(1e5)}, within(1e-9));
    assertThat(bySize.numbers("collection_efficiency")).containsExactly(1, 0.5);
    assertThat(bySize.numbers("dn_dlogdva")).containsExactly(4, 4);
    assertThat(bySize.numbers("dsignal_dlogdva_hz")).containsExactly(1000, 1000);
  }

  @Test
  void meansCountOnlyTheParticlesThatWereMeasuredAtAnMz() {
    Results results = call(PARTICLES).run();
    Table prompt = Tables.head(results.table("mean-spectra"), 3);
    assertThat(prompt.numbers("mz")).containsExactly(43, 44, 64);
    assertThat(prompt.numbers("mean_signal_hz")).containsExactly(200, 0, 400);
    assertThat(results.table("image").numbers("signal_hz"))
        .containsExactly(300, 200, 0, 100, 0, 400);
  }

  @Test
  void aTimeRangeHoldsForEveryOutput() {
    Results results =
        call(PARTICLES).set("from", "2010-10-15 14:00:30+02:00").set("to", "1287144061").run();
    assertThat(results.table("summary").numbers("particles")).containsExactly(2);
    assertThat(results.table("image").numbers("signal_hz")).containsExactly(0, 200, 0, 100, 0, 400);
    assertThat(call(PARTICLES).set("from", "2011-01-01").run().warnings())
        .singleElement()
        .asString()
        .startsWith("No particle");
    assertThatThrownBy(call(PARTICLES).set("from", "15.10.2010")::configure)
        .hasMessageContaining("2010-10-15 13:30");
  }

  @Test
  void missingValuesAreCountedInOneWarning() {
    Table holed = Tables.replace(PARTICLES, "time_s", Cells.missing(ColumnType.TEXT, 6));
    holed =
        Tables.replace(
            holed,
            "category",
            Cells.of(new String[] {null, "prompt", "early", "null", "null", "null"}));
    Results results = call(holed).run();
    assertThat(results.warnings())
        .singleElement()
        .asString()
        .contains("1 without a category", "5 without a time");
    assertThat(results.table("by-time").rowCount()).isZero();
    assertThat(results.table("summary").numbers("collection_efficiency")).containsExactly(0.4);
  }

  @Test
  void tooManyParticlesAreRefusedUnread() {
    Table huge =
        new Table() {
          @Override
          public Schema schema() {
            return PARTICLES.schema();
          }

          @Override
          public long rowCount() {
            return 10_000_001;
          }

          @Override
          public Cursor read(int... columns) {
            throw new AssertionError("The table was read");
          }
        };
    assertThatThrownBy(call(huge)::run).hasMessageContaining("limit is 10,000,000");
  }

  @Test
  void ambiguityAndExcessAreRefused() {
    assertThatThrownBy(call(Tables.pick(PARTICLES, 0, 0))::run)
        .hasMessageContaining("Two particles have the number 10");
    assertThatThrownBy(call(PARTICLES).set("interval", 0.001)::run)
        .hasMessageContaining("limit is 100,000");
  }
}
