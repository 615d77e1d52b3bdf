package org.winnow.nodes.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.winnow.core.peaks.Peak;
import org.winnow.io.Plural;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;
import org.winnow.nodes.spectra.Spectrum;

/** The Bayesian Peak Fitter's pages: the whole spectrum, and some windows with their posteriors. */
final class FitPlot {
  private static final int MAX_WINDOWS = 6;
  private static final int MAX_CONTOURS = 3;

  /** A close-up reaches so many FWHM beyond its lines. */
  private static final double MARGIN = 4;

  private static final double LOWEST_COUNT = 0.5;

  private final FittedSpectrum result;
  private final Spectrum spectrum;
  private final double[] x;
  private final double[] fitted;
  private final double[] background;

  private FitPlot(FittedSpectrum result) {
    this.result = result;
    spectrum = result.spectrum();
    x = spectrum.x();
    fitted = result.fitted();
    background = result.background();
  }

  static List<Page> pages(FittedSpectrum result) {
    FitPlot plot = new FitPlot(result);
    List<List<FittedPeak>> windows = plot.featured();
    List<Page> pages = new ArrayList<>();
    Page whole = Page.of(plot.overview(), plot.residuals(0, plot.x.length));
    if (!windows.isEmpty()) {
      List<Panel> row = new ArrayList<>(List.of(plot.closeUp(windows.get(0))));
      row.addAll(plot.contours(windows.get(0), 2));
      whole = whole.row(row);
    }
    pages.add(whole);
    for (List<FittedPeak> peaks : windows) {
      int[] range = plot.range(peaks);
      pages.add(
          Page.of(plot.closeUp(peaks), plot.residuals(range[0], range[1]))
              .row(plot.contours(peaks, MAX_CONTOURS))
              .titled("window " + peaks.get(0).windowNumber()));
    }
    return pages;
  }

  /** The windows whose draws were kept: known lines first, then blends, then by area. */
  private List<List<FittedPeak>> featured() {
    return result.peaks().stream()
        .filter(peak -> peak.peak().samples().size() >= 500)
        .collect(Collectors.groupingBy(FittedPeak::windowNumber))
        .values()
        .stream()
        .sorted(
            Comparator.<List<FittedPeak>, Boolean>comparing(
                    peaks -> peaks.stream().allMatch(peak -> peak.name() == null))
                .thenComparing(peaks -> peaks.size() == 1)
                .thenComparingDouble(peaks -> -peaks.stream().mapToDouble(FitPlot::area).sum()))
        .limit(MAX_WINDOWS)
        .toList();
  }

  private Panel overview() {
    List<FittedPeak> peaks = result.peaks();
    String title = Plural.of(peaks.size(), "peak") + ", " + result.shapeName() + " shape";
    return counts(title, 0, x.length)
        .points(
            "peaks",
            Ink.HIGHLIGHT,
            peaks.stream().mapToDouble(peak -> peak.position().median()).toArray(),
            peaks.stream().mapToDouble(peak -> peak.peak().height().median()).toArray());
  }

  private Panel closeUp(List<FittedPeak> peaks) {
    int[] range = range(peaks);
    String title =
        String.format(
            Locale.ROOT,
            "%s, probability %.2f%s",
            Plural.of(peaks.size(), "line"),
            peaks.get(0).window().probability(),
            peaks.get(0).window().converged() ? "" : ", not converged");
    double[] positions = peaks.stream().mapToDouble(peak -> peak.position().median()).toArray();
    return counts(title, range[0], range[1]).verticalLine("", Ink.HIGHLIGHT, positions);
  }

  private Panel counts(String title, int from, int to) {
    double[] places = Arrays.copyOfRange(x, from, to);
    // On a log axis an empty bin would be a gap, so it lies on the axis's lower end.
    double[] counts =
        Arrays.stream(spectrum.y(), from, to).map(n -> Math.max(LOWEST_COUNT, n)).toArray();
    return Panel.of(title)
        .x(spectrum.axisName())
        .y(spectrum.valueName())
        .logY()
        .yRange(Arrays.stream(counts).min().orElse(1) > 1 ? Double.NaN : LOWEST_COUNT, Double.NaN)
        .steps("measured", Ink.DATA, places, counts)
        .line("background", Ink.BACKGROUND, places, Arrays.copyOfRange(background, from, to))
        .line("fitted", Ink.RESULT, places, Arrays.copyOfRange(fitted, from, to));
  }

  /** Signed roots of the Poisson deviance, which are nearly normal even for few counts. */
  private Panel residuals(int from, int to) {
    double[] sigmas = new double[to - from];
    for (int i = from; i < to; i++) {
      double count = spectrum.y()[i];
      double logarithm = count > 0 ? Math.log(count / Math.max(1e-9, fitted[i])) : 0;
      double deviance = 2 * (count * logarithm - count + fitted[i]);
      sigmas[i - from] = Math.copySign(Math.sqrt(Math.max(0, deviance)), count - fitted[i]);
    }
    return Panel.of("")
        .x(spectrum.axisName())
        .y("residual / σ")
        .height(0.5)
        .steps("", Ink.NOISE, Arrays.copyOfRange(x, from, to), sigmas)
        .horizontalLine("", Ink.GUIDE, 0);
  }

  private List<Panel> contours(List<FittedPeak> peaks, int most) {
    return peaks.stream()
        .sorted(Comparator.comparingDouble(peak -> -area(peak)))
        .limit(most)
        .sorted(Comparator.comparingInt(FittedPeak::number))
        .map(this::contour)
        .toList();
  }

  private Panel contour(FittedPeak peak) {
    Peak.Samples samples = peak.peak().samples();
    double[] positions = Arrays.stream(samples.position()).map(result.axis()::x).toArray();
    Panel panel = Panel.of(Objects.requireNonNullElse(peak.name(), "peak " + peak.number()));
    panel = panel.x("position").y("area");
    boolean spread = peak.position().high() > peak.position().low();
    return spread ? new CredibleRegions(positions, samples.area()).drawOn(panel) : panel;
  }

  /** The points about a window's lines. */
  private int[] range(List<FittedPeak> peaks) {
    Peak first = peaks.get(0).peak();
    Peak last = peaks.get(peaks.size() - 1).peak();
    double from = first.position().median() - MARGIN * Math.max(1, first.fwhm().median());
    double to = last.position().median() + MARGIN * Math.max(1, last.fwhm().median());
    int start = Math.min(x.length - 1, result.axis().pointFrom((int) from));
    return new int[] {start, Math.max(start + 1, result.axis().pointFrom((int) to + 1))};
  }

  private static double area(FittedPeak peak) {
    return peak.peak().area().median();
  }
}
