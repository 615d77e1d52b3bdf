package org.winnow.core.events.model;

import java.util.Arrays;

/**
 * The TOF spectrum of one E/q step over a stretch of time in which no part of the calibration
 * changes.
 *
 * @param rows of the rates
 * @param tracks each channel's species
 */
record Accumulation(int step, double time, int[] rows, double[] measured, int[] tracks) {
  double amount(NoiseSources sources, Source source) {
    return Arrays.stream(rows).mapToDouble(row -> sources.amount(source, row)).sum();
  }

  /** What every source but one is expected to add to the spectrum. */
  double[] allBut(Source wanted, NoiseSources sources) {
    double[] sum = new double[measured.length];
    for (Source source : Source.values()) {
      if (source != wanted) {
        double amount = amount(sources, source);
        double[] spectrum = sources.spectrum(source, rows[0]);
        Arrays.setAll(sum, channel -> sum[channel] + amount * spectrum[channel]);
      }
    }
    return sum;
  }

  boolean isOffTrack(int channel) {
    return tracks[channel] == Geometry.NO_TRACK;
  }
}
