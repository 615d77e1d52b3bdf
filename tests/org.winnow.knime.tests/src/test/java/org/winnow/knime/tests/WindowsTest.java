package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Properties;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.winnow.nodes.Catalog;

/**
 * Opens every dialog and view of a saved workflow. The screenshots stay in target/knime/windows.
 */
@NeedsKnime
class WindowsTest {
  private static final List<String> NODES =
      Catalog.nodes().stream().map(DemoWorkflow::firstStep).toList();
  private static final String DENOISER = DemoWorkflow.firstStep(Catalog.node("denoise"));

  private static Bench bench;
  private static Properties report;

  @BeforeAll
  static void run() throws Exception {
    bench = new Bench("windows");
    StringBuilder script = new StringBuilder("new workflow\n" + DemoWorkflow.script());
    script.append(
        """
        view %1$s empty-view
        execute
        states executed
        view %1$s unsaved-view
        save
        close
        load workflow loadWarnings
        """
            .formatted(DENOISER));
    NODES.forEach(node -> script.append("view %1$s %1$s-view\n".formatted(node)));
    NODES.forEach(node -> script.append("dialog %1$s %1$s-dialog\n".formatted(node)));
    report = bench.driveOnScreen(script.toString());
    assertThat(report.getProperty("executed.unfinished")).isEmpty();
    assertThat(report.getProperty("loadWarnings")).isEmpty();
  }

  @ParameterizedTest
  @FieldSource("NODES")
  void dialogOpensAndHandsBackTheSameSettings(String node) {
    assertThat(report.getProperty(node + "-dialog.tabs")).contains(",Flow Variables");
    assertThat(report.getProperty(node + "-dialog.unchanged")).isEqualTo("true");
  }

  @ParameterizedTest
  @FieldSource("NODES")
  void viewShowsTheSavedPlot(String node) throws Exception {
    assertThat(colours(node + "-view.png")).isGreaterThan(2 * colours("empty-view.png"));
  }

  @Test
  void loadedViewIsTheOneThatWasSaved() throws Exception {
    assertThat(colours(DENOISER + "-view.png"))
        .isCloseTo(colours("unsaved-view.png"), withinPercentage(2));
  }

  private static long colours(String screenshot) throws Exception {
    return Pictures.colours(ImageIO.read(bench.file(screenshot).toFile()));
  }
}
