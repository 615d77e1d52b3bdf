package org.winnow.nodes.local;

import java.util.List;
import java.util.Map;
import org.winnow.io.table.Table;
import org.winnow.nodes.plot.Figure;

/** Everything that a node put out. The tables are in port order, by port name. */
public record Results(
    Map<String, Table> tables,
    List<String> warnings,
    Map<String, Object> variables,
    Figure figure) {

  public Table table(String port) {
    Table table = tables.get(port);
    if (table == null) {
      throw new IllegalArgumentException("No port '" + port + "' among " + tables.keySet());
    }
    return table;
  }
}
