package org.winnow.knime.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.CollectionDataValue;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.collection.ListDataValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.vector.doublevector.DoubleVectorValue;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;

/** Converts types and cells between KNIME and Winnow. */
final class CellTypes {
  private CellTypes() {}

  /** The order matters: KNIME's booleans are also integers, and its integers also doubles. */
  static ColumnType of(DataType type) {
    DataType element = type.getCollectionElementType();
    if (type.isCompatible(DoubleVectorValue.class)
        || (type.isCompatible(ListDataValue.class)
            && element != null
            && element.isCompatible(DoubleValue.class))) {
      return isUntyped(type) ? ColumnType.NUMBER : ColumnType.LIST;
    } else if (type.isCompatible(BooleanValue.class)) {
      return ColumnType.FLAG;
    } else if (type.isCompatible(LongValue.class) || type.isCompatible(IntValue.class)) {
      return ColumnType.INTEGER;
    } else if (type.isCompatible(DoubleValue.class)) {
      return ColumnType.NUMBER;
    }
    return type.equals(StringCell.TYPE) ? ColumnType.TEXT : ColumnType.OTHER;
  }

  /** The type of a column of nothing but missing cells is compatible with every value. */
  private static boolean isUntyped(DataType type) {
    return type.isCompatible(BooleanValue.class);
  }

  static DataType toKnime(ColumnType type) {
    return switch (type) {
      case NUMBER -> DoubleCell.TYPE;
      case INTEGER -> LongCell.TYPE;
      case FLAG -> BooleanCell.TYPE;
      case LIST -> ListCell.getCollectionType(DoubleCell.TYPE);
      case TEXT, OTHER -> StringCell.TYPE;
    };
  }

  /** The value as {@link Cells#get} would give it. */
  static @Nullable Object read(DataCell cell, ColumnType type) {
    if (cell.isMissing()) {
      return null;
    }
    return switch (type) {
      case NUMBER -> Double.valueOf(((DoubleValue) cell).getDoubleValue());
      case INTEGER ->
          Long.valueOf(
              cell instanceof LongValue value
                  ? value.getLongValue()
                  : ((IntValue) cell).getIntValue());
      case FLAG -> Boolean.valueOf(((BooleanValue) cell).getBooleanValue());
      case LIST -> list(cell);
      case TEXT, OTHER ->
          cell instanceof StringValue value ? value.getStringValue() : cell.toString();
    };
  }

  private static double[] list(DataCell cell) {
    if (cell instanceof DoubleVectorValue vector) {
      double[] values = new double[vector.getLength()];
      Arrays.setAll(values, vector::getValue);
      return values;
    }
    CollectionDataValue list = (CollectionDataValue) cell;
    double[] values = new double[list.size()];
    Iterator<DataCell> elements = list.iterator();
    for (int i = 0; i < values.length; i++) {
      values[i] =
          elements.next() instanceof DoubleValue value ? value.getDoubleValue() : Double.NaN;
    }
    return values;
  }

  static DataCell write(Cells cells, int row, DataType type) {
    if (cells.isMissing(row)) {
      return DataType.getMissingCell();
    }
    return switch (cells.type()) {
      case NUMBER -> new DoubleCell(cells.number(row));
      case INTEGER ->
          type.equals(IntCell.TYPE)
              ? new IntCell(Math.toIntExact(cells.integer(row)))
              : new LongCell(cells.integer(row));
      case FLAG -> cells.flag(row) ? BooleanCell.TRUE : BooleanCell.FALSE;
      case LIST -> listCell(Objects.requireNonNull(cells.list(row)));
      case TEXT, OTHER -> new StringCell(cells.text(row));
    };
  }

  private static DataCell listCell(double[] values) {
    List<DataCell> elements = new ArrayList<>(values.length);
    for (double value : values) {
      elements.add(Double.isNaN(value) ? DataType.getMissingCell() : new DoubleCell(value));
    }
    return CollectionCellFactory.createListCell(elements);
  }
}
