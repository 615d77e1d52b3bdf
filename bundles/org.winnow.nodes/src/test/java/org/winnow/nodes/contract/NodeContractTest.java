package org.winnow.nodes.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.winnow.core.Monitor;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Layout;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.plot.FigureRenderer;
import org.winnow.nodes.testing.Tables;

/** What every node promises, whatever its inputs. */
@ParameterizedClass(name = "{0}")
@MethodSource("org.winnow.nodes.contract.Sample#all")
record NodeContractTest(Sample sample) {
  @Test
  void configurePredictsPlainColumns() {
    for (Layout layout : sample.call().configure()) {
      Table table = sample.results().table(layout.output().name());
      assertThat(table.schema()).isEqualTo(layout.schema());
      for (var column : layout.own()) {
        assertThat(table.cells(column.name()).type()).as(column.name()).isEqualTo(column.type());
        assertThat(column.type()).as(column.name()).isNotEqualTo(ColumnType.LIST);
      }
    }
  }

  @Test
  void threadsDoNotChangeABitAndProgressMoves() {
    List<Double> progress = new CopyOnWriteArrayList<>();
    for (int threads : new int[] {1, 5}) {
      Monitor monitor = Monitor.of(threads, () -> false, progress::add);
      Results again = sample.call().monitor(monitor).withoutPlot().run();
      again.tables().forEach((port, t) -> Tables.assertSameBits(t, sample.results().table(port)));
      assertThat(again.warnings()).isEqualTo(sample.results().warnings());
    }
    assertThat(progress).anyMatch(fraction -> fraction > 0 && fraction < 1).endsWith(1.0);
  }

  @Test
  void cancellingStopsTheRunBeforeItsEnd() {
    var cancelled = new AtomicBoolean();
    List<Double> progress = new CopyOnWriteArrayList<>();
    Monitor monitor =
        Monitor.of(
            1,
            cancelled::get,
            fraction -> {
              progress.add(fraction);
              cancelled.set(true);
            });
    assertThatThrownBy(sample.call().monitor(monitor)::run)
        .isInstanceOf(CancellationException.class);
    assertThat(progress).allMatch(fraction -> fraction < 1);
  }

  @Test
  void thePlotShowsSomething() {
    var figure = sample.results().figure();
    assertThat(figure.pages().get(0).panels()).isNotEmpty();
    assertThat(FigureRenderer.png(figure, warning -> {})).startsWith(0x89, 'P', 'N', 'G');
  }
}
