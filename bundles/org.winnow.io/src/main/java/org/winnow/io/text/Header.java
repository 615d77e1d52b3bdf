package org.winnow.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.winnow.io.format.NumberScanner;
import org.winnow.io.format.Source;

/**
 * The names and units that the rows above the data give. Either may be empty.
 *
 * @param used the positions, among those rows, of the ones that gave them
 */
record Header(List<String> names, List<String> units, Set<Integer> used) {
  static final Header NONE = new Header(List.of(), List.of(), Set.of());

  private static final Pattern UNIT =
      Pattern.compile(
          "[(\\[].*[)\\]]|-+|1|%.?|\u00b0.?|(1/)?[fpn\u00b5\u03bcumckMG]?(m|s|Hz|V|A|eV|W|J|g|K|T|Pa|bar|rad|mol|Da|C)"
              + "(\\^?-?[123]|\u207b\u00b9|/\\w{1,4}\\^?[23]?)*|u|\u00c5|m/[zq]|(?i:a\\.? ?u\\.?|arb\\.?( ?u(nits?)?\\.?)?"
              + "|counts?(/s)?|cts|cps|ppm|ppb|amu|th|dbm?|deg|min|h|sec|second|volt|ampere|abs|od|adu|px|pixels?|bins?|ions|1/cm)");
  private static final int MAX_UNIT_LENGTH = 40;

  /** From the cells of the header rows, top first. */
  static Header of(List<List<String>> rows) {
    if (rows.isEmpty()) {
      return NONE;
    }
    for (int row = rows.size() - 1; row > 0; row--) {
      // Two columns under a block of "key,value" lines are names, however much they look like
      // units.
      boolean underBlock =
          row > 2 && rows.get(row).size() == 2 && !rows.get(row).get(1).matches("[(\\[].*");
      if (!underBlock
          && areUnits(rows.get(row))
          && nonEmpty(rows.get(row - 1)) >= nonEmpty(rows.get(row))
          && !rows.get(row - 1).get(0).endsWith(":")) {
        List<String> units =
            rows.get(row).stream()
                .map(unit -> unit.replaceAll("^[(\\[]|[)\\]]$|^-+$", ""))
                .toList();
        return new Header(qualified(rows, row - 1), units, Set.of(row - 1, row));
      }
    }
    int last = rows.size() - 1;
    // A row that is mostly numbers describes the columns; a row of words above it names them.
    int names = last;
    while (names >= 0 && isNumeric(rows.get(names))) {
      names--;
    }
    names = names < 0 || nonEmpty(rows.get(names)) < 2 ? last : names;
    return new Header(qualified(rows, names), List.of(), Set.of(names));
  }

  String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  /** How a message names a column. */
  String mention(int column) {
    return name(column).isEmpty()
        ? "column " + (column + 1)
        : "column " + Source.quote(name(column));
  }

  /** The row's names, with the rows above filling in blank ones and telling repeated ones apart. */
  private static List<String> qualified(List<List<String>> rows, int own) {
    List<String> names = new ArrayList<>(rows.get(own));
    for (List<String> upper : rows.subList(0, own)) {
      if (nonEmpty(upper) < 2) {
        continue;
      }
      Map<String, Long> copies =
          names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
      String spanning = "";
      for (int c = 0; c < names.size(); c++) {
        String above = c < upper.size() ? upper.get(c) : "";
        spanning = above.isEmpty() ? spanning : above;
        String name = names.get(c);
        if (name.isEmpty()) {
          names.set(c, above);
        } else if (copies.getOrDefault(name, 0L) > 1) {
          names.set(c, (spanning + " " + name).strip());
        }
      }
    }
    return names;
  }

  static boolean areUnits(List<String> cells) {
    long units =
        cells.stream()
            .filter(cell -> cell.length() <= MAX_UNIT_LENGTH && UNIT.matcher(cell).matches())
            .count();
    return 2 * units > nonEmpty(cells);
  }

  private static boolean isNumeric(List<String> cells) {
    return 2 * cells.stream().filter(new NumberScanner()::scan).count() >= nonEmpty(cells);
  }

  private static long nonEmpty(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
