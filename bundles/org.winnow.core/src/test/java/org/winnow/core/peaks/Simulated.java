package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.winnow.core.Monitor;
import org.winnow.core.peaks.FitOptions.Sampling;
import org.winnow.core.peaks.ShotSimulator.Source;
import org.winnow.core.peaks.sampling.Sampler;
import org.winnow.core.random.Draws;

/** Spectra simulated ion by ion, and ways to fit them. */
final class Simulated {
  static final double FWHM = 2.5;
  static final double DEAD_TIME = 5.12;

  private Simulated() {}

  /** Without dead time. */
  static double[] counts(int bins, double background, long seed, List<Source> lines) {
    return counts(bins, background, 0, seed, lines);
  }

  /** With COSIMA's dead time, unless there are no shots. */
  static double[] counts(int bins, double background, int shots, long seed, List<Source> lines) {
    List<Source> sources = new ArrayList<>(lines);
    sources.add(Source.flat(bins, background));
    return ShotSimulator.counts(
        bins, sources, Math.max(1, shots), shots > 0 ? DEAD_TIME : 0, new Draws(seed));
  }

  static Source line(double position, double ions) {
    return Source.gaussian(position, FWHM, ions);
  }

  static FitOptions withShots(int shots) {
    return FitOptions.DEFAULTS.with(new DeadTime(shots, DEAD_TIME, DeadTime.Model.BINOMIAL));
  }

  static Sampling sampling(double level, int draws, long seed) {
    return new Sampling(Sampler.INDEPENDENCE, Math.max(1000, draws), level, draws, seed);
  }

  static SpectrumFit fit(double[] counts, FitOptions options) {
    return PeakFitter.fit(counts, options, Monitor.NONE);
  }

  static List<Peak> peaks(double[] counts) {
    return fit(counts, FitOptions.DEFAULTS).peaks();
  }

  static List<Peak> near(List<Peak> peaks, double position, double reach) {
    return peaks.stream()
        .filter(peak -> Math.abs(peak.position().median() - position) < reach)
        .toList();
  }

  static Peak strongest(List<Peak> peaks) {
    return peaks.stream().max(Comparator.comparingDouble(p -> p.area().median())).orElseThrow();
  }
}
