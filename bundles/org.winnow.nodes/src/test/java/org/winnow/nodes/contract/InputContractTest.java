package org.winnow.nodes.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Settings;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.plot.FigureRenderer;
import org.winnow.nodes.testing.Tables;

/** What every node that takes a table promises. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.winnow.nodes.contract.Sample#withInput")
record InputContractTest(Sample sample) {
  @Test
  void defaultsGiveAResult() {
    LocalRun call = sample.call();
    for (Setting<?> setting : sample.node().settings()) {
      call.set(setting.key(), setting.defaultText());
    }
    assertThat(call.withoutPlot().run().tables().values()).anyMatch(table -> table.rowCount() > 0);
  }

  @Test
  void aVanishedOrMistypedColumnFailsOnConfigureByName() {
    for (Setting<?> setting : sample.node().settings()) {
      String port = setting.input().map(input -> input.name()).orElse("");
      if (!sample.step().inputs().containsKey(port)
          || !setting.isEnabled(new Settings(sample.step().settings()))) {
        continue;
      }
      assertThatThrownBy(sample.call().set(setting.key(), "gone")::configure)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("'gone'");
      if (!setting.accepts(ColumnType.TEXT)) {
        Table input = sample.input(port);
        var texts = List.of(Column.text("words"));
        Table withText = Table.of(input.schema().append(texts));
        assertThatThrownBy(
                sample.call().input(port, withText).set(setting.key(), "words")::configure)
            .hasMessageContainingAll("'words'", "text");
      }
    }
  }

  @Test
  void inputColumnsOrderAndKeysPassThrough() {
    for (Output<?> output : sample.node().outputs()) {
      if (output.source().isPresent()) {
        Table input = sample.input(output.source().get().name());
        Table result = sample.results().table(output.name());
        List<String> inputKeys = Tables.rowKeys(input);
        var positions = new HashMap<String, Integer>();
        inputKeys.forEach(key -> positions.put(key, positions.size()));
        int[] rows = Tables.rowKeys(result).stream().mapToInt(positions::get).toArray();
        assertThat(rows).isSorted();
        for (String name : input.schema().names()) {
          assertThat(result.cells(name)).as(name).isEqualTo(input.cells(name).pick(rows));
        }
      }
    }
  }

  @Test
  void emptyTablesGiveEmptyTablesWithTheRightColumns() {
    LocalRun call = sample.call();
    for (String port : sample.step().inputs().keySet()) {
      call.input(port, Table.of(sample.input(port).schema()));
    }
    Results results = call.run();
    results
        .tables()
        .forEach(
            (port, table) -> {
              assertThat(table.rowCount()).as(port).isZero();
              assertThat(table.schema()).isEqualTo(sample.results().table(port).schema());
            });
    assertThat(FigureRenderer.png(results.figure(), warning -> {})).isNotEmpty();
  }

  @Test
  void oneRowGivesAResultOrAMessage() {
    assertResultOrMessage(table -> Tables.head(table, 1));
  }

  @Test
  void constantAndZeroValuesGiveAResultOrAMessage() {
    for (double value : new double[] {0, 7}) {
      assertResultOrMessage(table -> Tables.map(Tables.head(table, 500), c -> fill(c, value, 1)));
    }
  }

  @Test
  void missingAndInfiniteValuesGiveAResultOrAMessage() {
    for (double value : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      assertResultOrMessage(table -> Tables.map(Tables.head(table, 2000), c -> fill(c, value, 7)));
    }
  }

  private static Cells fill(Cells cells, double value, int every) {
    if (cells.type() != ColumnType.NUMBER) {
      return cells;
    }
    double[] filled = new double[cells.size()];
    Arrays.setAll(filled, row -> row % every == 0 ? value : cells.number(row));
    return Cells.of(filled);
  }

  private void assertResultOrMessage(UnaryOperator<Table> change) {
    try {
      Results results = sample.callWithFirstInput(change).run();
      assertThat(FigureRenderer.png(results.figure(), warning -> {})).isNotEmpty();
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).hasSizeGreaterThan(30).endsWith(".");
    }
  }
}
