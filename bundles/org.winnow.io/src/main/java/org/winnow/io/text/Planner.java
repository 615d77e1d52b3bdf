package org.winnow.io.text;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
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
      planner = new Planner(new Survey(sample, Separator.SPACES));
    }
    return planner.plan(sample);
  }

  private Plan plan(Sample sample) {
    int axisRow = RowSpectra.findAxis(survey, start, sample.isWhole());
    HeaderRows above;
    if (axisRow >= 0) {
      start = axisRow + 1;
      above = HeaderRows.given(survey, axisRow, start);
    } else if (givenRows.isPresent()) {
      above = HeaderRows.given(survey, 0, start);
    } else {
      start += hasBlankCorner() ? 1 : 0;
      above = HeaderRows.found(survey, start);
    }
    Header header = above.header();
    if (header.names().isEmpty() && start == rows.size()) {
      throw source.fault(
          "no table was found, only comments or header entries. Check the file, or set %s and %s.",
          ReadSetting.SKIP_LINES, ReadSetting.HEADER_ROWS);
    }
    List<Row> used = header.used().stream().sorted().map(above::row).toList();
    rows.subList(0, start).stream()
        .filter(row -> !used.contains(row))
        .forEach(row -> Remarks.note(row.text(), source));
    List<Row> data = rows.subList(start, rows.size());
    int width =
        header.names().isEmpty() && !survey.separator().isAligned()
            ? survey.count()
            : Math.max(survey.filled(), HeaderLine.filled(header.names()));
    return new Plan(
        survey.separator(),
        data.isEmpty() ? rows.get(start - 1).lastLine() + 1 : data.get(0).line(),
        width,
        Math.min(width, survey.filled()),
        survey.hasNumbers() ? survey.key() : width,
        header,
        used.isEmpty() ? "" : used.get(0).text(),
        textColumns(data, header, width),
        axisRow < 0 ? new double[0] : survey.values(rows.get(axisRow)));
  }

  /** A first row of ordered numbers, with nothing above the axis, names the columns. */
  private boolean hasBlankCorner() {
    return start == 0
        && rows.size() > 1
        && rows.get(0).kind(0) == Kind.EMPTY
        && rows.get(0).filled() > 2
        && rows.get(1).kind(0).isNumeric()
        && RowSpectra.isOrdered(survey.values(rows.get(0)), 1);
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
      if (!row.isComment() && row.count() >= survey.filled() && !survey.hasWordForNumber(row)) {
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
    BitSet given = givenTextColumns(header, width);
    for (int c : text.stream().filter(c -> numbers[c] > words[c] && !given.get(c)).toArray()) {
      source.warn(
          "%s was read as text, though most of its cells are numbers. If the others are missing values, add them to %s.",
          header.mention(c), ReadSetting.MISSING);
    }
    text.or(given);
    return text;
  }

  private BitSet givenTextColumns(Header header, int width) {
    BitSet text = new BitSet();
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
