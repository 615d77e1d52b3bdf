package org.winnow.io.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.io.csv.FormulaGuard;
import org.winnow.io.format.ReadOptions.Separator;

/** Splits a line above the data into one name for each column, if it can be. */
final class HeaderLine {
  private static final Pattern MARKER = Pattern.compile("^ *(#+|//+|%+|!+) *");
  private static final Pattern GAP = Pattern.compile("\\s{2,}+|\t");
  private static final Pattern SPACE_OUTSIDE_UNIT =
      Pattern.compile("(?<![\\s/])\\s++(?![(\\[/])(?![^(\\[]{0,30}[)\\]])");

  private HeaderLine() {}

  /** At least as many cells as the data fill, or none if the line does not fit the table. */
  static List<String> fit(Row row, Survey survey) {
    if (row.isEntry()) {
      return List.of();
    }
    List<String> cells = cells(row, survey);
    int width = survey.filled();
    int filled = filled(cells);
    boolean aligned = survey.separator().isAligned();
    if (filled == width
        || (!aligned
            && filled <= (row.isComment() ? survey.widest() : survey.count())
            && cells.size() >= width)) {
      return cells;
    }
    String text = unmarked(row).strip();
    List<List<String>> others =
        List.of(
            cells.stream().filter(cell -> !cell.isEmpty()).toList(),
            List.of(GAP.split(text)),
            aligned || row.isComment() ? List.of(SPACE_OUTSIDE_UNIT.split(text)) : cells,
            row.isComment() ? List.of(text.split(" ?[,;] *")) : cells,
            List.of(text));
    for (List<String> other : others) {
      if (other.size() == width && !(cells.size() > width && !aligned && other != others.get(0))) {
        return other;
      }
    }
    if (filled == width - 1 && filled > 1 && survey.key() > 0) {
      // R writes no name above its row names.
      return Stream.concat(Stream.of(""), cells.stream()).toList();
    }
    boolean wider =
        !aligned && filled > width && cells.stream().limit(filled).allMatch(HeaderLine::hasLetter);
    return wider && !row.isComment() ? cells : List.of();
  }

  /** The line's cells under the table's separator, without comment markers. */
  static List<String> cells(Row row, Survey survey) {
    Separator separator = survey.separator();
    Fields fields = Fields.of(unmarked(row), separator, survey.source());
    return IntStream.range(0, fields.count())
        .mapToObj(
            c -> row.isComment() ? MARKER.matcher(fields.text(c)).replaceFirst("") : fields.text(c))
        .map(FormulaGuard::undo)
        .toList();
  }

  static String unmarked(Row row) {
    return row.isComment() ? MARKER.matcher(row.text()).replaceFirst("") : row.text();
  }

  static int filled(List<String> cells) {
    int filled = cells.size();
    while (filled > 0 && cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    return filled;
  }

  private static boolean hasLetter(String cell) {
    return cell.chars().anyMatch(Character::isLetter);
  }
}
