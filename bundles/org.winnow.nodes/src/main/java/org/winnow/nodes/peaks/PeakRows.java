package org.winnow.nodes.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.winnow.core.BadInputException;
import org.winnow.core.peaks.mass.Arrival;
import org.winnow.core.peaks.mass.MassScale;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Run;

/** The Mass Calibrator's table of peaks. */
final class PeakRows {
  /** However many ions a line has, its position may be off by this share of its width. */
  private static final double SYSTEMATIC_SHARE = 0.05;

  /** Without a width, lines are taken to be this share of their span wide. */
  private static final double ASSUMED_WIDTH = 5e-4;

  /** The rows of one spectrum that have a position, after the value that names it, if any. */
  record Group(List<@Nullable Object> key, List<Integer> rows) {}

  private final Table table;
  private final double[] positions;
  private final double[] widths;
  private final double[] lows;
  private final double[] highs;
  private final double[] strengths;
  private final double[] masses;
  private final Optional<Cells> keys;

  PeakRows(Run run) {
    table = run.table(CalibrateMassNode.PEAKS_IN);
    if (table.rowCount() > CalibrateMassNode.MAX_PEAKS) {
      throw BadInputException.of(
          "The table has %d peaks, past the limit of %d. Calibrate it in chunks.",
          table.rowCount(), CalibrateMassNode.MAX_PEAKS);
    }
    String position = run.requireColumn(CalibrateMassNode.POSITION).name();
    positions = numbers(position);
    widths = numbers("fwhm", "width");
    lows = numbers(position + "_low");
    highs = numbers(position + "_high");
    strengths = numbers("area", "height", "counts");
    masses = numbers("mass");
    keys = run.column(CalibrateMassNode.GROUP).map(column -> table.cells(column.name()));
    double span = span(positions);
    Arrays.setAll(widths, row -> isPositive(widths[row]) ? widths[row] : ASSUMED_WIDTH * span);
  }

  int size() {
    return positions.length;
  }

  long missing() {
    return Arrays.stream(positions).filter(position -> !Double.isFinite(position)).count();
  }

  List<Group> groups() {
    Map<List<@Nullable Object>, List<Integer>> groups = new LinkedHashMap<>();
    for (int row = 0; row < size(); row++) {
      List<@Nullable Object> key =
          keys.isPresent()
              ? Collections.<@Nullable Object>singletonList(keys.get().get(row))
              : List.of();
      List<Integer> rows = groups.computeIfAbsent(key, unused -> new ArrayList<>());
      if (Double.isFinite(positions[row])) {
        rows.add(row);
      }
    }
    return groups.entrySet().stream().map(e -> new Group(e.getKey(), e.getValue())).toList();
  }

  Arrival arrival(int row) {
    double statistical = (highs[row] - lows[row]) / 2;
    return new Arrival(
        positions[row],
        Math.hypot(SYSTEMATIC_SHARE * widths[row], isPositive(statistical) ? statistical : 0),
        isPositive(strengths[row]) ? strengths[row] : 1);
  }

  /** The peak within a width of a position, or else a line just there. */
  Arrival arrivalNear(Group group, double position) {
    Optional<Integer> nearest =
        group.rows().stream()
            .min(
                (a, b) ->
                    Double.compare(
                        Math.abs(positions[a] - position), Math.abs(positions[b] - position)));
    if (nearest.isEmpty()) {
      return new Arrival(position, 1, 1);
    }
    int row = nearest.get();
    return Math.abs(positions[row] - position) <= widths[row]
        ? arrival(row)
        : new Arrival(position, SYSTEMATIC_SHARE * widths[row], 1);
  }

  /** The scale that the mass column follows. */
  Optional<MassScale> roughScale(Group group) {
    SimpleRegression line = new SimpleRegression();
    group.rows().stream()
        .filter(row -> isPositive(masses[row]))
        .forEach(row -> line.addData(Math.sqrt(masses[row]), positions[row]));
    return line.getSlope() > 0
        ? Optional.of(new MassScale(line.getIntercept(), line.getSlope()))
        : Optional.empty();
  }

  private double[] numbers(String... names) {
    double[] numbers = new double[(int) table.rowCount()];
    Arrays.fill(numbers, Double.NaN);
    return IonRows.find(table.schema(), names)
        .filter(column -> column.type().isNumeric())
        .map(column -> table.numbers(column.name()).clone())
        .orElse(numbers);
  }

  private static double span(double[] values) {
    var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    return range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
  }

  private static boolean isPositive(double value) {
    return value > 0 && Double.isFinite(value);
  }
}
