package org.winnow.nodes.particles.summary;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.particles.ParticleCategory;
import org.winnow.io.particles.Constant;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.particles.common.ColumnReader;
import org.winnow.nodes.particles.common.Columns;
import org.winnow.nodes.particles.common.ParticleRows;

/** The categorized particles within the LS Summary's time range, column by column. */
final class Census {
  private static final List<String> PLAIN =
      List.of(Columns.PARTICLE, Constant.MZ_START.column(), Columns.MZ_COUNT);

  /** The m/z that a particle was measured at; unbounded if the table does not say. */
  record MzRange(double first, double last) {
    boolean holds(double mz) {
      return !(mz < first || mz > last);
    }
  }

  final ParticleCategory[] categories;
  final double[] numbers;
  final double[] times;
  final double[] diameters;
  final double[] signals;
  final Map<ParticleCategory, Map<MzRange, Integer>> mzRanges =
      new EnumMap<>(ParticleCategory.class);
  private final double from;
  private final double to;
  private int size;
  private long uncategorized;
  private long untimed;

  Census(Run run) {
    Table table = run.table(SummaryNode.PARTICLES);
    ParticleRows.checkSize(table);
    int rows = (int) table.rowCount();
    categories = new ParticleCategory[rows];
    numbers = new double[rows];
    times = new double[rows];
    diameters = new double[rows];
    signals = new double[rows];
    from = run.get(SummaryNode.FROM).orElse(Double.NEGATIVE_INFINITY);
    to = run.get(SummaryNode.TO).orElse(Double.POSITIVE_INFINITY);
    var reader = new ColumnReader(table.schema()).with(PLAIN);
    SummaryNode.COLUMNS.forEach(
        setting -> reader.with(setting.key(), Columns.chosen(run, setting)));
    reader.forEach(table, this::add);
  }

  int size() {
    return size;
  }

  long uncategorized() {
    return uncategorized;
  }

  /** The categorized particles without a time, whether or not a time range left them out. */
  long untimed() {
    return untimed;
  }

  /** The finite values of a column, for the particles of the wanted categories. */
  DoubleStream values(double[] column, Predicate<ParticleCategory> wanted) {
    return IntStream.range(0, size)
        .filter(i -> wanted.test(categories[i]))
        .mapToDouble(i -> column[i])
        .filter(Double::isFinite);
  }

  private void add(ColumnReader.Rows rows) {
    Cells labels = rows.cells(SummaryNode.CATEGORY.key());
    double[] number = rows.numbers(Columns.PARTICLE);
    double[] time = rows.numbers(SummaryNode.TIME.key());
    double[] diameter = rows.numbers(SummaryNode.DIAMETER.key());
    double[] signal = rows.numbers(SummaryNode.SIGNAL.key());
    double[] firstMz = rows.numbers(Constant.MZ_START.column());
    double[] mzCount = rows.numbers(Columns.MZ_COUNT);
    boolean ranged = Double.isFinite(from) || Double.isFinite(to);
    for (int row = 0; row < rows.size(); row++) {
      String label = labels.text(row);
      if (label == null || label.isBlank()) {
        uncategorized++;
        continue;
      }
      untimed += Double.isFinite(time[row]) ? 0 : 1;
      if (!ranged || (Double.isFinite(time[row]) && from <= time[row] && time[row] < to)) {
        categories[size] = category(label);
        numbers[size] = number[row];
        times[size] = time[row];
        diameters[size] = diameter[row] > 0 ? diameter[row] : Double.NaN;
        signals[size] = signal[row];
        var range = new MzRange(firstMz[row], firstMz[row] + mzCount[row] - 1);
        mzRanges
            .computeIfAbsent(categories[size++], unseen -> new HashMap<>())
            .merge(range, 1, Integer::sum);
      }
    }
  }

  private static ParticleCategory category(String label) {
    return ParticleCategory.withLabel(label)
        .orElseThrow(
            () ->
                BadInputException.of(
                    "'%s' is no category. Set %s to a column that the LS Categorizer wrote.",
                    label, SummaryNode.CATEGORY.mention()));
  }
}
