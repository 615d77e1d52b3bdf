package org.winnow.nodes.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.winnow.core.BadInputException;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.api.Setup;

/**
 * Finds a table's shape from the column settings, guessing by name and type where they are blank.
 */
final class ShapeGuesser {
  private static final Set<String> AXIS_WORDS =
      Set.of(
          ("x t time tof mz mass channel bin index wavenumber wavelength frequency freq energy"
                  + " shift opd")
              .split(" "));
  private static final List<String> VALUE_WORDS =
      List.of("y", "signal", "counts", "count", "intensity", "absorbance", "transmittance");

  private final Setup setup;
  private final List<String> preferred;
  private final List<Column> free;

  private ShapeGuesser(Setup setup, List<String> preferred) {
    this.setup = setup;
    this.preferred = preferred;
    this.free = new ArrayList<>(setup.candidates(Spectra.Y));
  }

  /** {@code preferred} names the results of upstream nodes that make the best y, best first. */
  static Shape guess(Setup setup, List<String> preferred) {
    return new ShapeGuesser(setup, preferred).shape();
  }

  private Shape shape() {
    Column x = setup.column(Spectra.X).orElse(null);
    List<Column> ys = setup.columns(Spectra.Y);
    Column group = group(x, ys);
    free.removeIf(column -> column.equals(group) || firstWord(column).equals("truth"));
    free.remove(x);
    if (!setup.get(Spectra.Y).isBlank()) {
      return checked(new Shape(x, ys, group, false));
    }
    if (free.stream().anyMatch(ShapeGuesser::isList)) {
      free.removeIf(column -> !isList(column));
    }
    boolean doubtful = false;
    if (setup.get(Spectra.X).isBlank() && free.size() > 1) {
      x = free.stream().filter(ShapeGuesser::isAxis).findFirst().orElse(null);
      doubtful = x == null && !isList(free.get(0)) && !isValue(free.get(0));
      x = doubtful ? free.get(0) : x;
      free.remove(x);
    }
    return checked(new Shape(x, guessYs(), group, doubtful));
  }

  private @Nullable Column group(@Nullable Column x, List<Column> ys) {
    boolean named = !setup.get(Spectra.GROUP).isBlank();
    for (Column group : setup.columns(Spectra.GROUP)) {
      boolean measured = group.type() == ColumnType.NUMBER || group.equals(x) || ys.contains(group);
      if (named || !measured) {
        return group;
      }
    }
    return null;
  }

  private List<Column> guessYs() {
    List<Predicate<Column>> rules = new ArrayList<>();
    preferred.forEach(name -> rules.add(column -> isResult(column, name)));
    VALUE_WORDS.forEach(word -> rules.add(column -> plainName(column).equals(word)));
    rules.add(column -> !isAxis(column));
    for (Predicate<Column> rule : rules) {
      List<Column> found = free.stream().filter(rule).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.copyOf(free);
  }

  private Shape checked(Shape shape) {
    if (shape.ys().isEmpty()) {
      throw BadInputException.of(
          "No column was found for %s. The input needs a column of numbers, or of lists of"
              + " numbers, besides the axis and the group.",
          Spectra.Y.mention());
    }
    List<Column> used = new ArrayList<>(shape.ys());
    if (shape.x() != null) {
      used.add(shape.x());
    }
    for (Column column : used) {
      if (isList(column) != shape.isLists()) {
        throw BadInputException.of(
            "Columns '%s' and '%s' do not go together: choose only lists, or only plain numbers.",
            used.get(0).name(), column.name());
      }
      if (column.equals(shape.group())) {
        throw BadInputException.of(
            "Column '%s' cannot be both data and %s. Choose another.",
            column.name(), Spectra.GROUP.mention());
      }
    }
    return shape;
  }

  private boolean isValue(Column column) {
    return VALUE_WORDS.contains(firstWord(column))
        || preferred.stream().anyMatch(name -> isResult(column, name));
  }

  private static boolean isResult(Column column, String name) {
    return column.name().equals(name) || column.name().endsWith("_" + name);
  }

  private static boolean isAxis(Column column) {
    return AXIS_WORDS.contains(firstWord(column));
  }

  private static boolean isList(Column column) {
    return column.type() == ColumnType.LIST;
  }

  /** In lower case, and without a unit in brackets. */
  private static String plainName(Column column) {
    return column.name().toLowerCase(Locale.ROOT).replaceFirst("[(\\[].*", "").strip();
  }

  private static String firstWord(Column column) {
    return plainName(column).replace("m/z", "mz").split("[^a-z0-9]", 2)[0];
  }
}
