package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.api.Node;

/** Every node that can stream gives the same tables whole, streamed and in a chunk loop. */
@NeedsKnime
class StreamingTest {
  private static final int LENGTH = 400;
  private static final int SPECTRA = 5;

  /** A node, the node that feeds it, its settings, and the rows of a chunk. */
  private record Case(Node node, String source, String settings, int chunk) {
    String name(String suffix) {
      return node.command() + "-" + suffix;
    }

    @Override
    public String toString() {
      return node.name();
    }
  }

  private static final List<Case> CASES =
      Stream.concat(
              Catalog.nodes().stream()
                  .filter(node -> node.inputs().stream().anyMatch(in -> in.name().equals("data")))
                  .map(node -> new Case(node, "reader", "", 2 * LENGTH)),
              Stream.of(
                  new Case(Catalog.node("ls-analyze"), "index", "profiles=summed", 15),
                  new Case(Catalog.node("ls-categorize"), "ls-analyze-whole", "timing=none", 15)))
          .toList();

  private static Bench bench;
  private static Properties report;

  @BeforeAll
  static void run() throws Exception {
    bench = new Bench("streaming");
    Files.writeString(bench.file("in.csv"), counts());
    StringBuilder script = new StringBuilder("new workflow\n");
    script.append(Scripts.csvReader("reader", "in.csv"));
    script.append(Scripts.winnow("example", "ExampleData") + Scripts.winnow("index", "LsIndexer"));
    script.append("set example instrument=light-scattering size=0.1 folder=files\n");
    script.append("set index folder=files\nconnect example 0 index 0\n");
    for (Case each : CASES) {
      script.append(threeWays(each));
    }
    script.append("execute\nstates run\ntypes denoise-whole 2 summary\n");
    for (Case each : CASES) {
      script.append("table %1$s 1 %1$s.csv\n".formatted(each.name("end")));
      for (int port = 1; port <= each.node.outputs().size(); port++) {
        script.append("table %1$s %2$d %1$s%2$d.csv\n".formatted(each.name("whole"), port));
        script.append("table %1$s 1 %1$s.csv\n".formatted(each.name("sink" + port)));
      }
    }
    report = bench.drive(script.toString());
    assertThat(report.getProperty("run.unfinished")).isEmpty();
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void streamed(Case each) throws Exception {
    assertThat(report.getProperty("run." + each.name("whole.streams"))).isEqualTo("true");
    assertThat(bench.csv(each.name("whole1.csv")).rows()).isNotEmpty();
    for (int port = 1; port <= each.node.outputs().size(); port++) {
      assertThat(bench.file(each.name("sink" + port + ".csv")))
          .hasSameTextualContentAs(bench.file(each.name("whole" + port + ".csv")));
    }
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void inChunks(Case each) throws Exception {
    Csv whole = bench.csv(each.name("whole1.csv")).normalised("row key");
    bench.csv(each.name("end.csv")).normalised("row key").assertSameAs(whole, each);
  }

  @Test
  void aCopiedIntColumnStaysIntSoThatItJoinsItsOrigin() {
    assertThat(report.getProperty("summary.spectrum")).isEqualTo("IntCell");
    assertThat(report.getProperty("summary.rank")).isEqualTo("LongCell");
  }

  private static String threeWays(Case each) throws Exception {
    String factory = DemoWorkflow.factories().get(each.node.command());
    StringBuilder script = new StringBuilder();
    for (String way : List.of("whole", "chunked", "streamed")) {
      script.append(Scripts.winnow(each.name(way), factory));
      script.append("set %s %s\n".formatted(each.name(way), each.settings));
    }
    script.append(
        """
        node %1$sstart org.knime.base.node.meta.looper.chunk.LoopStartChunkNodeFactory
        node %1$send org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory
        set %1$sstart nrRowsPerChunk=%3$d
        set %1$send addIterationColumn=false
        connect %2$s 1 %1$swhole 1
        connect %2$s 1 %1$sstreamed 1
        connect %2$s 1 %1$sstart 1
        connect %1$sstart 1 %1$schunked 1
        connect %1$schunked 1 %1$send 1
        """
            .formatted(each.name(""), each.source, each.chunk));
    for (int port = 1; port <= each.node.outputs().size(); port++) {
      script.append(
          """
          node %1$s org.knime.base.node.preproc.filter.column.DataColumnSpecFilterNodeFactory
          connect %2$s %3$d %1$s 1
          """
              .formatted(each.name("sink" + port), each.name("streamed"), port));
    }
    return script + "stream %s %s\n".formatted(each.name("component"), each.name("streamed"));
  }

  /** Spectra of counts with one line and one spike, which every node can work on. */
  private static String counts() {
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("spectrum,x,counts\n");
    for (int spectrum = 0; spectrum < SPECTRA; spectrum++) {
      for (int x = 0; x < LENGTH; x++) {
        double z = (x - 200 - spectrum) / 8.0;
        double mean = 100 + 2000 * Math.exp(-z * z / 2) + (x == 330 ? 300 : 0);
        long counts = Math.round(mean + Math.sqrt(mean) * random.nextGaussian());
        csv.append(spectrum).append(',').append(x).append(',').append(counts).append('\n');
      }
    }
    return csv.toString();
  }
}
