package org.winnow.nodes.particles.summary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.winnow.core.BadInputException;
import org.winnow.core.particles.ParticleCategory;
import org.winnow.io.table.Table;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.particles.common.Charts;
import org.winnow.nodes.particles.common.ColumnReader;
import org.winnow.nodes.particles.common.Columns;
import org.winnow.nodes.particles.common.ParticleRows;

/** Sums the particles' spectra by category, and those of detected particles by size. */
final class SpectrumTotals {
  static final int MAX_CELLS = 4_000_000;

  private final Breakdown breakdown;
  private final Census census;
  private final Map<Double, double[]> sums = new HashMap<>();
  private long[] numbers = new long[0];
  private int[] particles = new int[0];
  private long leftOut;

  SpectrumTotals(Run run, Breakdown breakdown) {
    this.breakdown = breakdown;
    census = breakdown.census;
    if (run.isConnected(SummaryNode.SPECTRA)) {
      sortParticles();
      Table table = run.table(SummaryNode.SPECTRA);
      new ColumnReader(table.schema()).with(SummaryNode.SPECTRUM_COLUMNS).forEach(table, this::add);
    }
  }

  long leftOut() {
    return leftOut;
  }

  /** Every m/z that has a signal, rising. */
  double[] mz() {
    return sums.keySet().stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

  /** The category's particles whose files cover the m/z. */
  int measured(ParticleCategory category, double mz) {
    return census.mzRanges.getOrDefault(category, Map.of()).entrySet().stream()
        .filter(range -> range.getKey().holds(mz))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  double mean(ParticleCategory category, double mz) {
    int measured = measured(category, mz);
    return measured == 0 ? Double.NaN : sum(mz, category.ordinal()) / measured;
  }

  double ofSize(int bin, double mz) {
    return sum(mz, Charts.CATEGORIES.size() + bin);
  }

  private double sum(double mz, int place) {
    double[] values = sums.get(mz);
    return values == null ? 0 : values[place];
  }

  private void sortParticles() {
    numbers =
        Arrays.stream(census.numbers, 0, census.size())
            .mapToLong(number -> ParticleRows.number(number, "particles"))
            .sorted()
            .toArray();
    for (int i = 1; i < numbers.length; i++) {
      if (numbers[i] == numbers[i - 1]) {
        throw BadInputException.of(
            "Two particles have the number %d, so their spectra cannot be told apart. Index all folders"
                + " in one run, or renumber '%s' before the LS Analyzer.",
            numbers[i], Columns.PARTICLE);
      }
    }
    particles = new int[numbers.length];
    for (int particle = 0; particle < particles.length; particle++) {
      particles[Arrays.binarySearch(numbers, (long) census.numbers[particle])] = particle;
    }
  }

  private void add(ColumnReader.Rows rows) {
    double[] number = rows.numbers(Columns.PARTICLE);
    double[] mz = rows.numbers(Columns.MZ);
    double[] signal = rows.numbers(Columns.SIGNAL);
    for (int row = 0; row < rows.size(); row++) {
      int found = Arrays.binarySearch(numbers, (long) number[row]);
      if (!Double.isFinite(number[row] + mz[row] + signal[row])) {
        leftOut++;
      } else if (found >= 0) {
        ParticleCategory category = census.categories[particles[found]];
        double[] values = sums.computeIfAbsent(mz[row], unseen -> newSums());
        values[category.ordinal()] += signal[row];
        int bin = category.isDetected() ? breakdown.sizeBin(particles[found]) : -1;
        if (bin >= 0) {
          values[Charts.CATEGORIES.size() + bin] += signal[row];
        }
      }
    }
  }

  /** One sum for each category, then one for each size. */
  private double[] newSums() {
    int length = Charts.CATEGORIES.size() + breakdown.logSize.count();
    if ((sums.size() + 1L) * length > MAX_CELLS) {
      throw BadInputException.of(
          "The image of size against m/z is past the limit of %,d cells. Round the m/z, or lower %s.",
          MAX_CELLS, SummaryNode.BINS_PER_DECADE.mention());
    }
    return new double[length];
  }
}
