package org.winnow.nodes.peaks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.winnow.core.peaks.Interval;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.peaks.FittedPeak.Draw;
import org.winnow.nodes.spectra.Curve;
import org.winnow.nodes.spectra.SpectrumNode;

/** Declares the Bayesian Peak Fitter. */
final class FitPeaksNode {
  private static final int MAX_POINTS = 1 << 22;
  private static final Predicate<Setup> WITH_LINES = setup -> setup.isConnected(LineList.INPUT);

  private static final List<Curve<FittedSpectrum>> CURVES =
      List.of(
          Curve.numbers("fitted", "The expected counts, after dead time.", FittedSpectrum::fitted),
          Curve.numbers("background", "The background's part of them.", FittedSpectrum::background),
          Curve.numbers("residual", "The counts less the fitted ones.", FittedSpectrum::residual));

  private static final List<Field<Draw>> SAMPLES =
      List.of(
          Field.integer("peak", "The peak's number.", draw -> draw.of().number()),
          Field.integer("draw", "Draws of one number belong together.", draw -> draw.index() + 1),
          Field.number("position", "In x units.", Draw::position),
          Field.number("area", "Ions before dead time.", Draw::area),
          Field.number("fwhm", "In x units.", Draw::fwhm));

  private static final List<Field<FittedSpectrum>> SUMMARY =
      List.of(
          Field.integer("peaks", "The number of peaks.", s -> s.fit().peaks().size()),
          Field.text("shape", "The family of the line shape.", FittedSpectrum::shapeName),
          Field.number(
              "lorentz_share",
              "The Lorentzian's share of a line.",
              s -> s.fit().response().shape().lorentzShare()),
          Field.number(
              "tail_share",
              "The share of a line that has an exponential tail.",
              s -> s.fit().response().shape().tailShare()),
          Field.number(
              "fwhm_start",
              "The expected FWHM at the lowest x, in samples.",
              s -> s.usualFwhm(false)),
          Field.number(
              "fwhm_end",
              "The expected FWHM at the highest x, in samples.",
              s -> s.usualFwhm(true)),
          Field.number(
              "shots",
              "The number of shots; missing without dead time.",
              s -> s.shotsSource().equals("none") ? Double.NaN : s.options().deadTime().shots()),
          Field.text(
              "shots_source", "setting, flow variable or none.", FittedSpectrum::shotsSource),
          Field.integer("windows", "The windows that hold a line.", s -> s.fit().windows().size()),
          Field.integer(
              "empty_windows",
              "The windows in which the evidence favoured no line.",
              s -> s.fit().emptyWindows().size()),
          Field.number(
              "empty_probability",
              "The lowest probability of no line among those.",
              s ->
                  s.fit().emptyWindows().stream()
                      .mapToDouble(w -> w.probability())
                      .min()
                      .orElse(Double.NaN)),
          Field.integer(
              "unconverged",
              "The windows that did not converge.",
              s -> s.count(w -> !w.converged())),
          Field.integer(
              "poor_fits",
              "The windows with a p-value under 0.00001.",
              s -> s.count(FittedSpectrum::fitsPoorly)));

  private static final Node.Builder DECLARED =
      Node.named("fit-peaks", "Bayesian Peak Fitter", Category.PEAK_FITTING)
          .help(
              "Finds and fits the lines of counting spectra, with credible intervals.",
              """
              The counts are compared with a forward model of lines, background and dead time, and
              are never altered (Lehto et al., 2014). The lines' width and shape are learned from
              the strong ones. The spectrum is cut into windows, the evidence decides how many lines
              each holds, and Markov chains sample their posterior. The input must be raw counts.""",
              """
              Known lines keep their spacing and share one offset with their known neighbours, which
              separates lines that overlap and gives isotope ratios. They need a mass scale, unless
              x is the mass.""")
          .inputs(LineList.INPUT)
          .section(
              "Detector", FitSettings.SHOTS, FitSettings.DEAD_TIME, FitSettings.DEAD_TIME_MODEL)
          .section(
              "Lines",
              FitSettings.SHAPE,
              FitSettings.LORENTZ_SHARE,
              FitSettings.FWHM,
              FitSettings.WIDTHS,
              FitSettings.BACKGROUND)
          .section("Mass", ScaleSettings.A, ScaleSettings.B, ScaleSettings.POLARITY)
          .section(
              "Posterior",
              FitSettings.LEVEL,
              FitSettings.SAMPLER,
              FitSettings.EFFECTIVE_SAMPLES,
              FitSettings.SAMPLES,
              FitSettings.SEED)
          .limit("There may be " + LineList.MAX_LINES + " known lines, 30 of them tied together.")
          .limit("One spectrum may list 5,000,000 samples.")
          .check(ScaleSettings::check)
          .check(setup -> IonRows.check(setup, LineList.INPUT));

  static final Node NODE =
      SpectrumNode.of(DECLARED, FittedSpectrum.class)
          .limit(MAX_POINTS)
          .records("peaks", "The posterior medians and intervals.", FittedSpectrum::peaks, peaks())
          .curves("data", "The input with the fitted curve.", CURVES)
          .records("samples", "Posterior draws, if asked for.", FittedSpectrum::draws, SAMPLES)
          .summary("What was learned and assumed of each spectrum.", SUMMARY)
          .warnings(FittedSpectrum::warnings)
          .plot(FitPlot::pages)
          .run(
              run -> {
                LineList lines = LineList.read(run);
                return (spectrum, monitor) -> FittedSpectrum.of(spectrum, lines, run, monitor);
              });

  private FitPeaksNode() {}

  private static List<Field<FittedPeak>> peaks() {
    List<Field<FittedPeak>> fields = new ArrayList<>();
    fields.add(Field.integer("peak", "Counts from 1 along the axis.", FittedPeak::number));
    fields.add(Field.text("line", "The known line's name.", FittedPeak::name).when(WITH_LINES));
    fields.addAll(
        interval("position", "The summit before dead time, in x units.", FittedPeak::position));
    fields.addAll(
        interval("mass", "By the mass scale, or x if that is named as a mass.", FittedPeak::mass));
    fields.addAll(interval("height", "Ions per sample at the summit.", p -> p.peak().height()));
    fields.addAll(interval("area", "Ions before dead time.", p -> p.peak().area()));
    fields.addAll(
        interval("fwhm", "The full width at half maximum, in x units.", FittedPeak::fwhm));
    interval("ratio", "The area over that of the line's reference.", FittedPeak::ratio)
        .forEach(field -> fields.add(field.when(WITH_LINES)));
    fields.addAll(
        List.of(
            Field.number(
                "lost_fraction", "The share lost to dead time.", p -> p.peak().lostShare()),
            Field.integer(
                "window", "Peaks of one window were fitted together.", FittedPeak::windowNumber),
            Field.integer(
                "lines", "The number of lines in the window.", p -> p.window().peaks().size()),
            Field.number(
                "lines_probability",
                "The probability of that number.",
                p -> p.window().probability()),
            Field.number(
                "reduced_chi2",
                "Pearson's, of the window; near 1 for a good fit.",
                p -> p.window().goodness().reducedChiSquare()),
            Field.number(
                "p_value",
                "The chance of so poor a fit if the model is true.",
                p -> p.window().goodness().pValue()),
            Field.number("r_hat", "Near 1 if the chains agree.", p -> p.peak().mixing().rHat()),
            Field.number(
                "ess", "The effective sample size.", p -> p.peak().mixing().effectiveSize()),
            Field.flag(
                "converged",
                "Whether R-hat is at most 1.05, with half the effective samples.",
                p -> p.window().converged())));
    return fields;
  }

  private static List<Field<FittedPeak>> interval(
      String name, String help, Function<FittedPeak, Interval> interval) {
    return List.of(
        Field.number(name, help, peak -> interval.apply(peak).median()),
        Field.number(name + "_low", "The interval's lower end.", p -> interval.apply(p).low()),
        Field.number(name + "_high", "The interval's upper end.", p -> interval.apply(p).high()));
  }
}
