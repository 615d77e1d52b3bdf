package org.winnow.nodes.denoise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.winnow.core.svd.Component;
import org.winnow.core.svd.Denoised;
import org.winnow.core.svd.SvdOptions;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;
import org.winnow.nodes.spectra.Spectrum;

/**
 * What the SVD Denoiser shows of one spectrum.
 *
 * @param background empty unless one was asked for
 */
record DenoisedSpectrum(
    Spectrum spectrum, SvdOptions options, Denoised result, double[] background) {
  /** A row of the components port. */
  record Term(int number, Component component, boolean kept) {}

  /** Neighbouring steps of a rounded or curved axis differ by less than this factor. */
  private static final double UNEVEN = 2.5;

  double[] residual() {
    double[] residual = new double[spectrum.size()];
    Arrays.setAll(residual, i -> spectrum.y()[i] - result.values()[i]);
    return residual;
  }

  double[] whitened() {
    return without(background);
  }

  List<Term> terms() {
    return IntStream.range(0, result.components().size())
        .mapToObj(i -> new Term(i + 1, result.components().get(i), i < result.rank()))
        .toList();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!result.whiteResidual()) {
      warnings.add(
          "The residual is not white: it holds signal, or the noise is correlated. If it is signal,"
              + " raise the rank; the NMTV rule drops periods under 20 samples.");
    }
    if (result.rank() == result.rows()) {
      warnings.add(
          "Every component was kept, so the spectrum is unchanged: it has signal above the noise"
              + " at all frequencies. To smooth it anyway, set the rows and the rank.");
    }
    if (spectrum.isUneven(UNEVEN)) {
      warnings.add(
          "The x values are unevenly spaced, but were denoised as if even. Resample them, or split"
              + " the spectrum at its gaps with a group column.");
    }
    return warnings;
  }

  List<Page> pages() {
    double[] x = spectrum.x();
    Panel main =
        Panel.of(
                String.format(
                    Locale.ROOT, "%d rows, rank %d %s", result.rows(), result.rank(), rankSource()))
            .x(spectrum.axisName())
            .y(spectrum.valueName())
            .line("measured", Ink.DATA, x, spectrum.y())
            .line("denoised", Ink.RESULT, x, result.values());
    if (background.length > 0) {
      main = main.dashed("background", Ink.BACKGROUND, x, background);
    }
    Panel removed =
        Panel.of(String.format(Locale.ROOT, "Removed noise, σ = %.3g", result.sigma()))
            .x(spectrum.axisName())
            .y(options.log() ? "ratio" : "residual")
            .height(0.5)
            .line("", Ink.NOISE, x, without(result.values()));
    Page page = options.log() ? Page.of(main.logY(), removed.logY()) : Page.of(main, removed);
    Panel nmtv = termPanel("NMTV", Component::nmtv);
    return List.of(
        page.row(
            termPanel("singular value", Component::singularValue).logY(),
            rankIsByNmtv() ? nmtv.horizontalLine("threshold", Ink.GUIDE, 0.1) : nmtv));
  }

  private boolean rankIsByNmtv() {
    return options.rank() == SvdOptions.AUTOMATIC
        && (options.rows() != SvdOptions.AUTOMATIC
            || options.rowRule() == SvdOptions.RowRule.SMOOTHEST);
  }

  private String rankSource() {
    if (options.rank() != SvdOptions.AUTOMATIC) {
      return "as given";
    }
    return rankIsByNmtv() ? "by NMTV" : "for the least estimated error";
  }

  private Panel termPanel(String label, ToDoubleFunction<Component> measure) {
    Panel panel = Panel.of("").x("component").y(label).height(0.55);
    for (boolean kept : new boolean[] {true, false}) {
      List<Term> terms = terms().stream().filter(term -> term.kept() == kept).toList();
      panel =
          panel.points(
              kept ? "kept" : "dropped",
              kept ? Ink.RESULT : Ink.NOISE,
              terms.stream().mapToDouble(Term::number).toArray(),
              terms.stream().map(Term::component).mapToDouble(measure).toArray());
    }
    return panel.xRange(0, result.components().size() + 1);
  }

  private double[] without(double[] curve) {
    double[] y = spectrum.y();
    double[] rest = new double[y.length];
    Arrays.setAll(rest, i -> options.log() ? y[i] / curve[i] : y[i] - curve[i]);
    return rest;
  }
}
