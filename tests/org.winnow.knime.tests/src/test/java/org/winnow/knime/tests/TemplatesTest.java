package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Opens, executes and saves each template, as a user does on the desktop. */
@NeedsKnime
class TemplatesTest {
  private static final String NAMES = "org.winnow.knime.tests.Templates#NAMES";
  private static final String LIFE =
      """
      load folders/%1$s %1$s.folder
      close
      load packed/%1$s %1$s.packed
      states %1$s.opened
      execute
      states %1$s.executed
      save
      close
      load packed/%1$s %1$s.again
      states %1$s.reopened
      close
      """;

  // The index was saved with its old folder; a changed setting makes the analyzer read again.
  private static final String MOVE =
      """
      move packed/light-scattering "moved elsewhere"
      load "moved elsewhere" moved
      set "LS Analyzer" view=1
      states stale
      execute
      states rerun
      table "LS Categorizer" 1 moved.csv
      close
      move "moved elsewhere" packed/light-scattering
      """;

  private static Bench bench;
  private static Properties report;

  @BeforeAll
  static void run() throws Exception {
    bench = new Bench("templates");
    Folders.copy(Templates.FOLDER, bench.file("folders"));
    StringBuilder script = new StringBuilder();
    for (String name : Templates.NAMES) {
      Folders.unzip(Templates.packed(name), bench.file("packed"));
      script.append(LIFE.formatted(name));
    }
    report = bench.drive(script + MOVE);
  }

  @ParameterizedTest
  @FieldSource(NAMES)
  void loadsWithNoWarning(String name) {
    assertThat(report.getProperty(name + ".folder")).isEmpty();
    assertThat(report.getProperty(name + ".packed")).isEmpty();
    assertThat(report.getProperty(name + ".opened.messages")).isEmpty();
  }

  @ParameterizedTest
  @FieldSource(NAMES)
  void givesTheCommandLinesNumbers(String name) throws Exception {
    assertThat(report.getProperty(name + ".executed.unfinished")).isEmpty();
    Chain.onExampleData(name).assertSameResults(bench.file("packed/" + name + "/data/results"));
    // Winnow's nodes may remark on the data; the nodes around them must be silent.
    assertThat(report.getProperty(name + ".executed.messages"))
        .doesNotContain("Writer", "Switch", "Variable");
  }

  @ParameterizedTest
  @FieldSource(NAMES)
  void loadsAgainWithItsResults(String name) {
    assertThat(report.getProperty(name + ".again")).isEmpty();
    assertThat(report.getProperty(name + ".reopened.unfinished")).isEmpty();
  }

  @Test
  void anIndexStillWorksWhenTheWorkflowMovesWithItsData() throws Exception {
    assertThat(report.getProperty("stale.unfinished"))
        .contains("LS Analyzer")
        .doesNotContain("LS Indexer");
    assertThat(report.getProperty("rerun.unfinished")).isEmpty();
    assertThat(bench.csv("moved.csv").text("folder_absolute").get(0)).contains("packed");
    Chain.onExampleData("light-scattering").assertSameTable("particles", bench.file("moved.csv"));
  }
}
