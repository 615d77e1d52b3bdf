package org.winnow.nodes.peaks;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.winnow.core.Monitor;
import org.winnow.core.peaks.FitOptions;
import org.winnow.core.peaks.KnownLine;
import org.winnow.core.peaks.Peak;
import org.winnow.core.peaks.PeakFitter;
import org.winnow.core.peaks.SpectrumFit;
import org.winnow.core.peaks.WindowFit;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.peaks.FittedPeak.Draw;
import org.winnow.nodes.spectra.Spectrum;

/** What the Bayesian Peak Fitter makes of one spectrum. */
record FittedSpectrum(
    Spectrum spectrum,
    BinAxis axis,
    LineList lines,
    FitOptions options,
    String shotsSource,
    SpectrumFit fit) {
  /** Low enough that a spectrum of hundreds of good windows rarely has one below it. */
  private static final double POOR_P_VALUE = 1e-5;

  static FittedSpectrum of(Spectrum spectrum, LineList lines, Setup setup, Monitor monitor) {
    BinAxis axis = new BinAxis(spectrum, ScaleSettings.scale(setup));
    FitOptions options =
        FitSettings.options(setup, spectrum.seed(setup.get(FitSettings.SEED)))
            .with(lines.within(axis));
    SpectrumFit fit = PeakFitter.fit(axis.counts(), options, monitor);
    return new FittedSpectrum(spectrum, axis, lines, options, FitSettings.shotsSource(setup), fit);
  }

  List<FittedPeak> peaks() {
    record Placed(int window, Peak peak) {}
    List<Placed> placed = new ArrayList<>();
    for (int w = 0; w < fit.windows().size(); w++) {
      for (Peak peak : fit.windows().get(w).peaks()) {
        placed.add(new Placed(w, peak));
      }
    }
    placed.sort((a, b) -> Double.compare(a.peak.position().median(), b.peak.position().median()));
    List<FittedPeak> peaks = new ArrayList<>();
    for (Placed each : placed) {
      WindowFit window = fit.windows().get(each.window);
      peaks.add(new FittedPeak(this, peaks.size() + 1, each.window + 1, window, each.peak));
    }
    return peaks;
  }

  /** Made as they are read, since there may be millions. */
  List<Draw> draws() {
    List<FittedPeak> peaks = peaks();
    int each = options.sampling().keptDraws();
    return new AbstractList<>() {
      @Override
      public Draw get(int index) {
        return new Draw(peaks.get(index / each), index % each);
      }

      @Override
      public int size() {
        return Math.multiplyExact(peaks.size(), each);
      }
    };
  }

  double[] fitted() {
    return axis.atPoints(fit.fitted());
  }

  double[] background() {
    return axis.atPoints(fit.background());
  }

  double[] residual() {
    double[] residual = fitted();
    Arrays.setAll(residual, i -> spectrum.y()[i] - residual[i]);
    return residual;
  }

  String shapeName() {
    return Setting.spell(fit.response().shape().family());
  }

  /** The expected width at a point, in samples. */
  double usualFwhm(boolean atEnd) {
    return fit.response().widths().at(atEnd ? fit.fitted().length - 1 : 0);
  }

  long count(Predicate<WindowFit> condition) {
    return fit.windows().stream().filter(condition).count();
  }

  static boolean fitsPoorly(WindowFit window) {
    return window.goodness().pValue() < POOR_P_VALUE;
  }

  private static boolean isMisplaced(Peak peak) {
    KnownLine known = peak.known();
    return known != null
        && Math.abs(peak.position().median() - known.position()) > peak.fwhm().median();
  }

  /** The words stay the same whatever the count, so that a batch can gather like warnings. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    tell(
        warnings,
        count(window -> !window.converged()),
        "Windows in which the sampler did not converge: %d; see the column 'converged'. Give the"
            + " expected width or known lines, or raise the effective samples.");
    tell(
        warnings,
        count(FittedSpectrum::fitsPoorly),
        "Windows that the model fits poorly, so that their intervals are too narrow: %d; see the"
            + " column 'p_value'. Check the shots, the dead time and the line shape.");
    tell(
        warnings,
        count(WindowFit::crowded),
        "Windows that hold as many lines as one can: %d. Some lines there may be missing or false.");
    tell(
        warnings,
        lines.entries().size() - options.known().size(),
        "Known lines that lie outside the spectrum: %d. They were left out.");
    tell(
        warnings,
        fit.peaks().stream().filter(FittedSpectrum::isMisplaced).count(),
        "Known lines that were fitted more than a width from their masses: %d. They may have been"
            + " mistaken for others. Correct the mass scale, or list their neighbours too.");
    tell(
        warnings,
        axis.jumps(),
        "The axis skips bins in %d of its steps. Those were taken as unmeasured. If rows with zero"
            + " counts were removed, put them back.");
    return warnings;
  }

  private static void tell(List<String> warnings, long count, String format) {
    if (count > 0) {
      warnings.add(String.format(Locale.ROOT, format, count));
    }
  }
}
