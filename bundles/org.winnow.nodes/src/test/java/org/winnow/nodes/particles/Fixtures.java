package org.winnow.nodes.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.winnow.io.csv.CsvWriter;
import org.winnow.io.particles.ParticleFiles;
import org.winnow.io.read.DataFiles;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.particles.analyze.AnalyzeNode;
import org.winnow.nodes.particles.index.IndexNode;

/** The files of make_fixtures.py, and short ways to call the nodes. */
final class Fixtures {
  static final String PLAIN = "contiguous-float32.hdf";

  private Fixtures() {}

  static Path path(String name) {
    return Path.of(
        System.getProperty("winnow.root"),
        "bundles/org.winnow.nodes/src/test/resources/org/winnow/nodes/particles",
        name);
  }

  static Table csv(Path file) {
    return DataFiles.read(file).data();
  }

  static Path save(Table table, Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (var out = Files.newOutputStream(file)) {
      CsvWriter.write(table, out);
    }
    return file;
  }

  /** Puts a fixture into a folder under an instrument's name. */
  static Path place(String name, Path folder, int run) throws IOException {
    return Files.copy(
        path(name), Files.createDirectories(folder).resolve(ParticleFiles.name("101015", run)));
  }

  static LocalRun indexer(Path location) {
    return LocalRun.of(IndexNode.NODE).set("folder", location);
  }

  static Table index(Path location) {
    return indexer(location).run().table("index");
  }

  /** With the units and the offset that the script assumes. */
  static LocalRun analyzer(Table index) {
    return LocalRun.of(AnalyzeNode.NODE)
        .input(index)
        .set("volts-per-unit", 0.01)
        .set("hz-per-unit", 2.5)
        .set("bin-offset", 2)
        .withoutPlot();
  }

  /** With every step as published. */
  static LocalRun published(Table index) {
    return analyzer(index)
        .set("pulse-time", "maximum")
        .set("hysteresis", 0)
        .set("baseline-gap", 5)
        .set("spectrum-rule", "crossing");
  }

  static void assertMatchesNumPy(Table particles) {
    Table expected = csv(path("expected-particles.csv"));
    assertThat(expected.schema().size()).isEqualTo(36);
    expected
        .schema()
        .names()
        .forEach(name -> assertClose(name, particles.numbers(name), expected.numbers(name)));
  }

  static void assertClose(String name, double[] found, double[] expected) {
    assertThat(found).as(name).hasSameSizeAs(expected);
    for (int row = 0; row < expected.length; row++) {
      assertThat(found[row])
          .as("%s in row %d", name, row)
          .isCloseTo(
              expected[row],
              within(Double.isFinite(expected[row]) ? 1e-9 * Math.abs(expected[row]) + 1e-12 : 0));
    }
  }
}
