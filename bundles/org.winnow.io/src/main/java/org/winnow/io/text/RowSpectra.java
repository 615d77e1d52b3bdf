package org.winnow.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.io.Limits;
import org.winnow.io.format.LongSpectra;
import org.winnow.io.format.ReadOptions.Orientation;
import org.winnow.io.format.ReadSetting;
import org.winnow.io.format.Source;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.io.table.Table;

/** One spectrum per row, under a row of x values. */
final class RowSpectra {
  /** This many values in strict order are no accident. */
  private static final int CONVINCING = 8;

  private static final int ROWS_COMPARED = 64;

  private RowSpectra() {}

  /** The position of the row of x values, or -1 if the spectra run down the columns. */
  static int findAxis(Survey survey, int start, boolean isWhole) {
    Source source = survey.source();
    Orientation given = source.options().layout();
    List<Row> rows = survey.rows();
    boolean isAbove =
        start > 0
            && rows.get(start - 1).filled() == survey.filled()
            && rows.get(start - 1).numbers() > rows.get(start - 1).words().cardinality();
    int top = isAbove ? start - 1 : start;
    if (given == Orientation.COLUMNS || (given == Orientation.AUTO && top + 1 >= rows.size())) {
      return -1;
    }
    double[] axis = top < rows.size() ? survey.values(rows.get(top)) : new double[0];
    int labels = labelCount(axis);
    if (given == Orientation.ROWS) {
      if (labels == axis.length
          || Arrays.stream(axis, labels, axis.length).anyMatch(Double::isNaN)) {
        throw source.fault(
            "no row of x values stands above the spectra. Add one, or set %s to columns.",
            ReadSetting.LAYOUT);
      }
      return top;
    }
    boolean named =
        !isAbove
            && start > 0
            && HeaderLine.filled(HeaderLine.fit(rows.get(start - 1), survey)) >= survey.filled();
    if (named || axis.length - labels < 3 || !isOrdered(axis, labels)) {
      return -1;
    }
    List<Row> data = rows.subList(top + 1, rows.size()).stream().filter(survey::fits).toList();
    return runAlongRows(survey, axis, data, isWhole, rows.get(top)) ? top : -1;
  }

  private static boolean runAlongRows(
      Survey survey, double[] axis, List<Row> data, boolean isWhole, Row top) {
    int labels = labelCount(axis);
    int points = axis.length - labels;
    List<double[]> values = data.stream().limit(ROWS_COMPARED).map(survey::values).toList();
    boolean standsOut =
        2 * values.stream().filter(row -> isOrdered(row, labels)).count() < values.size();
    boolean wide = points > data.size() && (isWhole || points > 4 * data.size());
    if (labels > 0 && survey.key() > 0) {
      return top.kind(0) == Kind.EMPTY
          || (standsOut && points > 3)
          || (points >= CONVINCING && wide);
    }
    if (points < CONVINCING) {
      return false;
    }
    if (labels > 1
        || (standsOut
            && !isOrdered(
                values.stream().mapToDouble(row -> row.length == 0 ? 0 : row[0]).toArray(), 0))) {
      return true;
    }
    if (!wide) {
      if (standsOut) {
        survey
            .source()
            .warn(
                "both line %d and the first column could be the x axis; the column was taken. For one spectrum per row, set %s to rows.",
                top.line(), ReadSetting.LAYOUT);
      }
      return false;
    }
    if (points > 4 * data.size() || data.size() < 3) {
      return true;
    }
    throw survey
        .source()
        .fault(
            "both line %d and the first column could be the x axis. Set %s to rows if each row is a spectrum, or else to columns.",
            top.line(), ReadSetting.LAYOUT);
  }

  /** The table in the long shape. A lone label that differs in every row names the spectra. */
  static Table unfold(Table wide, Plan plan, Source source) {
    int labels = labelCount(plan.axis());
    double[] x = Arrays.copyOfRange(plan.axis(), labels, plan.axis().length);
    Limits.checkRows(wide.rowCount() * x.length, source.path().toString());
    for (int c = labels; c < wide.schema().size(); c++) {
      if (c >= plan.axis().length || !wide.schema().get(c).type().isNumeric()) {
        throw source.fault(
            "column %d holds text, or has no x value above it. Remove it, or set %s to columns.",
            c + 1, ReadSetting.LAYOUT);
      }
    }
    boolean named = labels == 1 && areDistinct(wide.cells(wide.schema().get(0).name()));
    List<Column> columns = new ArrayList<>(wide.schema().columns().subList(named ? 1 : 0, labels));
    columns.add(
        0, new Column("spectrum", named ? wide.schema().get(0).type() : ColumnType.INTEGER));
    LongSpectra spectra = new LongSpectra(source, columns);
    long[] number = {0};
    wide.forEach(
        wide.schema().allIndices(),
        batch -> {
          source.progress(1);
          for (int row = 0; row < batch.size(); row++) {
            int r = row;
            List<@Nullable Object> values =
                new ArrayList<>(named ? List.of() : List.of(++number[0]));
            batch.columns().subList(0, labels).forEach(cells -> values.add(cells.get(r)));
            spectra.add(
                values,
                x,
                IntStream.range(0, x.length)
                    .mapToDouble(i -> batch.get(labels + i).number(r))
                    .toArray());
          }
        });
    return spectra.table();
  }

  private static boolean areDistinct(Cells labels) {
    return labels.type() != ColumnType.NUMBER
        && IntStream.range(0, labels.size())
                .mapToObj(labels::text)
                .filter(Objects::nonNull)
                .distinct()
                .count()
            == labels.size();
  }

  private static int labelCount(double[] axis) {
    return (int) DoubleStream.of(axis).takeWhile(Double::isNaN).count();
  }

  /** Whether the values strictly rise, or strictly fall. */
  static boolean isOrdered(double[] values, int from) {
    return IntStream.range(from + 1, values.length).allMatch(i -> values[i] > values[i - 1])
        || IntStream.range(from + 1, values.length).allMatch(i -> values[i] < values[i - 1]);
  }
}
