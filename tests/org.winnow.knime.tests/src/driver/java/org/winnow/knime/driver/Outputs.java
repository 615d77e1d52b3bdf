package org.winnow.knime.driver;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.StringJoiner;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.collection.CollectionDataValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.workflow.NodeContainer;

/** Writes what a node's output ports hold. Port 0 is the flow variable port. */
final class Outputs {
  private Outputs() {}

  /** CSV with the row key first, a missing cell empty, and a list as {@code [a;b;c]}. */
  static void writeTable(NodeContainer node, int port, Path file) throws IOException {
    BufferedDataTable table = (BufferedDataTable) output(node, port);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("row key");
      for (String name : table.getDataTableSpec().getColumnNames()) {
        out.write("," + quoted(name));
      }
      for (DataRow row : table) {
        out.write("\n" + quoted(row.getKey().getString()));
        for (DataCell cell : row) {
          out.write("," + quoted(text(cell)));
        }
      }
      out.write("\n");
    }
  }

  /** Reports the class of each column's cells as KEY.COLUMN. */
  static void reportTypes(NodeContainer node, int port, String key, Properties report) {
    for (DataColumnSpec column : ((BufferedDataTable) output(node, port)).getDataTableSpec()) {
      String type = String.valueOf(column.getType().getCellClass());
      report.setProperty(key + "." + column.getName(), type.replaceAll(".*\\.", ""));
    }
  }

  private static PortObject output(NodeContainer node, int port) {
    PortObject output = node.getOutPort(port).getPortObject();
    if (output == null) {
      throw new IllegalStateException(node.getName() + " has no output: " + node.getNodeMessage());
    }
    return output;
  }

  private static String text(DataCell cell) {
    if (cell instanceof CollectionDataValue list) {
      StringJoiner elements = new StringJoiner(";", "[", "]");
      list.forEach(element -> elements.add(text(element)));
      return elements.toString();
    }
    return cell.isMissing() ? "" : cell.toString();
  }

  private static String quoted(String text) {
    boolean plain = text.chars().noneMatch(c -> c == ',' || c == '"' || c == '\n');
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
