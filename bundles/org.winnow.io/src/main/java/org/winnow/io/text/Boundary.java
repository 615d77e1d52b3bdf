package org.winnow.io.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;

/** Finds the row of a sample at which the data begin. */
final class Boundary {
  /** More rows than this, with a label and numbers, are data rather than a header. */
  static final int MAX_HEADER_ROWS = 8;

  private final Survey survey;
  private final List<Row> rows;

  private Boundary(Survey survey) {
    this.survey = survey;
    this.rows = survey.rows();
  }

  /** The number of rows if there are no data. */
  static int find(Survey survey) {
    return new Boundary(survey).find();
  }

  private int find() {
    if (!survey.hasNumbers()) {
      int header =
          next(
              0,
              row ->
                  row.couldBeData()
                      && row.count() == survey.count()
                      && row.filled() >= Math.min(2, survey.filled()));
      return Math.min(rows.size(), header + 1);
    }
    int start = widen(next(0, survey::fits));
    // A few numbers in the header block can look like data; the table proper is far longer.
    while (start < rows.size() && !isUnderNames(start)) {
      int end = next(start + 1, row -> !row.isComment() && row.kind(survey.key()) == Kind.WORD);
      int following = next(end, survey::fits);
      int length = next(following, row -> !survey.fits(row)) - following;
      if (end - start > MAX_HEADER_ROWS || length < 10 * (end - start) || widen(following) <= end) {
        break;
      }
      start = widen(following);
    }
    return start;
  }

  /** Takes in the incomplete or mistyped rows between the names and the first sound row. */
  private int widen(int sound) {
    int top = sound;
    int start = sound;
    List<String> labels = new ArrayList<>();
    while (top > 0
        && (isFlawedData(rows.get(top - 1))
            || isLabelled(rows.get(top - 1))
            || isRemark(top - 1))) {
      Row row = rows.get(--top);
      if (isLabelled(row) && !isFlawedData(row)) {
        labels.add(survey.fields(row).text(survey.key()));
      } else if (labels.isEmpty() && !row.isComment()) {
        start = top;
      }
    }
    boolean repeated = new HashSet<>(labels).size() < labels.size();
    boolean many = labels.size() > MAX_HEADER_ROWS && survey.filled() > 2 && isUnderNames(top);
    if (many || (repeated && (top == 0 || isUnderNames(top)))) {
      return top;
    }
    return top == 0
                && start == 0
                && rows.get(0).count() == survey.count()
                && !survey.hasWordForNumber(rows.get(0))
            || isUnderNames(start)
        ? start
        : sound;
  }

  /** A comment among the data, as opposed to a header behind a comment marker. */
  private boolean isRemark(int index) {
    return rows.get(index).isComment() && index > 0 && isFlawedData(rows.get(index - 1));
  }

  private boolean isFlawedData(Row row) {
    boolean dashes =
        row.filled() > 0
            && row.line() > rows.get(0).line()
            && (row.filled() > 1 || survey.count() == 1)
            && row.words().isEmpty()
            && row.text().matches("[-\u2013,;|\"\\s]*");
    if (row.isComment() || dashes || row.isRule()) {
      return false;
    }
    int words = survey.inNumberColumns(row, kind -> kind == Kind.WORD);
    int numbers = survey.inNumberColumns(row, Kind::isNumeric);
    if (row.kind(survey.key()).isNumeric()) {
      return words <= numbers;
    }
    return row.count() >= survey.filled() && (words == 0 || (survey.key() > 0 && numbers >= words));
  }

  /** A word where the first number belongs, and numbers after it. */
  private boolean isLabelled(Row row) {
    return row.couldBeData()
        && row.filled() == survey.filled()
        && row.kind(survey.key()) == Kind.WORD
        && row.numbers() > 0
        && row.numbers() >= row.words().cardinality();
  }

  private boolean isUnderNames(int index) {
    int above = index - 1;
    while (above >= 0 && rows.get(above).isRule()) {
      above--;
    }
    return above >= 0
        && survey.hasWordForNumber(rows.get(above))
        && !isLabelled(rows.get(above))
        && HeaderLine.filled(HeaderLine.fit(rows.get(above), survey)) >= survey.filled();
  }

  private int next(int from, Predicate<Row> test) {
    int index = Math.min(from, rows.size());
    while (index < rows.size() && !test.test(rows.get(index))) {
      index++;
    }
    return index;
  }
}
