package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** One spectrum per row, denoised whole, in a chunk loop and by the streaming executor. */
@NeedsKnime
class ListCellsTest {
  private static final int LENGTH = 200;
  private static final List<String> KEYS = List.of("zinc", "argon", "neon", "boron", "iron");
  private static final String SCRIPT =
      "new workflow\n"
          + Scripts.csvReader("reader", "in.csv")
          + Scripts.listMaker("lists", "signal")
          + Scripts.winnow("whole", "SvdDenoiser")
          + Scripts.winnow("chunked", "SvdDenoiser")
          + Scripts.winnow("streamed", "SvdDenoiser")
          + Scripts.csvWriter("streamedSummary", "streamed-summary.csv")
          + """
          node start org.knime.base.node.meta.looper.chunk.LoopStartChunkNodeFactory
          node end org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory
          node sink org.knime.base.node.preproc.filter.column.DataColumnSpecFilterNodeFactory
          set reader settings/has_row_id=true
          set start nrRowsPerChunk=2
          set end addIterationColumn=false rowKeyPolicy=UNMODIFIED
          connect reader 1 lists 1
          connect lists 1 whole 1
          connect lists 1 start 1
          connect start 1 chunked 1
          connect chunked 1 end 1
          connect lists 1 streamed 1
          connect streamed 1 sink 1
          connect streamed 2 streamedSummary 1
          stream component streamed
          execute
          states executed
          table whole 1 whole.csv
          table whole 2 summary.csv
          table end 1 chunked.csv
          table sink 1 streamed.csv
          save
          close
          """;

  private static Bench bench;
  private static Properties report;
  private static Csv whole;

  @BeforeAll
  static void run() throws Exception {
    bench = new Bench("list-cells");
    StringBuilder csv = new StringBuilder("key");
    IntStream.range(0, LENGTH).forEach(i -> csv.append(",c").append(i));
    for (int row = 0; row < KEYS.size(); row++) {
      csv.append('\n').append(KEYS.get(row));
      Arrays.stream(Signals.spectrum(LENGTH, row)).forEach(y -> csv.append(',').append(y));
    }
    Files.writeString(bench.file("in.csv"), csv);
    report = bench.drive(SCRIPT);
    assertThat(report.getProperty("executed.unfinished")).isEmpty();
    whole = bench.csv("whole.csv");
  }

  @Test
  void rowKeysAndListsPassThrough() {
    assertThat(whole.text("row key")).isEqualTo(KEYS);
    double[] input =
        IntStream.range(0, KEYS.size())
            .boxed()
            .flatMapToDouble(row -> Arrays.stream(Signals.spectrum(LENGTH, row)))
            .toArray();
    assertThat(whole.numbers("signal")).isEqualTo(input);
  }

  @Test
  void aListGivesTheCommandLinesNumbersForThatSpectrum() throws Exception {
    Signals.write(bench.file("third.csv"), Signals.spectrum(LENGTH, 2));
    bench.winnow("denoise third.csv --out command");
    assertThat(Arrays.copyOfRange(whole.numbers("denoised"), 2 * LENGTH, 3 * LENGTH))
        .isEqualTo(bench.csv("command/data.csv").numbers("denoised"));
  }

  @Test
  void aChunkLoopGivesTheSameTable() throws Exception {
    assertThat(bench.csv("chunked.csv")).isEqualTo(whole);
  }

  @Test
  void streamingGivesTheSameTables() throws Exception {
    assertThat(report.getProperty("executed.whole.streams")).isEqualTo("true");
    assertThat(bench.csv("streamed.csv")).isEqualTo(whole);
    assertThat(bench.csv("streamed-summary.csv").numbers("sigma"))
        .hasSameSizeAs(KEYS)
        .isEqualTo(bench.csv("summary.csv").numbers("sigma"));
  }
}
