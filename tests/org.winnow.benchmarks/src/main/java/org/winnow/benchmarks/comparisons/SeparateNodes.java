package org.winnow.benchmarks.comparisons;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.Catalog;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;

/** The two whole nodes, which also build every output table, with two columns for each event. */
public final class SeparateNodes extends EventSeparation<Results> {
  @Override
  public Card card() {
    return Card.of("KDE and separator nodes, 10^7 events", PEER, ACCURACY, TARGET).withHeap(3072);
  }

  @Override
  public Supplier<Results> prepare(Exchange inputs, Monitor monitor) {
    double[] expected = inputs.array("expected");
    Table events = Table.of(Schema.of(Column.number("t")), Cells.of(inputs.array("times")));
    Table noise =
        Table.of(
            Schema.of(Column.number("t"), Column.number("expected")),
            Cells.of(IntStream.range(0, expected.length).asDoubleStream().toArray()),
            Cells.of(expected));
    return () ->
        run("separate", events, run("kde", events, noise, monitor).table("density"), monitor);
  }

  @Override
  public void writeAnswer(Results results, Exchange answer) {
    Table noise = results.table("noise");
    double[] marks = new double[(int) (noise.rowCount() + results.table("real").rowCount())];
    noise.forEach(
        new int[] {Table.ROW_KEY},
        batch -> {
          for (int row = 0; row < batch.size(); row++) {
            marks[
                    Integer.parseInt(
                        String.valueOf(batch.get(0).text(row)).substring("Row".length()))] =
                1;
          }
        });
    answer.put("is_noise", marks);
  }

  private static Results run(String command, Table events, Table bins, Monitor monitor) {
    return LocalRun.of(Catalog.node(command))
        .input(events)
        .input(bins)
        .monitor(monitor)
        .withoutPlot()
        .run();
  }
}
