package org.winnow.io.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.winnow.io.format.Names;
import org.winnow.io.format.ReadOptions;
import org.winnow.io.format.ReadOptions.DecimalMark;
import org.winnow.io.format.ReadOptions.Separator;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;

/** Finds a table's dialect, header and first row from the start of its file. */
final class Planner {
  private final Source source;
  private final Survey survey;
  private final List<Row> rows;
  private final OptionalInt givenRows;
  private final List<Row> headerRows = new ArrayList<>();
  private final List<List<String>> headerCells = new ArrayList<>();
  private int start;

  private Planner(Survey survey) {
    this.source = survey.source();
    this.survey = survey;
    this.rows = survey.rows();
    this.givenRows = source.options().count(ReadSetting.HEADER_ROWS);
    this.start =
        givenRows.isPresent() ? Math.min(givenRows.getAsInt(), rows.size()) : Boundary.find(survey);
  }

  /** Also notes the lines above the table as metadata. */
  static Plan plan(Sample sample, Survey survey) {
    if (survey.rows().isEmpty()) {
      throw sample
          .source()
          .fault(
              sample.skipped() > 0
                  ? "nothing follows the skipped lines. Lower " + ReadSetting.SKIP_LINES + "."
                  : "the file is empty. Export it again.");
    }
    Planner planner = new Planner(survey);
    if (planner.isOneColumnOfDecimals()) {
      planner = new Planner(Survey.of(sample, Separator.SPACES));
    }
    return planner.plan(sample);
  }

  private Plan plan(Sample sample) {
    int axisRow = RowSpectra.findAxis(survey, start, sample.isWhole());
    if (axisRow >= 0) {
      start = axisRow + 1;
      addHeaderRow(rows.get(axisRow), HeaderLine.cells(rows.get(axisRow), survey));
    } else if (givenRows.isPresent()) {
      for (int index = start - 1; index >= 0; index--) {
        List<String> cells = HeaderLine.fit(rows.get(index), survey);
        addHeaderRow(
            rows.get(index), cells.isEmpty() ? HeaderLine.cells(rows.get(index), survey) : cells);
      }
    } else {
      findHeaderRows();
      checkLinesAbove();
    }
    Header header = Header.of(headerCells);
    if (header.names().isEmpty() && start == rows.size()) {
      throw source.fault(
          "no table was found, only comments or header entries. Check the file, or set %s and %s.",
          ReadSetting.SKIP_LINES, ReadSetting.HEADER_ROWS);
    }
    Set<Long> used =
        header.used().stream()
            .map(index -> headerRows.get(index).line())
            .collect(Collectors.toSet());
    rows.subList(0, start).stream()
        .filter(row -> !used.contains(row.line()))
        .forEach(row -> Remarks.note(row.text(), source));
    List<Row> data = rows.subList(start, rows.size());
    int width =
        header.names().isEmpty() && !survey.separator().isAligned()
            ? survey.count()
            : Math.max(survey.filled(), HeaderLine.filled(header.names()));
    return new Plan(
        survey.separator(),
        data.isEmpty()
            ? rows.get(start - 1).line() + 1 + lineEnds(rows.get(start - 1))
            : data.get(0).line(),
        width,
        Math.min(width, survey.filled()),
        header,
        headerRows.isEmpty() ? "" : headerRows.get(Collections.min(header.used())).text(),
        textColumns(data, header, width),
        axisRow < 0 ? new double[0] : survey.values(rows.get(axisRow)));
  }

  private static long lineEnds(Row row) {
    return row.text().chars().filter(c -> c == '\n').count();
  }

  private void findHeaderRows() {
    if (start + 1 < rows.size() && hasBlankCorner(rows.get(start))) {
      start++;
    }
    for (int index = start - 1;
        index >= 0 && headerRows.size() < Boundary.MOST_HEADER_ROWS;
        index--) {
      Row row = rows.get(index);
      List<String> cells = HeaderLine.fit(row, survey);
      if (!headerRows.isEmpty()
          && (row.line() + 1 < headerRows.get(0).line()
              || row.isComment() != headerRows.get(0).isComment() && !isUnderComment(row))) {
        return;
      }
      boolean isPair =
          survey.filled() == 2
              && row.numbers() > 0
              && !isDashes(row)
              && (index != 1 || rows.get(0).numbers() > 0);
      boolean isTitle = HeaderLine.filled(cells) == 1 && survey.filled() > 1;
      if (headerRows.isEmpty()
          && (row.isRule()
              || (row.isComment()
                  && cells.isEmpty()
                  && index > 0
                  && !rows.get(index - 1).isComment()))) {
        continue;
      }
      if (cells.isEmpty() || isPair || isTitle) {
        return;
      }
      addHeaderRow(row, cells);
    }
  }

  /** Names behind a comment marker may have a bare row of units below them. */
  private boolean isUnderComment(Row row) {
    return row.isComment()
        && headerRows.size() == 1
        && headerRows.get(0).text().stripLeading().matches("[(\\[-].*");
  }

  private static boolean isDashes(Row row) {
    return row.words().isEmpty() && row.numbers() == 0;
  }

  /** A first row of ordered numbers, with nothing above the axis, names the columns. */
  private boolean hasBlankCorner(Row row) {
    return start == 0
        && row.kind(0) == Kind.EMPTY
        && row.filled() > 2
        && rows.get(1).kind(0).isNumeric()
        && RowSpectra.isOrdered(survey.values(row), 1);
  }

  private void addHeaderRow(Row row, List<String> cells) {
    headerRows.add(0, row);
    headerCells.add(0, cells);
  }

  /** Says so wherever a line above the data might have been data, or names. */
  private void checkLinesAbove() {
    int top = headerRows.isEmpty() ? start : rows.indexOf(headerRows.get(0));
    for (Row row : rows.subList(0, start)) {
      boolean numeric = row.couldBeData() && row.numbers() > 0 && survey.hasNumbers();
      boolean amongHeader =
          headerRows.indexOf(row) > 0 && row.numbers() >= row.words().cardinality();
      boolean likeData =
          row.kind(0).isNumeric() && row.filled() > 1 && row.numbers() >= row.words().cardinality();
      if (numeric && (amongHeader || likeData)) {
        source.warn(
            "line %d, %s, holds numbers but was taken as part of the header. If it is data, set %s and %s.",
            row.line(), Source.quote(row.text()), ReadSetting.SKIP_LINES, ReadSetting.HEADER_ROWS);
        break;
      }
    }
    Row above = top == start && start > 0 && start < rows.size() ? rows.get(start - 1) : null;
    if (above != null
        && above.couldBeData()
        && !survey.separator().isAligned()
        && above.numbers() == 0
        && above.filled() > 1
        && above.filled() < survey.filled()) {
      if (survey.separator() == Separator.COMMA
          && Stream.of(rows.get(start).kinds()).noneMatch(kind -> kind == Kind.NUMBER)) {
        throw source.fault(
            "line %d has %d names, but the rows have %d cells. If commas are decimal marks too, export again with semicolons; if the line is a title, set %s to %d.",
            above.line(), above.filled(), survey.filled(), ReadSetting.SKIP_LINES, above.line());
      }
      source.warn(
          "line %d has %d names for %d columns, so it was not used. To use it, set %s to %d and %s to 1.",
          above.line(),
          above.filled(),
          survey.filled(),
          ReadSetting.SKIP_LINES,
          above.line() - 1,
          ReadSetting.HEADER_ROWS);
    }
  }

  /** Rows such as "12,5" are two whole numbers, or one number with a decimal comma. */
  private boolean isOneColumnOfDecimals() {
    ReadOptions options = source.options();
    List<String> data =
        rows.subList(start, rows.size()).stream()
            .filter(row -> row.kind(0).isNumeric())
            .map(row -> row.text().strip())
            .toList();
    if (survey.separator() != Separator.COMMA
        || options.separator() != Separator.AUTO
        || options.decimal() == DecimalMark.POINT
        || survey.count() != 2
        || data.isEmpty()
        || !data.stream()
            .allMatch(text -> text.matches("[+-]?[0-9]+(,[0-9]+([eEdD][+-]?[0-9]+)?)?"))
        || (start > 0 && rows.get(start - 1).filled() >= 2)) {
      return false;
    }
    if (data.stream().anyMatch(text -> text.matches("-0,.*|.*,0[0-9].*"))) {
      return true;
    }
    double[] first =
        data.stream().mapToDouble(text -> Double.parseDouble(text.split(",", 2)[0])).toArray();
    boolean even =
        IntStream.range(2, first.length)
            .allMatch(i -> first[i] - first[i - 1] == first[1] - first[0]);
    if (RowSpectra.isOrdered(first, 0) && (even || start == 0)) {
      return false;
    }
    throw source.fault(
        "%s in line %d may be two numbers, or one with a decimal comma. Set %s to comma for two, or %s to comma for one.",
        Source.quote(data.get(0)),
        rows.get(start).line(),
        ReadSetting.SEPARATOR,
        ReadSetting.DECIMAL);
  }

  /** The columns known to be text already. Any others show themselves as the file is read. */
  private BitSet textColumns(List<Row> data, Header header, int width) {
    int[] words = new int[width];
    int[] numbers = new int[width];
    for (Row row : data) {
      if (survey.hasNumbers() ? survey.fits(row) : !row.isComment()) {
        for (int c = 0; c < Math.min(width, row.count()); c++) {
          words[c] += row.kind(c) == Kind.WORD ? 1 : 0;
          numbers[c] += row.kind(c).isNumeric() ? 1 : 0;
        }
      }
    }
    BitSet text = new BitSet();
    IntStream.range(0, width)
        .filter(c -> words[c] > 0 && (numbers[c] == 0 || !survey.hasNumbers()))
        .forEach(text::set);
    List<String> names = header.names().stream().map(Names::fold).toList();
    for (String wanted : source.options().list(ReadSetting.TEXT_COLUMNS)) {
      int column =
          names.contains(Names.fold(wanted)) || !wanted.matches("[0-9]{1,9}")
              ? names.indexOf(Names.fold(wanted))
              : Integer.parseInt(wanted) - 1;
      if (column >= 0 && column < width) {
        text.set(column);
      } else {
        source.warn("there is no column '%s', which %s names.", wanted, ReadSetting.TEXT_COLUMNS);
      }
    }
    return text;
  }
}
