package org.winnow.nodes.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.io.read.DataFiles;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Column;
import org.winnow.io.table.RowFeed;
import org.winnow.io.table.Table;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Panel;

/** Plots the start of a table, so that a misread would show at a glance. */
final class Preview {
  private static final int MAX_ROWS = 1 << 20;
  private static final int MAX_GROUPS = 6;
  private static final int MAX_PANELS = 4;

  private Preview() {}

  static Figure of(Table table, String title) {
    Optional<Column> group = DataFiles.groupColumn(table.schema());
    List<Column> numeric =
        table.schema().columns().stream()
            .filter(column -> column.type().isNumeric() && !group.equals(Optional.of(column)))
            .toList();
    if (numeric.isEmpty() || table.rowCount() == 0) {
      return Figure.of(title, Panel.of("No numbers to plot"));
    }
    List<Column> shown =
        Stream.of("x", "y")
            .flatMap(name -> table.schema().find(name).stream())
            .filter(numeric::contains)
            .toList();
    shown =
        shown.size() == 2 ? shown : numeric.subList(0, Math.min(numeric.size(), MAX_PANELS + 1));
    Batch rows = leading(table, Stream.concat(shown.stream(), group.stream()).toList());
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int end = 0; end < rows.size() && starts.size() <= MAX_GROUPS; starts.add(end)) {
      end = group.isPresent() ? rows.get(shown.size()).endOfRun(end) : rows.size();
    }
    boolean hasAxis = shown.size() > 1 && isOrdered(rows.get(0).slice(0, starts.get(1)).numbers());
    List<Panel> panels = new ArrayList<>();
    for (int c = hasAxis ? 1 : 0; c < shown.size() && panels.size() < MAX_PANELS; c++) {
      Panel panel = Panel.of("").x(hasAxis ? shown.get(0).name() : "Row").y(shown.get(c).name());
      for (int g = 0; g + 1 < starts.size(); g++) {
        Batch part = rows.slice(starts.get(g), starts.get(g + 1));
        String name =
            group.isPresent()
                ? Objects.toString(part.get(shown.size()).text(0), "")
                : shown.get(c).name();
        double[] x =
            hasAxis
                ? part.get(0).numbers()
                : IntStream.range(0, part.size()).asDoubleStream().toArray();
        panel = panel.line(name, Ink.series(g), x, part.get(c).numbers());
      }
      panels.add(panel);
    }
    int drawn = starts.get(starts.size() - 1);
    String note =
        drawn < table.rowCount()
            ? String.format(Locale.ROOT, ": the first %,d of %,d rows", drawn, table.rowCount())
            : "";
    return Figure.of(title + note, panels.toArray(Panel[]::new));
  }

  private static Batch leading(Table table, List<Column> columns) {
    int[] indices = columns.stream().map(Column::name).mapToInt(table.schema()::indexOf).toArray();
    try (RowFeed feed = new RowFeed(table.read(indices))) {
      return feed.take((int) Math.min(MAX_ROWS, table.rowCount()));
    }
  }

  private static boolean isOrdered(double[] x) {
    return IntStream.range(1, x.length).noneMatch(i -> x[i] < x[i - 1])
        || IntStream.range(1, x.length).noneMatch(i -> x[i] > x[i - 1]);
  }
}
