package org.winnow.nodes.despike;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.core.Monitor;
import org.winnow.core.spikes.DespikeOptions;
import org.winnow.core.spikes.Despiked;
import org.winnow.core.spikes.Despiker;
import org.winnow.core.spikes.Spike;
import org.winnow.core.spikes.SpikeShape;
import org.winnow.nodes.spectra.Spectrum;

/**
 * What the Wavelet Despiker reports of one spectrum.
 *
 * @param result on the grid
 * @param values for the spectrum's points
 * @param changed whether each of the values differs from the measured one
 */
record DespikedSpectrum(
    SampleGrid grid,
    DespikeOptions options,
    ProtectedRanges ranges,
    Despiked result,
    double[] values,
    boolean[] changed) {
  /** A row of the spikes port. */
  record Row(Spike spike, double position, double from, double to) {}

  private static final double POOR_FIT = 3;

  static DespikedSpectrum of(
      Spectrum spectrum, DespikeOptions options, ProtectedRanges ranges, Monitor monitor) {
    SampleGrid grid = new SampleGrid(spectrum);
    int[] protectedPoints =
        ranges.ranges().isEmpty()
            ? new int[0]
            : IntStream.range(0, spectrum.size())
                .filter(i -> ranges.contains(spectrum.x(i)))
                .toArray();
    double[] record = grid.hasGaps() || protectedPoints.length > 0 ? grid.values() : spectrum.y();
    Arrays.stream(protectedPoints).forEach(point -> record[grid.sample(point)] = Double.NaN);
    Despiked result = Despiker.despike(record, options, monitor);
    for (int point : protectedPoints) {
      result.values()[grid.sample(point)] = spectrum.y()[point];
      result.score()[grid.sample(point)] = 0;
    }
    double[] values = grid.atPoints(result.values());
    return new DespikedSpectrum(
        grid, options, ranges, result, values, differences(values, spectrum.y()));
  }

  double[] score() {
    return grid.atPoints(result.score());
  }

  private static boolean[] differences(double[] values, double[] measured) {
    boolean[] changed = new boolean[values.length];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = values[i] != measured[i];
    }
    return changed;
  }

  int changedCount() {
    int count = 0;
    for (boolean differs : changed) {
      count += differs ? 1 : 0;
    }
    return count;
  }

  List<Row> rows() {
    return result.spikes().stream()
        .map(
            spike ->
                new Row(spike, grid.x(spike.onset()), grid.x(spike.first()), grid.x(spike.last())))
        .toList();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (result.clipped() > 0) {
      warnings.add(
          "Saturated samples could not be repaired, and are left as they were: "
              + result.clipped()
              + ". Protect or filter out that range if it matters.");
    }
    long poor = result.spikes().stream().filter(spike -> spike.fitQuality() > POOR_FIT).count();
    if (poor > 0 && result.shape() == SpikeShape.BOLOMETER) {
      warnings.add(
          "Spikes whose fit leaves more than three times the noise: "
              + poor
              + ". Check their close-ups, and the transient's settings.");
    }
    if (result.source() == Despiked.Source.ASSUMED && !result.spikes().isEmpty()) {
      warnings.add(
          "No spike was strong enough to learn the transient from, so one was assumed. Give the decay and the rise if you know them.");
    }
    if (grid.isUneven()) {
      warnings.add(
          "The x values are unevenly spaced, but were despiked as if even, so a jump may pass for a spike. Keep removed rows as missing values, or split the spectrum with a group column.");
    }
    return warnings;
  }
}
