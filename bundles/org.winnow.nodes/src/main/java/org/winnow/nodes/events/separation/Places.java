package org.winnow.nodes.events.separation;

import java.util.List;
import org.winnow.io.table.Cells;
import org.winnow.nodes.events.bins.GroupIndex;

/**
 * Where the rows of the latest batch fall in a table of bins. The arrays serve batch after batch,
 * so they may be longer than it.
 */
final class Places {
  private final BinTable table;
  private int[] groups = new int[0];
  private int[] bins = new int[0];

  Places(BinTable table) {
    this.table = table;
  }

  /** Places events, given cells that begin with those of {@link BinTable#eventColumns}. */
  void find(List<Cells> cells) {
    int rows = cells.get(0).size();
    int axes = table.keys().bins().size();
    List<Cells> keys = cells.subList(axes, axes + table.keys().groups().size());
    // Without group columns, every batch has the same groups.
    if (!keys.isEmpty() || groups.length < rows) {
      groups = table.groups().find(keys, rows);
    }
    if (bins.length < rows) {
      bins = new int[rows];
    }
    table.locate(groups, cells.subList(0, axes).stream().map(Cells::numbers).toList(), bins);
  }

  /** A row of no group has {@link GroupIndex#UNKNOWN}. */
  int[] groups() {
    return groups;
  }

  int[] bins() {
    return bins;
  }
}
