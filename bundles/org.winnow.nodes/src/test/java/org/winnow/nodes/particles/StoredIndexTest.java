package org.winnow.nodes.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.winnow.io.particles.ParticleFiles;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.testing.Tables;

/** An index is kept for years, and moves with its data or without. */
class StoredIndexTest {
  @TempDir Path root;

  private static Results assertFinds(LocalRun analyzer) {
    Results results = analyzer.run();
    Fixtures.assertMatchesNumPy(results.table("particles"));
    return results;
  }

  /** Never regenerate this file: it stands for the indexes that users hold. */
  @Test
  void formatOneStillWorks() {
    Path stored = Fixtures.path("index-format-1.csv");
    Results results = assertFinds(Fixtures.published(Fixtures.csv(stored)).origin("index", stored));
    assertThat(results.warnings()).isEmpty();
    assertThat(Fixtures.index(Fixtures.path(Fixtures.PLAIN)).schema().names())
        .containsAll(Fixtures.csv(stored).schema().names());
  }

  @Test
  void aNewerFormatIsRefused() {
    Table index = Tables.head(Fixtures.index(Fixtures.path(Fixtures.PLAIN)), 1);
    assertThatThrownBy(
            Fixtures.analyzer(Tables.replace(index, "index_format", Cells.of(new long[] {2})))::run)
        .hasMessageContaining("Update Winnow");
  }

  @Test
  void itFollowsAWorkflowThatMoves() throws IOException {
    Fixtures.place(Fixtures.PLAIN, root.resolve("old/data"), 1);
    Table relative =
        Fixtures.indexer(Path.of("data")).relativeTo(root.resolve("old")).run().table("index");
    Table absolute = Fixtures.index(root.resolve("old/data"));
    Path moved = Files.move(root.resolve("old"), root.resolve("new"));
    assertFinds(Fixtures.published(relative).relativeTo(moved));
    assertFinds(Fixtures.published(absolute).relativeTo(moved));
  }

  @Test
  void aSavedIndexFollowsItsDataFromAnyWorkingDirectory() throws IOException {
    Fixtures.place(Fixtures.PLAIN, root.resolve("old/007"), 1);
    Fixtures.save(
        Fixtures.indexer(Path.of("007")).relativeTo(root.resolve("old")).run().table("index"),
        root.resolve("old/A/index.csv"));
    Path saved = Files.move(root.resolve("old"), root.resolve("new")).resolve("A/index.csv");
    assertFinds(Fixtures.published(Fixtures.csv(saved)).origin("index", saved));
  }

  @Test
  void anotherFileOfTheSameNameIsNotMistakenForIt() throws IOException {
    Fixtures.place(Fixtures.PLAIN, root.resolve("one/data"), 1);
    Files.writeString(
        Files.createDirectories(root.resolve("two/data")).resolve(ParticleFiles.name("101015", 1)),
        "another");
    Table index =
        Fixtures.indexer(Path.of("data")).relativeTo(root.resolve("one")).run().table("index");
    assertFinds(Fixtures.published(index).relativeTo(root.resolve("two")));
  }

  @Test
  void dataThatMovedAloneCanBePointedAt() throws IOException {
    Fixtures.place(Fixtures.PLAIN, root.resolve("data"), 1);
    Table index = Fixtures.index(root.resolve("data"));
    Path archive = Files.move(root.resolve("data"), root.resolve("archive"));
    assertThatThrownBy(Fixtures.analyzer(index)::run)
        .hasMessageContainingAll("00000001_lsSt.hdf is not in", "--folder");
    assertFinds(Fixtures.published(index).set("folder", archive));
  }

  @Test
  void aFileThatWasRewrittenIsUsedWithAWarning() throws IOException {
    Path file = Fixtures.place(Fixtures.PLAIN, root, 1);
    Table index = Fixtures.index(root);
    Files.copy(Fixtures.path("gzip-float64.hdf"), file, StandardCopyOption.REPLACE_EXISTING);
    assertThat(assertFinds(Fixtures.published(index)).warnings())
        .singleElement()
        .asString()
        .contains("changed since");
  }
}
