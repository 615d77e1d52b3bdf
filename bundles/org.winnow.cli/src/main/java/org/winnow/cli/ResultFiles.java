package org.winnow.cli;

import java.util.ArrayList;
import java.util.List;
import org.winnow.io.Plural;
import org.winnow.io.csv.CsvWriter;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.local.Results;
import org.winnow.nodes.plot.FigureRenderer;

/** The files that one run of a node leaves: a table per port, and the plot. */
final class ResultFiles {
  static final String PLOT = "plot.png";

  private ResultFiles() {}

  static String table(String port) {
    return port + ".csv";
  }

  static List<String> names(Node node, boolean plot) {
    List<String> names = new ArrayList<>();
    node.outputs().forEach(output -> names.add(table(output.name())));
    if (plot) {
      names.add(PLOT);
    }
    return names;
  }

  static List<HelpText.Entry> describe(Node node) {
    List<HelpText.Entry> entries = new ArrayList<>();
    for (Output<?> output : node.outputs()) {
      List<String> columns = output.fields().stream().map(Field::name).toList();
      String lead = output.source().isPresent() ? " Adds: " : " Columns: ";
      String listed = columns.isEmpty() ? "" : lead + String.join(", ", columns) + ".";
      entries.add(new HelpText.Entry(table(output.name()), output.help() + listed));
    }
    entries.add(new HelpText.Entry(PLOT, "A plot of what was done."));
    return entries;
  }

  static String size(Table table) {
    return Plural.of(table.rowCount(), "row");
  }

  static void write(Results results, boolean plot, OutputFolder folder, Terminal terminal) {
    results
        .tables()
        .forEach((port, table) -> folder.write(table(port), out -> CsvWriter.write(table, out)));
    if (plot) {
      byte[] png;
      try {
        png = FigureRenderer.png(results.figure(), terminal::warn);
      } catch (RuntimeException bug) {
        // A fault in drawing must not cost the user a long computation.
        folder.commit();
        throw bug;
      }
      folder.write(PLOT, out -> out.write(png));
    }
    folder.commit();
  }
}
