package org.winnow.core.spikes;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;

/** Removes cosmic-ray spikes from an evenly sampled record. */
public final class Despiker {
  private static final int MIN_POINTS = 16;
  private static final double POOR_FIT = 1.4;

  /** A learned transient that decays faster than this may be standing in for narrow spikes. */
  private static final double SHORT_DECAY = 2;

  private Despiker() {}

  /** Samples that are NaN are unknown, and stay so. The record is not changed. */
  public static Despiked despike(double[] record, DespikeOptions options, Monitor monitor) {
    long known =
        Arrays.stream(record).filter(value -> !Double.isNaN(value)).limit(MIN_POINTS).count();
    if (known < MIN_POINTS) {
      throw BadInputException.of(
          "Spikes cannot be told from noise in %d points. Give at least %d that are neither missing nor protected.",
          known, MIN_POINTS);
    }
    Clipping clipping = Clipping.of(record, options.saturation());
    boolean described =
        !options.model().equals(TransientModel.UNKNOWN)
            || options.method() == DespikeOptions.Method.PUBLISHED;
    if (options.shape() == SpikeShape.BOLOMETER
        || options.shape() == SpikeShape.AUTO && described) {
      return new TransientRemoval(record, clipping, options).run(monitor);
    }
    RecordKind kind = RecordKind.of(record);
    if (options.shape() == SpikeShape.NARROW && kind == RecordKind.OSCILLATING) {
      return new GlitchSearch(record, clipping, options).run(monitor);
    }
    if (options.shape() == SpikeShape.NARROW || kind == RecordKind.BANDS) {
      return new NarrowSearch(record, clipping, options, monitor).run();
    }
    return transientsOrGlitches(record, clipping, options, monitor);
  }

  /** Subtracts transients, unless most that fit poorly are better explained as narrow spikes. */
  private static Despiked transientsOrGlitches(
      double[] record, Clipping clipping, DespikeOptions options, Monitor monitor) {
    Despiked fitted = new TransientRemoval(record, clipping, options).run(monitor);
    List<Spike> poor =
        fitted.spikes().stream().filter(spike -> spike.fitQuality() > POOR_FIT).toList();
    if (poor.isEmpty() || fitted.model().decay() > SHORT_DECAY) {
      return fitted;
    }
    Despiked replaced = new GlitchSearch(record, clipping, options).run(monitor.silent(1));
    int reach = 2 * options.maxWidth();
    NavigableSet<Double> onsets =
        new TreeSet<>(replaced.spikes().stream().map(Spike::onset).toList());
    long explained =
        poor.stream()
            .map(Spike::onset)
            .filter(onset -> !onsets.subSet(onset - reach, false, onset + reach, false).isEmpty())
            .count();
    return 2 * explained > poor.size() ? replaced : fitted;
  }
}
