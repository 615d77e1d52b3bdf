package org.winnow.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.winnow.io.format.ReadOptions.Separator;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;

/** The rows above the data that give the columns' names and units, top first. */
final class HeaderRows {
  private final Survey survey;
  private final List<Row> all;
  private final int start;
  private final List<Row> rows = new ArrayList<>();
  private final List<List<String>> cells = new ArrayList<>();

  private HeaderRows(Survey survey, int start) {
    this.survey = survey;
    this.all = survey.rows();
    this.start = start;
  }

  /** The sample's rows from {@code top} to just before {@code start}, whatever they hold. */
  static HeaderRows given(Survey survey, int top, int start) {
    HeaderRows header = new HeaderRows(survey, start);
    for (Row row : survey.rows().subList(top, start)) {
      List<String> fitted = HeaderLine.fit(row, survey);
      header.rows.add(row);
      header.cells.add(fitted.isEmpty() ? HeaderLine.cells(row, survey) : fitted);
    }
    return header;
  }

  /** The rows just before {@code start} that fit the table. Doubtful lines give a warning. */
  static HeaderRows found(Survey survey, int start) {
    HeaderRows header = new HeaderRows(survey, start);
    header.climb();
    header.warnOfNumbers();
    if (header.rows.isEmpty()
        && start > 0
        && start < header.all.size()
        && !header.isApart(start - 1)) {
      header.checkTooFewNames(header.all.get(start - 1));
    }
    return header;
  }

  Header header() {
    return Header.of(cells);
  }

  Row row(int position) {
    return rows.get(position);
  }

  private void climb() {
    for (int index = start - 1; index >= 0 && rows.size() < Boundary.MAX_HEADER_ROWS; index--) {
      Row row = all.get(index);
      List<String> fitted = HeaderLine.fit(row, survey);
      boolean isRemark =
          row.isComment() && fitted.isEmpty() && index > 0 && !all.get(index - 1).isComment();
      if (rows.isEmpty() && (row.isRule() || isRemark)) {
        continue;
      }
      if (!belongs(index, HeaderLine.filled(fitted))) {
        return;
      }
      rows.add(0, row);
      cells.add(0, fitted);
    }
  }

  private boolean belongs(int index, int names) {
    Row row = all.get(index);
    boolean isTitle = names < Math.min(2, survey.filled());
    // "Points,1024" is an entry, unless it is the only line under the names.
    boolean isPair =
        survey.filled() == 2 && row.numbers() > 0 && (index != 1 || all.get(0).numbers() > 0);
    if (isTitle || isPair || names == 0) {
      return false;
    }
    if (rows.isEmpty()) {
      return !isApart(index) || names <= survey.widest();
    }
    Row below = rows.get(0);
    // Names behind a comment marker may have a bare row of units below them.
    boolean sameStyle =
        row.isComment() == below.isComment()
            || (row.isComment() && rows.size() == 1 && Header.areUnits(cells.get(0)));
    return sameStyle
        && !isApart(index)
        && names <= Math.max(survey.filled(), HeaderLine.filled(cells.get(0)));
  }

  /** Whether a blank line follows the row. */
  private boolean isApart(int index) {
    return index + 1 < all.size() && all.get(index).lastLine() + 1 < all.get(index + 1).line();
  }

  private void warnOfNumbers() {
    all.subList(0, start).stream()
        .filter(row -> survey.hasNumbers() && row.couldBeData() && resemblesData(row))
        .findFirst()
        .ifPresent(
            row ->
                survey
                    .source()
                    .warn(
                        "line %d, %s, holds numbers but was taken as part of the header. If it is data, set %s and %s.",
                        row.line(),
                        Source.quote(row.text()),
                        ReadSetting.SKIP_LINES,
                        ReadSetting.HEADER_ROWS));
  }

  private boolean resemblesData(Row row) {
    boolean mostlyNumbers = row.numbers() > 0 && row.numbers() >= row.words().cardinality();
    if (rows.indexOf(row) > 0) {
      return mostlyNumbers
          || (survey.key() > 0 && survey.fields(row).text(survey.key()).matches(".*\\b[0-9].*"));
    }
    if (row == all.get(start - 1) && rows.isEmpty() && row.kind(0) == Kind.WORD) {
      return Strays.isNearNumber(survey.fields(row).text(0));
    }
    return mostlyNumbers && row.kind(0).isNumeric() && row.filled() > 1;
  }

  private void checkTooFewNames(Row above) {
    if (!above.couldBeData()
        || survey.separator().isAligned()
        || above.numbers() > 0
        || above.filled() < 2
        || above.filled() >= survey.filled()) {
      return;
    }
    if (survey.separator() == Separator.COMMA
        && Stream.of(all.get(start).kinds()).noneMatch(kind -> kind == Kind.NUMBER)) {
      throw survey
          .source()
          .fault(
              "line %d has %d names, but the rows have %d cells. If commas are decimal marks too, export again with semicolons; if the line is a title, set %s to %d.",
              above.line(), above.filled(), survey.filled(), ReadSetting.SKIP_LINES, above.line());
    }
    survey
        .source()
        .warn(
            "line %d has %d names for %d columns, so it was not used. To use it, set %s to %d and %s to 1.",
            above.line(),
            above.filled(),
            survey.filled(),
            ReadSetting.SKIP_LINES,
            above.line() - 1,
            ReadSetting.HEADER_ROWS);
  }
}
