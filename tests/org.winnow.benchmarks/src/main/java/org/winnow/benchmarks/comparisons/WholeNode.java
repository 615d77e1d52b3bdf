package org.winnow.benchmarks.comparisons;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.local.LocalRun;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.plot.FigureRenderer;

/**
 * A node on one long spectrum, from a table to its tables and its PNG, on the inputs of the
 * comparison of its mathematics. Tables and plot cost no more than the mathematics saves exactly if
 * the node is no slower than the peer, which makes neither.
 */
abstract class WholeNode implements Comparison<WholeNode.Products> {
  static final double TARGET = 1;

  @SuppressWarnings("ArrayRecordComponent")
  record Products(Results results, byte[] png) {}

  abstract LocalRun node(Exchange inputs);

  @Override
  public abstract Comparison<?> bare();

  @Override
  public List<Card> furtherCards() {
    return List.of(card().againstBareMathematics());
  }

  @Override
  public Supplier<Products> prepare(Exchange inputs, Monitor monitor) {
    double[] y = inputs.array("y");
    double[] x = new double[y.length];
    Arrays.setAll(x, i -> 0.5 * i);
    Table table =
        Table.of(Schema.of(Column.number("x"), Column.number("y")), Cells.of(x), Cells.of(y));
    LocalRun run = node(inputs).input(table).monitor(monitor);
    return () -> {
      Results results = run.run();
      // A node's output may be a view of its parts, and reading it is part of the cost.
      results.tables().values().forEach(t -> t.forEach(t.schema().allIndices(), batch -> {}));
      return new Products(results, FigureRenderer.png(results.figure()));
    };
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    return bare().accuracy(inputs, answer);
  }

  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    bare().checkAgreement(inputs, ours, peers);
  }
}
