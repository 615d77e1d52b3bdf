package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Properties;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** CSV Reader, SVD Denoiser and CSV Writer, held to the command line's numbers bit for bit. */
@NeedsKnime
class DenoisingWorkflowTest {
  private static final String SCRIPT =
      "new workflow\n"
          + Scripts.csvReader("reader", "in.csv")
          + Scripts.winnow("denoiser", "SvdDenoiser")
          + Scripts.csvWriter("writer", "written.csv")
          + Scripts.winnow("driven", "SvdDenoiser")
          + Scripts.csvWriter("drivenWriter", "driven.csv")
          + """
          connect reader 1 denoiser 1
          connect denoiser 1 writer 1
          connect reader 1 driven 1
          connect driven 1 drivenWriter 1
          variable components int 7
          variable column string signal
          bind driven rank=components y=column
          node path org.knime.filehandling.utility.nodes.stringtopath.variable.StringToPathVariableNodeFactory
          node picture org.knime.base.node.io.filehandling.imagewriter.ImagePortWriterNodeFactory
            640 320 "Saves the plot"
          annotate 560 260 200 160 "The file comes from a workflow variable"
          variable plot string "$HERE/written.png"
          set path variable_filter/included_names=plot
          connect reader 0 path 1
          connect path 1 picture 0
          connect denoiser 4 picture 1
          set picture filechooser/if_path_exists=overwrite filechooser/path/path="$HERE/unused.png"
          bind picture filechooser/path=plot_location
          execute
          states executed
          table denoiser 2 summary.csv
          table driven 2 driven-summary.csv
          image denoiser 4 plot.png
          save
          close
          load workflow loadWarnings
          states loaded
          table denoiser 1 loaded.csv
          reset
          save
          close
          load workflow resetLoadWarnings
          execute
          table denoiser 1 again.csv
          close
          """;

  private static Bench bench;
  private static Properties report;
  private static Csv written;
  private static Csv expected;

  @BeforeAll
  static void run() throws Exception {
    bench = new Bench("denoising");
    Signals.write(bench.file("in.csv"), Signals.spectrum(1009, 1));
    bench.winnow("denoise in.csv --out command");
    expected = bench.csv("command/data.csv");
    report = bench.drive(SCRIPT);
    assertThat(report.getProperty("executed.unfinished")).isEmpty();
    written = bench.csv("written.csv");
  }

  @Test
  void givesTheCommandLinesTables() throws Exception {
    assertSameNumbers(written, expected);
    Csv summary = bench.csv("command/summary.csv");
    for (String column : List.of("rows", "rank", "sigma")) {
      assertThat(bench.csv("summary.csv").numbers(column)).isEqualTo(summary.numbers(column));
    }
    assertThat(report.getProperty("executed.denoiser.message")).isEmpty();
  }

  @Test
  void drawsThePlotWithoutADisplay() throws Exception {
    assertThat(Pictures.colours(ImageIO.read(bench.file("plot.png").toFile()))).isGreaterThan(50);
  }

  @Test
  void loadsWithItsResultsAndNoWarning() throws Exception {
    assertThat(report.getProperty("loadWarnings")).isEmpty();
    assertThat(report.getProperty("loaded.unfinished")).isEmpty();
    assertSameNumbers(bench.csv("loaded.csv"), expected);
  }

  @Test
  void loadsResetAndRunsAgain() throws Exception {
    assertThat(report.getProperty("resetLoadWarnings")).isEmpty();
    assertSameNumbers(bench.csv("again.csv"), expected);
  }

  @Test
  void flowVariableSetsTheRank() throws Exception {
    assertThat(bench.csv("summary.csv").numbers("rank")).doesNotContain(7);
    assertThat(bench.csv("driven-summary.csv").numbers("rank")).containsExactly(7);
  }

  @Test
  void runsInTheBatchExecutorWithWorkflowVariables() throws Exception {
    Files.deleteIfExists(bench.file("written.csv"));
    Bench.Exit exit =
        bench.batch(
            "workflow",
            "-workflow.variable=components,5,int",
            "-workflow.variable=plot," + bench.file("batch.png") + ",String");
    assertThat(exit.code()).as(exit.log()).isZero();
    assertSameNumbers(bench.csv("written.csv"), expected);
    assertThat(bench.file("batch.png")).hasSameBinaryContentAs(bench.file("plot.png"));
    bench.winnow("denoise in.csv --rank 5 --out rank5");
    assertSameNumbers(bench.csv("driven.csv"), bench.csv("rank5/data.csv"));
  }

  @Test
  void badInputFailsTheBatchAndNamesTheCause() throws Exception {
    Bench.Exit exit = bench.batch("workflow", "-workflow.variable=column,vanished,String");
    assertThat(exit.code()).as(exit.log()).isEqualTo(4);
    assertThat(exit.log()).containsPattern("(WARN|ERROR).*vanished");
  }

  private static void assertSameNumbers(Csv actual, Csv wanted) {
    assertThat(actual.header()).endsWith("time", "signal", "denoised", "residual");
    for (String column : wanted.header()) {
      assertThat(actual.numbers(column)).as(column).hasSize(1009).isEqualTo(wanted.numbers(column));
    }
  }
}
