package org.winnow.nodes.particles.analyze;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.io.particles.DatasetLayout;
import org.winnow.io.table.CellStore;
import org.winnow.io.table.Column;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Texts;

/** Light traces from a table: values in order, or one to a row beside its sample's number. */
final class TableTraces {
  private final ParticleTable table;
  private final boolean numbered;

  TableTraces(Run run, CellStore store) {
    List<Column> values = ParticleTable.valueColumns(run, AnalyzeSettings.TRACE_COLUMNS);
    Optional<Column> sample =
        run.schema(AnalyzeSettings.TRACES)
            .find("sample")
            .filter(column -> column.type().isNumeric());
    numbered = sample.isPresent() && values.size() == 1 && values.get(0).type().isNumeric();
    table =
        new ParticleTable(
            run,
            AnalyzeSettings.TRACES,
            numbered ? List.of(sample.get(), values.get(0)) : values,
            false,
            store);
  }

  /** Empty if the table lacks the particle. */
  double[] of(long particle) {
    double[] values = table.values(particle);
    double[] trace = numbered ? place(particle, values) : values;
    if (trace.length > DatasetLayout.MAX_VALUES) {
      throw ParticleTable.tooLarge(particle, AnalyzeSettings.TRACES);
    }
    return trace;
  }

  /** The trace begins at its lowest number, and one that no row has is a missing sample. */
  private static double[] place(long particle, double[] pairs) {
    int[] starts =
        IntStream.iterate(0, at -> at < pairs.length, at -> at + 2)
            .filter(at -> Double.isFinite(pairs[at]))
            .toArray();
    var numbers = Arrays.stream(starts).mapToDouble(at -> pairs[at]).summaryStatistics();
    double length = starts.length == 0 ? 0 : numbers.getMax() - numbers.getMin() + 1;
    if (length > DatasetLayout.MAX_VALUES) {
      throw ParticleTable.tooLarge(particle, AnalyzeSettings.TRACES);
    }
    double[] trace = new double[(int) length];
    Arrays.fill(trace, Double.NaN);
    for (int at : starts) {
      double place = pairs[at] - numbers.getMin();
      if (place != Math.rint(place) || !Double.isNaN(trace[(int) place])) {
        throw BadInputException.of(
            "Particle %d of the traces has sample %s twice, or between two others. Number its samples in steps of 1.",
            particle, Texts.of(pairs[at]));
      }
      trace[(int) place] = pairs[at + 1];
    }
    return trace;
  }
}
