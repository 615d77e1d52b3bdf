package org.winnow.nodes.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Table;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.particles.analyze.AnalyzeNode;
import org.winnow.nodes.particles.categorize.CategorizeNode;
import org.winnow.nodes.particles.index.IndexNode;
import org.winnow.nodes.testing.Tables;

/** The nodes in a row, on Example Data. */
class ExampleChainTest {
  @TempDir static Path folder;
  private static Results example;
  private static Table index;
  private static Results analysed;

  private static LocalRun example(Path place, double size) {
    return LocalRun.of(Catalog.node("example-data"))
        .set("instrument", "light-scattering")
        .set("folder", place)
        .set("size", size)
        .withoutPlot();
  }

  private static LocalRun analyzer(Table table) {
    return LocalRun.of(AnalyzeNode.NODE).input(table).withoutPlot();
  }

  @BeforeAll
  static void run() {
    example = example(folder, 1).run();
    index = LocalRun.of(IndexNode.NODE).variables(example.variables()).run().table("index");
    analysed = analyzer(index).run();
  }

  @Test
  void theKnownCategoriesAreFound() {
    Table found =
        LocalRun.of(CategorizeNode.NODE)
            .input(analysed.table("particles"))
            .run()
            .table("particles");
    List<Object> truth = Tables.values(example.table("truth"), "truth_category");
    assertThat(Set.copyOf(truth)).hasSize(6);
    assertThat(Tables.values(found, "category")).isEqualTo(truth);
    assertThat(example.variables()).containsEntry("example_folder", folder.toString());
  }

  @Test
  void theOnlyWarningIsOfTheRottenParticlesThatWereGivenNoDip() {
    List<Object> statuses = Tables.values(analysed.table("particles"), "ls_status");
    List<Object> truth = Tables.values(example.table("truth"), "truth_category");
    assertThat(IntStream.range(0, truth.size()).filter(i -> !statuses.get(i).equals("ok")))
        .hasSize(9)
        .allMatch(i -> truth.get(i).equals("rotten"));
    assertThat(analysed.warnings())
        .singleElement()
        .asString()
        .contains("9 (trace: no chopper dip)");
  }

  @Test
  void aStreamGivesTheSameBits() {
    LocalRun call = analyzer(Tables.streamed(index));
    assertThat(call.canStream()).isTrue();
    Tables.assertSameBits(call.run().table("spectra"), analysed.table("spectra"));
  }

  @Test
  void chunksAndAnyOrderGiveTheSameBits() {
    for (int[] rows :
        List.of(IntStream.range(93, 217).toArray(), new int[] {399, 3, 250, 2, 3, 101})) {
      Tables.assertSameBits(
          analyzer(Tables.pick(index, rows)).run().table("particles"),
          Tables.pick(analysed.table("particles"), rows));
    }
  }

  @Test
  void aMissingConstantStaysWithItsParticle() {
    Table two =
        Tables.replace(
            Tables.head(index, 2), "sample_rate_khz", Cells.of(new double[] {Double.NaN, 200}));
    Results results = analyzer(two).run();
    assertThat(Tables.values(results.table("particles"), "dva_nm"))
        .containsExactly(null, analysed.table("particles").numbers("dva_nm")[1]);
    assertThat(results.warnings()).singleElement().asString().contains("for 1 of the particles");
  }

  @Test
  void baselinesThatCoverTheArrivalsAreReported() {
    assertThat(analyzer(index).set("baseline-bins", 60).run().warnings())
        .anyMatch(warning -> warning.contains("--baseline-bins"));
    assertThat(analysed.warnings()).noneMatch(warning -> warning.contains("--baseline-bins"));
  }

  @Test
  void exampleDataReplacesOnlyItsOwnFiles(@TempDir Path place) throws IOException {
    example(place, 0.26).run();
    Path foreign = Fixtures.place(Fixtures.PLAIN, place, 3);
    example(place, 0.01).run();
    assertThat(Tables.values(Fixtures.indexer(place).run().table("files"), "particles"))
        .containsExactly(4L, 5L);
    assertThatThrownBy(example(place, 1)::run).hasMessageContainingAll("00000003", "did not write");
    assertThat(foreign).hasSameBinaryContentAs(Fixtures.path(Fixtures.PLAIN));
  }
}
