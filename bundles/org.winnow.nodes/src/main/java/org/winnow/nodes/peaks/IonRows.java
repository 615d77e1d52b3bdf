package org.winnow.nodes.peaks;

import java.util.Optional;
import java.util.stream.Stream;
import org.winnow.core.BadInputException;
import org.winnow.core.peaks.mass.Formula;
import org.winnow.core.peaks.mass.Ion;
import org.winnow.core.peaks.mass.Polarity;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Schema;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setup;

/** A small table with an ion in each row, by mass or formula. Its columns are found by name. */
final class IonRows {
  static final int MAX_ROWS = 10_000;
  private static final String[] MASS = {"mass", "mz", "m/z"};
  private static final String[] FORMULA = {"formula", "ion"};

  private final Input input;
  private final Table table;
  private final Polarity polarity;
  private final Cells masses;
  private final Cells formulas;
  private final Cells names;

  IonRows(Run run, Input input) {
    this.input = input;
    table = run.table(input);
    if (table.rowCount() > MAX_ROWS) {
      throw BadInputException.of(
          "The '%s' table has %d rows, past the limit of %d. Filter it.",
          input.name(), table.rowCount(), MAX_ROWS);
    }
    polarity = run.get(ScaleSettings.POLARITY);
    masses = numbers(MASS);
    formulas = cells(FORMULA);
    names = cells("name");
  }

  static void check(Setup setup, Input input) {
    if (setup.isConnected(input)
        && find(setup.schema(input), MASS).isEmpty()
        && find(setup.schema(input), FORMULA).isEmpty()) {
      throw BadInputException.of(
          "The '%s' table needs a column named 'formula' or 'mass'. Rename one.", input.name());
    }
  }

  static Optional<Column> find(Schema schema, String... names) {
    return Stream.of(names).flatMap(name -> schema.find(name).stream()).findFirst();
  }

  int size() {
    return (int) table.rowCount();
  }

  /** A row's mass goes before its formula, which is then only a name. */
  Ion ion(int row, double weight) {
    String formula = text(formulas, row);
    double mass = masses.number(row);
    if (Double.isNaN(mass) && !formula.isEmpty()) {
      mass = Formula.massOverCharge(formula, polarity);
    }
    if (!(mass > 0 && Double.isFinite(mass))) {
      throw problem(row, "has no formula and no positive mass. Give it one, or remove it");
    }
    String name = text(names, row).isEmpty() ? formula : text(names, row);
    return new Ion(name.isEmpty() ? Double.toString(mass) : name, mass, weight);
  }

  /** The first of these columns that exists, or else missing cells. */
  Cells cells(String... candidates) {
    return find(table.schema(), candidates)
        .map(column -> table.cells(column.name()))
        .orElseGet(() -> Cells.missing(ColumnType.NUMBER, size()));
  }

  Cells numbers(String... candidates) {
    Cells cells = cells(candidates);
    if (cells.type().isNumeric()) {
      return cells;
    }
    for (int row = 0; row < size(); row++) {
      if (!text(cells, row).isEmpty()) {
        throw problem(row, "has text in its '" + candidates[0] + "' column. Make it a number");
      }
    }
    return Cells.missing(ColumnType.NUMBER, size());
  }

  BadInputException problem(int row, String what) {
    return BadInputException.of("Row %d of the '%s' table %s.", row + 1, input.name(), what);
  }

  /** Empty if missing. */
  static String text(Cells cells, int row) {
    String text = cells.text(row);
    return text == null ? "" : text.strip();
  }
}
