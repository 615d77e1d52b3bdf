package org.winnow.knime.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Every kind of cell, setting and location, through a node that only reports what it was given. */
@NeedsKnime
class AdapterTest {
  private static Bench bench;
  private static Properties report;

  @BeforeAll
  static void runWorkflow() throws Exception {
    bench = new Bench("adapter");
    Workbook.write(bench.file("book.xlsx"));
    report =
        bench.drive(
            """
            new "$HERE/a flow"
            variable whole int 7
            variable real double 2.5
            variable names string int,double
            variable yes string true
            variable bad string many
            node types org.winnow.knime.EveryTypeFactory
            node plain org.winnow.knime.ProbeFactory
            node driven org.winnow.knime.ProbeFactory
            node streamed org.winnow.knime.ProbeFactory
            node after org.winnow.knime.ProbeFactory
            node afterOdd org.winnow.knime.ProbeFactory
            node afterSeen org.winnow.knime.ProbeFactory
            node remote org.winnow.knime.ProbeFactory
            node invalid org.winnow.knime.ProbeFactory
            node vanished org.winnow.knime.ProbeFactory
            node book org.winnow.knime.nodes.SpectrumReaderNodeFactory
            set book path=../book.xlsx
            connect types 1 plain 1
            connect plain 2 driven 1
            connect types 1 driven 2
            connect types 1 streamed 1
            connect streamed 1 after 1
            connect streamed 2 afterOdd 1
            connect streamed 3 afterSeen 1
            connect types 1 remote 1
            connect types 1 invalid 1
            connect types 1 vanished 1
            set plain "file=../my data/50% #1.csv"
            set driven "file=knime://knime.workflow/data/a b.csv"
            set remote file=nowhere:///a.csv
            set vanished columns=double,gone
            bind driven seed=whole rank=whole number=real columns=names flag=yes
            bind invalid rank=bad
            stream component streamed
            execute
            states run
            table types 1 types.csv
            table book 1 book.csv
            table plain 1 copy.csv
            table plain 2 odd.csv
            table plain 3 plain.csv
            table driven 3 driven.csv
            table component 1 streamed-1.csv
            table component 2 streamed-2.csv
            table component 3 streamed-3.csv
            save
            close
            load "$HERE/a flow" load
            table plain 2 odd-loaded.csv
            """);
  }

  @Test
  void everyTypeIsReadWrittenAndPassedThrough() throws IOException {
    Csv input = bench.csv("types.csv");
    Csv copy = bench.csv("copy.csv");
    assertThat(seen("plain.csv"))
        .containsEntry("types", "[INTEGER, INTEGER, NUMBER, TEXT, FLAG, LIST, LIST, OTHER]");
    assertThat(copy.text("row key")).hasSize(20_000).isEqualTo(input.text("row key"));
    for (String column : input.header().subList(1, input.header().size())) {
      assertThat(copy.text(column)).isEqualTo(input.text(column));
      assertThat(copy.text(column + " (#1)")).isEqualTo(input.text(column));
    }
  }

  @Test
  void keptRowsKeepTheirKeysAndCellsAndSurviveSaving() throws IOException {
    List<String> lists = bench.csv("types.csv").text("list");
    Csv odd = bench.csv("odd.csv");
    assertThat(odd.text("row key"))
        .isEqualTo(IntStream.range(0, 10_000).mapToObj(i -> "key" + (2 * i + 1)).toList())
        .isEqualTo(odd.text("key"));
    assertThat(odd.text("list"))
        .isEqualTo(IntStream.range(0, 10_000).mapToObj(i -> lists.get(2 * i + 1)).toList());
    assertThat(bench.file("odd-loaded.csv")).hasSameTextualContentAs(bench.file("odd.csv"));
  }

  @Test
  void streamingGivesTheSameTables() throws IOException {
    assertThat(seen("streamed-3.csv")).containsEntry("streamed", "true");
    assertThat(bench.file("streamed-1.csv")).hasSameTextualContentAs(bench.file("copy.csv"));
    assertThat(bench.file("streamed-2.csv")).hasSameTextualContentAs(bench.file("odd.csv"));
  }

  @Test
  void flowVariablesDriveSettingsAndPassBetweenNodes() throws IOException {
    assertThat(seen("driven.csv"))
        .containsEntry("seed", "7")
        .containsEntry("rank", "OptionalInt[7]")
        .containsEntry("number", "2.5")
        .containsEntry("columns", "int,double")
        .containsEntry("flag", "true")
        .containsEntry("rows upstream", "20000");
  }

  @Test
  void optionalInputMayBeConnectedOrNot() throws IOException {
    assertThat(seen("plain.csv")).containsEntry("extra", "");
    assertThat(seen("driven.csv")).containsEntry("extra", "20000");
  }

  @Test
  void locationsStartAtTheWorkflow() throws IOException {
    assertThat(seen("plain.csv"))
        .containsEntry("path", bench.file("my data/50% #1.csv").toString());
    assertThat(seen("driven.csv"))
        .containsEntry("path", bench.file("a flow/data/a b.csv").toString());
  }

  @Test
  void warningsAndErrorsReachTheNode() {
    assertThat(report.getProperty("run.plain.message")).isEqualTo("Read 20000 rows.");
    assertThat(report.getProperty("run.remote.message")).contains("is not on this machine");
    assertThat(report.getProperty("run.invalid.message"))
        .contains("'Optional number' cannot be 'many'");
    assertThat(report.getProperty("run.vanished.message"))
        .contains("no column 'gone', which 'Columns' names");
  }

  @Test
  void theEmbeddedExcelLibrariesWorkInsideKnime() throws IOException {
    assertThat(bench.csv("book.csv").numbers("signal")).containsExactly(0.5, 2.25, -3);
  }

  private static Map<String, String> seen(String file) throws IOException {
    Map<String, String> values = new HashMap<>();
    bench.csv(file).rows().forEach(row -> values.put(row.get(1), row.get(2)));
    return values;
  }
}
