package org.winnow.nodes.particles.categorize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.particles.CategoryRules;
import org.winnow.core.particles.CategoryRules.Evidence;
import org.winnow.core.particles.CategoryRules.Reason;
import org.winnow.core.particles.LightResult;
import org.winnow.core.particles.TimingLimits;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.particles.common.ColumnReader;
import org.winnow.nodes.particles.common.Columns;
import org.winnow.nodes.particles.common.ParticleRows;

/** One execution of the LS Categorizer: a pass for the timing limits, then one that judges. */
final class Categorization {
  private static final TimingLimits UNLIMITED =
      TimingLimits.of(new double[0], TimingLimits.Method.NONE, 1);

  private final Run run;
  private final Table table;
  private final List<String> groupRoles = new ArrayList<>();
  private final ColumnReader reader;
  private final CategoryRules rules;
  private final Map<List<@Nullable Object>, TimingLimits> limits = new LinkedHashMap<>();
  private final CategoryPlot plot;
  private long judged;
  private long undecided;

  Categorization(Run run) {
    this.run = run;
    table = run.table(CategorizeNode.PARTICLES);
    rules =
        new CategoryRules(
            run.get(CategorizeNode.MIN_SNR),
            run.get(CategorizeNode.MIN_SIGNAL),
            run.get(CategorizeNode.TOLERANCE));
    plot = new CategoryPlot(rules);
    reader =
        new ColumnReader(table.schema())
            .with(Columns.LIGHT_STATUS, Columns.newest(table.schema(), Columns.LIGHT_STATUS));
    CategorizeNode.COLUMNS.forEach(
        setting -> reader.with(setting.key(), Columns.chosen(run, setting)));
    for (Column column : run.columns(CategorizeNode.GROUP)) {
      groupRoles.add("group " + column.name());
      reader.with("group " + column.name(), Optional.of(column));
    }
  }

  void execute() {
    if (run.get(CategorizeNode.TIMING) != TimingLimits.Method.NONE) {
      findLimits();
    }
    run.monitor().progress(0.2);
    reader.forEach(table, this::judge);
    if (undecided > 0) {
      run.warn(
          "%d of %d particles have no category, because a value is missing or infinite; see 'reason'.",
          undecided, judged);
    }
    run.plot(() -> plot.figure(limits.size() == 1 ? limits.values().iterator().next() : UNLIMITED));
  }

  private void findLimits() {
    ParticleRows.checkSize(table);
    Map<List<@Nullable Object>, DoubleStream.Builder> times = new LinkedHashMap<>();
    reader.forEach(
        table,
        rows -> {
          double[] values = finite(rows, CategorizeNode.LIGHT_TIME);
          for (int row = 0; row < values.length; row++) {
            times
                .computeIfAbsent(group(rows, row), unseen -> DoubleStream.builder())
                .add(values[row]);
          }
        });
    times.forEach(
        (group, values) -> {
          double[] known = values.build().filter(Double::isFinite).toArray();
          TimingLimits found =
              TimingLimits.of(
                  known, run.get(CategorizeNode.TIMING), run.get(CategorizeNode.SIGMAS));
          limits.put(group, found);
          run.writer(CategorizeNode.LIMITS).add(group, found);
        });
  }

  private void judge(ColumnReader.Rows rows) {
    double[] times = finite(rows, CategorizeNode.LIGHT_TIME);
    // An infinite S/N is a result: a pulse over a baseline without spread.
    double[] snr = rows.numbers(CategorizeNode.LIGHT_SNR.key());
    double[] pulses = finite(rows, CategorizeNode.PULSES);
    double[] signals = finite(rows, CategorizeNode.SIGNAL);
    double[] expected = finite(rows, CategorizeNode.EXPECTED);
    double[] arrivals = finite(rows, CategorizeNode.ARRIVAL);
    Cells statuses = rows.cells(Columns.LIGHT_STATUS);
    for (int row = 0; row < rows.size(); row++) {
      var evidence =
          new Evidence(
              times[row], snr[row], pulses[row], signals[row], expected[row], arrivals[row]);
      Reason reason =
          switch (String.valueOf(statuses.text(row))) {
            case LightResult.NO_DIP -> Reason.NO_DIP;
            case LightResult.TOO_SHORT -> Reason.TOO_SHORT;
            default -> rules.judge(evidence, limits.getOrDefault(group(rows, row), UNLIMITED));
          };
      run.writer(CategorizeNode.CATEGORIZED).add(new CategorizeNode.Judged(evidence, reason));
      undecided += reason.category() == null ? 1 : 0;
      plot.add(evidence, reason.category());
    }
    judged += rows.size();
    run.monitor().progress(table.rowCount() > 0 ? 0.2 + 0.8 * judged / table.rowCount() : 0.2);
  }

  private List<@Nullable Object> group(ColumnReader.Rows rows, int row) {
    List<@Nullable Object> key = new ArrayList<>(groupRoles.size());
    groupRoles.forEach(role -> key.add(rows.cells(role).get(row)));
    return key;
  }

  private static double[] finite(ColumnReader.Rows rows, Setting<String> column) {
    return Arrays.stream(rows.numbers(column.key()))
        .map(v -> Double.isFinite(v) ? v : Double.NaN)
        .toArray();
  }
}
