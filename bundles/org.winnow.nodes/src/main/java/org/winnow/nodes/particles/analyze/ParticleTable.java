package org.winnow.nodes.particles.analyze;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.winnow.core.BadInputException;
import org.winnow.io.particles.DatasetLayout;
import org.winnow.io.table.CellStore;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.particles.common.ColumnReader;
import org.winnow.nodes.particles.common.Columns;
import org.winnow.nodes.particles.common.ParticleRows;

/**
 * A table's values by particle, to be fetched in any order and on any thread. They are kept in a
 * {@link CellStore}, so the table may outgrow memory.
 */
final class ParticleTable {
  private static final Pattern NOT_VALUES =
      Pattern.compile("(?i)\\s*(particle|sample|point|bin|mz|time(_\\w+)?|truth.*|row ?id)\\s*");

  private final Input input;
  private final CellStore store;
  private final Map<Long, List<Supplier<Cells>>> parts = new HashMap<>();
  private final Map<Long, Long> sizes = new HashMap<>();
  private long row;

  /**
   * Reads the table. Without a 'particle' column, each row is a particle.
   *
   * @param columns whose cells are strung together, row after row
   * @param marksRows whether each row's values follow their count
   */
  ParticleTable(Run run, Input input, List<Column> columns, boolean marksRows, CellStore store) {
    this.input = input;
    this.store = store;
    Table table = run.table(input);
    List<String> names = columns.stream().map(Column::name).toList();
    new ColumnReader(table.schema())
        .with(List.of(Columns.PARTICLE))
        .with(names)
        .forEach(table, rows -> add(rows, names.stream().map(rows::cells).toList(), marksRows));
  }

  /** The columns that a setting names, or else those that look like values. */
  static List<Column> valueColumns(Setup setup, Setting<String> setting) {
    List<Column> columns = setup.columns(setting);
    if (setup.get(setting).isBlank()) {
      List<Column> all =
          setup.candidates(setting).stream()
              .filter(column -> !NOT_VALUES.matcher(column.name()).matches())
              .toList();
      columns =
          all.stream()
              .filter(column -> column.type() == ColumnType.LIST)
              .findFirst()
              .map(List::of)
              .orElse(all);
    }
    if (columns.isEmpty()) {
      throw BadInputException.of(
          "The '%s' table has no column of values. Add one, or set %s.",
          setting.input().orElseThrow().name(), setting.mention());
    }
    return columns;
  }

  /** A new array, which is empty if the table lacks the particle. */
  double[] values(long particle) {
    List<Cells> cells =
        parts.getOrDefault(particle, List.of()).stream().map(Supplier::get).toList();
    return Cells.concat(ColumnType.NUMBER, cells).numbers().clone();
  }

  private void add(ColumnReader.Rows rows, List<Cells> columns, boolean marksRows) {
    double[] particles = rows.numbers(Columns.PARTICLE);
    boolean numbered = rows.has(Columns.PARTICLE);
    for (int from = 0, to; from < rows.size(); from = to) {
      to = numbered ? rows.cells(Columns.PARTICLE).endOfRun(from) : from + 1;
      long particle = numbered ? ParticleRows.number(particles[from], input.name()) : row + from;
      DoubleStream.Builder values = DoubleStream.builder();
      for (int i = from; i < to; i++) {
        append(columns, i, marksRows, values);
      }
      Cells part = Cells.of(values.build().toArray());
      // A long table spends three numbers on each value.
      if (sizes.merge(particle, (long) part.size(), Long::sum) > 3L * DatasetLayout.MAX_VALUES) {
        throw tooLarge(particle, input);
      }
      parts.computeIfAbsent(particle, unseen -> new ArrayList<>(1)).add(store.put(part));
    }
    row += rows.size();
  }

  static BadInputException tooLarge(long particle, Input input) {
    return BadInputException.of(
        "Particle %d of the '%s' table is past the limit of %,d values. Check the table's columns.",
        particle, input.name(), DatasetLayout.MAX_VALUES);
  }

  private static void append(
      List<Cells> columns, int row, boolean marksRows, DoubleStream.Builder values) {
    if (marksRows) {
      values.add(
          columns.stream()
              .mapToInt(cells -> cells.type() == ColumnType.LIST ? list(cells, row).length : 1)
              .sum());
    }
    for (Cells cells : columns) {
      if (cells.type() == ColumnType.LIST) {
        Arrays.stream(list(cells, row)).forEach(values);
      } else {
        values.add(cells.number(row));
      }
    }
  }

  private static double[] list(Cells cells, int row) {
    return Objects.requireNonNullElse(cells.list(row), new double[0]);
  }
}
