package org.winnow.core.peaks;

import static org.winnow.core.peaks.Simulated.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.winnow.core.peaks.ShotSimulator.Source;
import org.winnow.core.peaks.mass.Formula;
import org.winnow.core.peaks.mass.MassScale;
import org.winnow.core.peaks.mass.Polarity;
import org.winnow.core.random.Draws;

/** Repeated experiments whose rates the tests and the studies both judge. */
final class Trials {
  static final List<List<String>> PAIRS_OF_THE_PAPER =
      List.of(
          List.of("26Mg", "C2H2"),
          List.of("13C", "CH"),
          List.of("14N", "CH2"),
          List.of("25Mg", "C2H"),
          List.of("24Mg", "C2"));

  private static final int SPACING = 100;
  private static final double BACKGROUND = 0.2;

  /** Percentages: of intervals that cover the truth, of bias, and of lines that were split. */
  record Rates(
      double position68,
      double position95,
      double area68,
      double area95,
      double bias,
      double split,
      double unconverged) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "position %.1f/%.1f, area %.1f/%.1f, bias %+.2f%%, split %.1f%%, unconverged %.1f%%",
          position68,
          position95,
          area68,
          area95,
          bias,
          split,
          unconverged);
    }
  }

  /** One line's fit beside its truth. */
  private record Outcome(SpectrumFit fit, Peak peak, double position, double area, boolean split) {
    boolean coversPosition(double level) {
      return Interval.of(peak.samples().position(), level).covers(position);
    }

    boolean coversArea(double level) {
      return Interval.of(peak.samples().area(), level).covers(area);
    }

    boolean unconverged() {
      return fit.windows().stream().anyMatch(w -> w.peaks().contains(peak) && !w.converged());
    }
  }

  private Trials() {}

  /** Single lines at random phases, so many to a spectrum, with nothing given but the shots. */
  static Rates singleLines(int lines, int perSpectrum, double ions, int shots) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int seed = 0; seed < lines / perSpectrum; seed++) {
      double[] positions = positions(perSpectrum, seed);
      List<Source> sources = new ArrayList<>();
      for (double position : positions) {
        sources.add(line(position, ions));
      }
      long stream = seed + 1_000_003L * (long) ions + perSpectrum;
      double[] counts = Simulated.counts(SPACING * perSpectrum, BACKGROUND, shots, stream, sources);
      SpectrumFit fit =
          Simulated.fit(
              counts, Simulated.withShots(shots).with(Simulated.sampling(0.68, 1000, seed)));
      for (double position : positions) {
        List<Peak> near = Simulated.near(fit.peaks(), position, 3 * Simulated.FWHM);
        outcomes.add(new Outcome(fit, Simulated.strongest(near), position, ions, near.size() > 1));
      }
    }
    return rates(outcomes);
  }

  /** The percentage of pairs of 5000 and 500 ions that give just two peaks, each in its place. */
  static double separatedPairs(int pairs, int perSpectrum, int singlesBeside, double distance) {
    int separated = 0;
    for (int seed = 0; seed < pairs / perSpectrum; seed++) {
      double[] positions = positions(perSpectrum + singlesBeside, seed);
      double step = seed % 2 == 0 ? distance : -distance;
      List<Source> sources = new ArrayList<>();
      for (int i = 0; i < positions.length; i++) {
        sources.add(line(positions[i], 5000));
        if (i < perSpectrum) {
          sources.add(line(positions[i] + step, 500));
        }
      }
      List<Peak> peaks =
          Simulated.peaks(Simulated.counts(SPACING * positions.length, BACKGROUND, seed, sources));
      for (int i = 0; i < perSpectrum; i++) {
        boolean both =
            Simulated.near(peaks, positions[i], 10).size() == 2
                && Simulated.near(peaks, positions[i], 0.5).size() == 1
                && Simulated.near(peaks, positions[i] + step, 1).size() == 1;
        separated += both ? 1 : 0;
      }
    }
    return 100.0 * separated / pairs;
  }

  /** Two known ions of 3000 and 1000 counts alone in a spectrum, on a scale up to a bin out. */
  static Rates knownPair(List<String> formulas, int trials) {
    MassScale scale = new MassScale(4000, 1600);
    double[] times =
        formulas.stream()
            .mapToDouble(f -> scale.time(Formula.massOverCharge(f, Polarity.POSITIVE)))
            .toArray();
    double[] nominal = {40, 40 + times[1] - times[0]};
    List<Outcome> outcomes = new ArrayList<>();
    for (int seed = 0; seed < trials; seed++) {
      double offset = new Draws(-seed).uniform(-1, 1);
      double[] ions = seed % 2 == 0 ? new double[] {3000, 1000} : new double[] {1000, 3000};
      List<Source> sources =
          List.of(line(nominal[0] + offset, ions[0]), line(nominal[1] + offset, ions[1]));
      FitOptions options =
          Simulated.withShots(100_000)
              .with(List.of(KnownLine.at(0, nominal[0]), KnownLine.at(1, nominal[1])))
              .with(Simulated.sampling(0.68, 1000, seed));
      long stream = seed + 7919L * (long) times[0];
      SpectrumFit fit =
          Simulated.fit(Simulated.counts(80, BACKGROUND, 100_000, stream, sources), options);
      for (Peak peak : fit.peaks()) {
        if (peak.known() != null) {
          int id = peak.known().id();
          outcomes.add(
              new Outcome(fit, peak, nominal[id] + offset, ions[id], fit.peaks().size() > 2));
        }
      }
    }
    return rates(outcomes);
  }

  /** False peaks in 10,000 bins of flat background. */
  static double falsePeaks(int spectra, int bins, double background) {
    int peaks = 0;
    for (int seed = 0; seed < spectra; seed++) {
      // Without dead time, ions that arrive one by one are Poisson counts.
      Draws draws = new Draws(seed + (long) (1e6 * background));
      double[] counts =
          IntStream.range(0, bins).mapToDouble(i -> draws.poisson(background)).toArray();
      peaks += Simulated.peaks(counts).size();
    }
    return 1e4 * peaks / spectra / bins;
  }

  private static Rates rates(List<Outcome> outcomes) {
    double[] ratios = outcomes.stream().mapToDouble(o -> o.peak.area().median() / o.area).toArray();
    return new Rates(
        percent(outcomes, outcome -> outcome.coversPosition(0.68)),
        percent(outcomes, outcome -> outcome.coversPosition(0.95)),
        percent(outcomes, outcome -> outcome.coversArea(0.68)),
        percent(outcomes, outcome -> outcome.coversArea(0.95)),
        100 * (StatUtils.mean(ratios) - 1),
        percent(outcomes, Outcome::split),
        percent(outcomes, Outcome::unconverged));
  }

  private static double percent(List<Outcome> outcomes, Predicate<Outcome> fact) {
    return 100.0 * outcomes.stream().filter(fact).count() / outcomes.size();
  }

  private static double[] positions(int count, int seed) {
    Draws draws = new Draws(~seed);
    return IntStream.range(0, count)
        .mapToDouble(i -> SPACING * (i + 0.5) + draws.uniform())
        .toArray();
  }
}
