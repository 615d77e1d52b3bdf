package org.winnow.nodes.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jhdf.HdfFile;
import io.jhdf.api.dataset.ChunkedDataset;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.core.BadInputException;
import org.winnow.io.particles.ParticleFiles;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.SharedData;
import org.winnow.nodes.testing.Tables;

class IndexNodeTest {
  @TempDir Path folder;

  @Test
  void listsEachParticleWithItsFileRunTimeAndSettings() throws IOException {
    Fixtures.place(Fixtures.PLAIN, folder, 41);
    Fixtures.place("grown-sparse.hdf", folder, 42);
    Fixtures.place(Fixtures.PLAIN, folder.resolve("later"), 43);
    Files.writeString(folder.resolve("._101015_00000041_lsSt.hdf"), "a twin");
    Results results = Fixtures.indexer(folder).run();
    Table two = Tables.pick(results.table("index"), 1, 9);
    assertThat(results.warnings()).isEmpty();
    assertThat(Tables.values(two, "run")).containsExactly(41L, 42L);
    assertThat(Tables.values(two, "event")).containsExactly(1L, 4L);
    assertThat(Tables.values(two, "time_s")).containsExactly(1287144007.5, null);
    assertThat(Tables.values(two, "ptof_bins")).containsOnly(72L);
    assertThat(two.numbers("sample_rate_khz")).containsOnly(50);
    Table deep = Fixtures.indexer(folder).set("subfolders", true).run().table("index");
    assertThat(deep.cells("file").text(14)).isEqualTo("later/101015_00000043_lsSt.hdf");
  }

  @Test
  void damagedFilesAreNamedAndTheRestGoOn() throws IOException {
    Path cut = Fixtures.place(Fixtures.PLAIN, folder, 1);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 12_000));
    Fixtures.place(Fixtures.PLAIN, folder, 2);
    Files.writeString(folder.resolve(ParticleFiles.name("101015", 3)), "not HDF5");
    Results results = Fixtures.indexer(folder).run();
    assertThat(Tables.values(results.table("index"), "run")).hasSize(5).containsOnly(2L);
    assertThat(results.warnings()).hasSize(2);
    assertThat(results.warnings().get(0)).contains("00000001_lsSt.hdf", "cut short");
    assertThat(results.warnings().get(1)).contains("00000003_lsSt.hdf", "not an HDF5 file");
    assertThat(Tables.values(results.table("files"), "particles")).containsExactly(null, 5L, null);
  }

  @Test
  void aSpoiltChunkEscapesTheIndexAndCostsTheAnalyzerOnlyItsParticle() throws IOException {
    Path file = Fixtures.place("grown-sparse.hdf", folder, 1);
    byte[] bytes = Files.readAllBytes(file);
    try (HdfFile hdf = HdfFile.fromBytes(bytes.clone())) {
      var chunk =
          ((ChunkedDataset) hdf.getDatasetByPath("sp_Stick"))
              .getRawChunkBuffer(new int[] {4, 0, 2});
      bytes[
              new String(bytes, StandardCharsets.ISO_8859_1)
                      .indexOf(StandardCharsets.ISO_8859_1.decode(chunk).toString())
                  + 20] ^=
          0x55;
    }
    Files.write(file, bytes);
    Results indexed = Fixtures.indexer(folder).run();
    assertThat(indexed.warnings()).isEmpty();
    Results results = Fixtures.analyzer(indexed.table("index")).run();
    assertThat(Tables.values(results.table("particles"), "ms_status"))
        .containsExactly("ok", "ok", "ok", "ok", "unreadable file");
    assertThat(Tables.values(results.table("particles"), "ls_status")).containsOnly("ok");
    assertThat(results.warnings().get(0)).contains("00000001_lsSt.hdf", "damaged");
  }

  @Test
  void anAbsentNameListsWhatTheFileHolds() {
    assertThatThrownBy(Fixtures.indexer(Fixtures.path("foreign.h5"))::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "'LSChop'", "raw/scatter [200 x 5]", "daq@lens [4]", "--light-dataset");
    assertThatThrownBy(Fixtures.indexer(Fixtures.path(Fixtures.PLAIN)).set("vg", "Gas")::run)
        .hasMessageContainingAll("'Gas'", "@Vg", "--vg");
    assertThatThrownBy(Fixtures.indexer(Fixtures.path(Fixtures.PLAIN)).set("time", "Clock")::run)
        .hasMessageContainingAll("'Clock'", "Time [5]");
  }

  @Test
  void anotherInstrumentsFileIsListed() {
    Path gold = SharedData.file("formats/tofwerk-gold.h5");
    assertThatThrownBy(Fixtures.indexer(gold)::run)
        .hasMessageContaining("FullSpectra/TofData [1 x 1 x 200 x 41984]");
  }

  @Test
  void mistakesInTheSettingsAreNamed() {
    Path plain = Fixtures.path(Fixtures.PLAIN);
    assertThatThrownBy(Fixtures.indexer(plain).set("sticks-axes", "bin-mz-particle")::run)
        .hasMessageContainingAll("sticks of 6", "--sticks-axes");
    assertThatThrownBy(Fixtures.indexer(plain).set("b", "0,55")::configure)
        .hasMessageContaining("point for decimals");
    assertThatThrownBy(Fixtures.indexer(folder)::run)
        .hasMessageContaining("no file named *_lsSt.hdf");
  }

  @Test
  void filesWithoutSticksNeedNoneOfTheirConstants() {
    Table index =
        Fixtures.indexer(Fixtures.path(Fixtures.PLAIN))
            .set("sticks-dataset", "none")
            .set("co-adds", "absent")
            .run()
            .table("index");
    Results results = Fixtures.published(index).set("halves", "light").run();
    assertThat(results.warnings()).isEmpty();
    assertThat(results.table("particles").numbers("dva_nm")[0]).isCloseTo(309.79, within(0.01));
  }

  @Test
  void aFilePastTheLimitIsRefused() {
    Path file = folder.resolve("many.h5");
    try (var hdf = HdfFile.write(file)) {
      hdf.putDataset("LSChop", new byte[1][1_000_001]);
    }
    assertThatThrownBy(
            Fixtures.indexer(file)
                    .set("light-axes", "sample-particle")
                    .set("sticks-dataset", "none")
                ::run)
        .hasMessageContaining("limit for one file is 1,000,000");
  }
}
