package org.winnow.nodes.denoise;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.winnow.core.pulses.Peak;
import org.winnow.io.Plural;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;
import org.winnow.nodes.spectra.Spectrum;

/** What the Peak Detector shows of one spectrum. */
record DetectedPeaks(Spectrum spectrum, boolean log, double threshold, List<Ranked> peaks) {
  private static final int LABELLED = 8;
  private static final int MARKED = 200;

  /** A peak in the spectrum's own units. */
  record Ranked(Spectrum spectrum, boolean log, int rank, Peak peak) {
    double position() {
      return spectrum.xAt(peak.place());
    }

    double left() {
      return spectrum.xAt(peak.left());
    }

    double right() {
      return spectrum.xAt(peak.right());
    }

    double width() {
      return right() - left();
    }

    double ratio() {
      return peak.prominence() / width();
    }

    double height() {
      return below(0);
    }

    /** The value at a share of the prominence below the summit. */
    double below(double share) {
      double value = peak.height() - share * peak.prominence();
      return log ? Math.exp(value) : value;
    }
  }

  List<Page> pages() {
    double[][] x = {each(Ranked::position), each(Ranked::left), each(Ranked::right)};
    double[][] y = {each(r -> r.below(0.5)), each(r -> r.below(1)), each(Ranked::height)};
    Panel curve =
        Panel.of(Plural.of(peaks.size(), "peak"))
            .x(spectrum.axisName())
            .y(spectrum.valueName())
            .line("", Ink.RESULT, spectrum.x(), spectrum.y())
            .errorBars("prominence and width", Ink.HIGHLIGHT, x, y);
    for (Ranked ranked : peaks.subList(0, Math.min(LABELLED, peaks.size()))) {
      curve = curve.label(Integer.toString(ranked.rank()), ranked.position(), ranked.height());
    }
    Panel ratios =
        Panel.of("")
            .x(spectrum.axisName())
            .y("prominence / width")
            .xRange(spectrum.x(0), spectrum.x(spectrum.size() - 1))
            .height(0.5)
            .sticks("", Ink.HIGHLIGHT, x[0], each(Ranked::ratio));
    return List.of(Page.of(log ? curve.logY() : curve, ratios));
  }

  private double[] each(ToDoubleFunction<Ranked> measure) {
    return peaks.stream().limit(MARKED).mapToDouble(measure).toArray();
  }
}
