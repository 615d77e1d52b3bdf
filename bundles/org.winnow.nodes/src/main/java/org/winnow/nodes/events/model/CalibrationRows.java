package org.winnow.nodes.events.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.events.model.CalibrationRow.Quantity;

/** Some rows of a calibration table, each with its number, so that an error can name it. */
record CalibrationRows(List<Entry> entries) {
  /** A row and its place in the table, from 1. */
  record Entry(int number, CalibrationRow row) {
    BadInputException error(String problem) {
      return BadInputException.of(
          "Row %d of the calibration ('%s') %s.", number, row.quantity().spelling(), problem);
    }

    double require(double coordinate, String column) {
      if (!Double.isFinite(coordinate)) {
        throw error("needs a number in column '" + column + "'. Fill it in, or delete the row");
      }
      return coordinate;
    }
  }

  static void checkColumns(Schema schema) {
    for (Field<CalibrationRow> field : CalibrationRow.FIELDS) {
      if (schema.find(field.name()).isEmpty()) {
        throw BadInputException.of(
            "The 'calibration' table has no column '%s'. Connect the Noise Calibrator's first"
                + " output, or a saved copy of it.",
            field.name());
      }
    }
  }

  /** Takes any column type, since a reader of CSV may call a sparse column text. */
  static CalibrationRows read(Table table) {
    List<Cells> columns =
        CalibrationRow.FIELDS.stream()
            .map(field -> table.cells(table.schema().find(field.name()).orElseThrow().name()))
            .toList();
    checkVersion(columns.get(0), columns.get(columns.size() - 1));
    List<Entry> entries = new ArrayList<>();
    for (int row = 0; row < columns.get(0).size(); row++) {
      double[] v = new double[columns.size()];
      for (int column = 2; column < v.length; column++) {
        v[column] = number(columns.get(column), row);
      }
      Quantity quantity = quantity(columns.get(0), row);
      String name = text(columns.get(1), row);
      Entry entry =
          new Entry(
              row + 1,
              new CalibrationRow(quantity, name, v[2], v[3], v[4], v[5], v[6], v[7], v[8]));
      boolean signed = quantity == Quantity.DESORPTION_SHIFT || quantity == Quantity.AXIS_FIRST;
      if (entry.require(entry.row.value(), "value") < 0 && !signed) {
        throw entry.error("has a negative value. Correct it, or set it to 0");
      }
      entries.add(entry);
    }
    return new CalibrationRows(entries);
  }

  CalibrationRows where(Predicate<CalibrationRow> test) {
    return new CalibrationRows(entries.stream().filter(entry -> test.test(entry.row)).toList());
  }

  CalibrationRows of(Quantity... quantities) {
    List<Quantity> wanted = List.of(quantities);
    return where(row -> wanted.contains(row.quantity()));
  }

  /** The only row of the quantity, if there is one. */
  Optional<Entry> find(Quantity quantity) {
    List<Entry> found = of(quantity).entries;
    if (found.size() > 1) {
      throw found.get(1).error("repeats row " + found.get(0).number + ". Delete one of them");
    }
    return found.stream().findFirst();
  }

  double value(Quantity quantity, double otherwise) {
    return find(quantity).map(entry -> entry.row.value()).orElse(otherwise);
  }

  /** Call it on rows that belong together, of which there is at least one. */
  Entry require(Quantity quantity) {
    return find(quantity)
        .orElseThrow(
            () ->
                entries
                    .get(0)
                    .error("needs a row of '" + quantity.spelling() + "' to go with it. Add one"));
  }

  // Before anything else, since another version may have other quantities.
  private static void checkVersion(Cells quantities, Cells values) {
    for (int row = 0; row < quantities.size(); row++) {
      if (Quantity.FORMAT_VERSION.spelling().equalsIgnoreCase(text(quantities, row))) {
        if (number(values, row) != CalibrationRow.FORMAT_VERSION) {
          throw BadInputException.of(
              "The calibration has format version %s, and this Winnow reads version %d. Update"
                  + " Winnow, or calibrate again.",
              Objects.toString(values.text(row), "?"), CalibrationRow.FORMAT_VERSION);
        }
        return;
      }
    }
    throw new BadInputException(
        "The calibration has no 'format_version' row. Use the Noise Calibrator's whole table.");
  }

  private static Quantity quantity(Cells cells, int row) {
    String text = text(cells, row);
    for (Quantity quantity : Quantity.values()) {
      if (quantity.name().equalsIgnoreCase(text)) {
        return quantity;
      }
    }
    throw BadInputException.of(
        "Row %d of the calibration has the unknown quantity '%s'. Use one of %s.",
        row + 1, text, Arrays.stream(Quantity.values()).map(Quantity::spelling).toList());
  }

  private static String text(Cells cells, int row) {
    return Objects.toString(cells.text(row), "").strip();
  }

  private static double number(Cells cells, int row) {
    if (cells.type().isNumeric()) {
      return cells.number(row);
    }
    String text = text(cells, row);
    try {
      return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "Row "
              + (row + 1)
              + " of the calibration has '"
              + text
              + "' in place of a number. Correct it,"
              + " with a point for decimals.",
          e);
    }
  }
}
