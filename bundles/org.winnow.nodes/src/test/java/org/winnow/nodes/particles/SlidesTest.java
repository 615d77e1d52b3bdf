package org.winnow.nodes.particles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.particles.analyze.AnalyzeNode;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.testing.Tables;

/** Files that h5py wrote, against NumPy's reading of the slides. */
class SlidesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "contiguous-float32.hdf", "contiguous-int16-big-endian.hdf", "chunked-uint8.hdf",
            "gzip-float64.hdf",
        "shuffled-gzip-float32.hdf", "lzf-int64.hdf", "checksummed-float16.hdf", "grown-sparse.hdf"
      })
  void everyWayOfStoringGivesEveryQuantity(String name) {
    Results results =
        Fixtures.published(Fixtures.index(Fixtures.path(name))).set("mz-details", true).run();
    Fixtures.assertMatchesNumPy(results.table("particles"));
    Table expected = Fixtures.csv(Fixtures.path("expected-spectra.csv"));
    for (String column : expected.schema().names()) {
      if (!column.equals("signal_if_above_hz")) {
        Fixtures.assertClose(
            column, results.table("spectra").numbers(column), expected.numbers(column));
      }
    }
  }

  @Test
  void byDefaultTheSpectraListWhatLiesAboveItsLevel() {
    Table spectra =
        Fixtures.analyzer(Fixtures.index(Fixtures.path(Fixtures.PLAIN))).run().table("spectra");
    double[] all =
        Fixtures.csv(Fixtures.path("expected-spectra.csv")).numbers("signal_if_above_hz");
    Fixtures.assertClose(
        "signal", spectra.numbers("signal_hz"), Arrays.stream(all).filter(v -> v != 0).toArray());
  }

  @Test
  void aForeignLayoutCanBeDescribed() {
    LocalRun indexer = Fixtures.indexer(Fixtures.path("foreign.h5"));
    String settings =
        "light-dataset=/raw/scatter light-axes=sample-particle sticks-dataset=raw/ions sticks-axes=mz-particle-bin"
            + " time=clock epoch=igor data-delay=daq/ParVal[1] pulser-period=daq/ParVal[2] co-adds=daq/coadds"
            + " mz-start=daq/first_mz sample-rate=daq@rate ltof-distance=0.265 ptof-distance=3.95e-1"
            + " vl=daq/lens[0] vg=daq/lens[1] dx=daq/lens[2] b=daq/lens[3] diagnostics=flow";
    Arrays.stream(settings.split(" "))
        .map(pair -> pair.split("="))
        .forEach(pair -> indexer.set(pair[0], pair[1]));
    Table index = indexer.run().table("index");
    assertThat(index.cells("time_utc").text(1)).isEqualTo("2010-10-15T12:00:07.500Z");
    assertThat(index.numbers("flow")).containsExactly(1.4, 1.5, 1.6, 1.7, 1.8);
    Fixtures.assertMatchesNumPy(Fixtures.published(index).run().table("particles"));
  }

  @Test
  void eitherHalfRunsAloneAndTheyChain() {
    Table index = Fixtures.index(Fixtures.path(Fixtures.PLAIN));
    Results light = Fixtures.published(index).set("halves", "light").run();
    assertThat(light.table("particles").schema().names())
        .contains("dva_nm")
        .noneMatch(name -> name.startsWith("ms_"));
    assertThat(light.table("spectra").rowCount()).isZero();
    Fixtures.assertMatchesNumPy(
        Fixtures.published(light.table("particles"))
            .set("halves", "mass")
            .run()
            .table("particles"));
  }

  @Test
  void zeroedProfilesHoldTheMaximaAtTheirTimes() {
    Table index = Tables.head(Fixtures.index(Fixtures.path(Fixtures.PLAIN)), 1);
    Table expected = Fixtures.csv(Fixtures.path("expected-particles.csv"));
    Table profiles = Fixtures.published(index).set("profiles", "all").run().table("profiles");
    assertThat(profiles.rowCount()).isEqualTo(200 + 72 + 6 * 72);
    int[] rows = {
      (int) expected.numbers("ls_max_point")[0], 200 + (int) expected.numbers("ms_max_bin")[0]
    };
    Table peaks = Tables.pick(profiles, rows);
    assertThat(Tables.values(peaks, "profile")).containsExactly("light", "sum");
    Fixtures.assertClose(
        "value",
        peaks.numbers("value"),
        new double[] {expected.numbers("ls_max_v")[0], expected.numbers("ms_max_hz")[0]});
    Fixtures.assertClose(
        "time",
        peaks.numbers("flight_time_s"),
        new double[] {expected.numbers("ls_max_time_s")[0], expected.numbers("ms_max_time_s")[0]});
    assertThat(
            Fixtures.published(index).set("profiles", "summed").run().table("profiles").rowCount())
        .isEqualTo(272);
  }

  @Test
  void theViewHasFourPlotsForEachChosenParticle() {
    Table index = Fixtures.index(Fixtures.path(Fixtures.PLAIN));
    List<Page> pages =
        LocalRun.of(AnalyzeNode.NODE).input(index).set("view", "1, 3-4").run().figure().pages();
    assertThat(pages)
        .extracting(page -> page.title().split(",")[0])
        .containsExactly("particle 1", "particle 3", "particle 4");
    assertThat(pages).allMatch(page -> page.panels().size() == 4);
  }
}
