package org.winnow.nodes.api;

import org.winnow.core.Monitor;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Table;

/**
 * What runs a node: KNIME, or {@code LocalRun}. Tables are read and ports written only on the
 * thread that called {@link Node#execute}.
 */
public interface Host extends Environment {
  /** Takes one output's rows. Batches hold only the node's own columns, and may be of any size. */
  interface Port {
    /** New rows, or the values to append to the source's next rows. */
    void write(Batch own);

    /**
     * The values to append to the source's rows of these ascending numbers; others are dropped. The
     * port does not keep the array of numbers, so the node may fill it again.
     */
    void write(Batch own, long[] sourceRows);
  }

  /** The table at a connected port. */
  Table table(Input input);

  /** Called once for each output, in order, before anything is written. */
  Port open(Layout layout);

  Monitor monitor();

  /** Whether anyone will look at the plot. */
  default boolean wantsPlot() {
    return true;
  }
}
