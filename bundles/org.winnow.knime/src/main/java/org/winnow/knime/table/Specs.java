package org.winnow.knime.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataTableSpecCreator;
import org.knime.core.data.DataType;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.port.PortObjectSpec;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Layout;

/** The columns at a node's inputs, and from them the columns at its outputs. */
public final class Specs {
  private final Map<Input, DataTableSpec> specs = new HashMap<>();
  private final Map<Input, Schema> schemas = new HashMap<>();

  /** A port that is not connected has a null spec. */
  public Specs(List<Input> inputs, @Nullable PortObjectSpec[] portSpecs) {
    for (int port = 0; port < inputs.size(); port++) {
      if (portSpecs[port] instanceof DataTableSpec spec) {
        specs.put(inputs.get(port), spec);
        schemas.put(
            inputs.get(port),
            new Schema(
                columns(spec)
                    .map(column -> new Column(column.getName(), CellTypes.of(column.getType())))
                    .toList()));
      }
    }
  }

  public Optional<Schema> schema(Input input) {
    return Optional.ofNullable(schemas.get(input));
  }

  /** All of an output's columns. Those that pass through keep their domains and properties. */
  public DataTableSpec of(Layout layout) {
    DataTableSpec own = own(layout);
    return layout
        .output()
        .source()
        .map(specs::get)
        .map(
            source ->
                new DataTableSpecCreator(source)
                    .addColumns(columns(own).toArray(DataColumnSpec[]::new))
                    .createSpec())
        .orElse(own);
  }

  /** The columns that the node writes. */
  public DataTableSpec own(Layout layout) {
    return new DataTableSpec(
        layout.own().stream()
            .map(
                column ->
                    new DataColumnSpecCreator(column.name(), type(column, layout)).createSpec())
            .toArray(DataColumnSpec[]::new));
  }

  /** A copy of an int column, such as a summary's group, stays int, so that it joins its origin. */
  private DataType type(Column column, Layout layout) {
    if (column.type() == ColumnType.INTEGER
        && layout.output().fields().stream()
            .noneMatch(field -> field.name().equals(column.name()))) {
      List<DataType> origins =
          specs.values().stream()
              .filter(spec -> spec.findColumnIndex(column.name()) >= 0)
              .map(spec -> spec.getColumnSpec(spec.findColumnIndex(column.name())).getType())
              .distinct()
              .toList();
      if (origins.equals(List.of(IntCell.TYPE))) {
        return IntCell.TYPE;
      }
    }
    return CellTypes.toKnime(column.type());
  }

  private static Stream<DataColumnSpec> columns(DataTableSpec spec) {
    return IntStream.range(0, spec.getNumColumns()).mapToObj(spec::getColumnSpec);
  }
}
