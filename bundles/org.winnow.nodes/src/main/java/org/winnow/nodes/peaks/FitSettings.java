package org.winnow.nodes.peaks;

import java.util.List;
import java.util.OptionalDouble;
import org.winnow.core.BadInputException;
import org.winnow.core.peaks.DeadTime;
import org.winnow.core.peaks.FitOptions;
import org.winnow.core.peaks.FitOptions.Background;
import org.winnow.core.peaks.FitOptions.Shape;
import org.winnow.core.peaks.FitOptions.Widths;
import org.winnow.core.peaks.sampling.Sampler;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;

/** The Bayesian Peak Fitter's settings. */
final class FitSettings {
  static final String SHOTS_VARIABLE = "shots";

  /** 10 ns in bins of 1.953125 ns. */
  static final double COSIMA_DEAD_TIME = 5.12;

  static final Setting<OptionalDouble> SHOTS =
      Setting.optionalNumber("shots", "Shots")
          .within(Range.atLeast(1))
          .blankMeans("the flow variable shots, or else no dead time")
          .help("How many shots the spectrum sums. Dead time is modelled only if this is known.");
  static final Setting<Double> DEAD_TIME =
      Setting.number("dead-time", "Dead time", COSIMA_DEAD_TIME)
          .unit("samples")
          .within(Range.closed(0, 1e6))
          .help("How long the detector is blind after an ion. The default is COSIMA's; 0 is none.");
  static final Setting<DeadTime.Model> DEAD_TIME_MODEL =
      Setting.choice("dead-time-model", "Dead-time model", DeadTime.Model.BINOMIAL)
          .help(
              "binomial lets each live shot record once, and holds for strong lines. poisson is the"
                  + " paper's equation 10, good to about 0.5 ions per shot.");
  static final Setting<Shape> SHAPE =
      Setting.choice("shape", "Line shape", Shape.AUTO)
          .help(
              "auto takes what suits the strong lines. gauss-lorentz is a Gaussian plus a"
                  + " Lorentzian. tailed learns exponential tails on either side.");
  static final Setting<Double> LORENTZ_SHARE =
      Setting.number("lorentz-share", "Lorentzian share", 0.2)
          .within(Range.closed(0, 1))
          .enabledWhen(SHAPE, shape -> shape == Shape.GAUSS_LORENTZ)
          .help("The Lorentzian's share of a line's area.");
  static final Setting<OptionalDouble> FWHM =
      Setting.optionalNumber("fwhm", "Expected FWHM")
          .unit("samples")
          .within(Range.closed(0.5, 1e6))
          .blankMeans("learned along the axis")
          .help("The usual full width at half maximum. Lines may differ, unless widths are fixed.");
  static final Setting<Widths> WIDTHS =
      Setting.choice("widths", "Widths", Widths.AUTO)
          .help(
              "shared gives neighbouring lines one width, free gives each its own, and fixed holds"
                  + " them at the expected FWHM. auto shares unless the evidence is against it.");
  static final Setting<Background> BACKGROUND =
      Setting.choice("background", "Background", Background.AUTO)
          .help("Under each window. auto lets the evidence choose among flat, sloping and curved.");
  static final Setting<Double> LEVEL =
      Setting.number("level", "Interval level", 0.68)
          .within(Range.between(0, 1))
          .help("The probability between each _low and _high column.");
  static final Setting<Sampler> SAMPLER =
      Setting.choice("sampler", "Sampler", Sampler.INDEPENDENCE)
          .help(
              "metropolis is the paper's adaptive random walk. independence gives the same"
                  + " posterior several times faster.");
  static final Setting<Integer> EFFECTIVE_SAMPLES =
      Setting.integer("effective-samples", "Effective samples", 1000)
          .within(Range.closed(100, 100_000))
          .help("Sampling goes on until every parameter has this many. Raise it for a high level.");
  static final Setting<Integer> SAMPLES =
      Setting.integer("samples", "Samples to list", 0)
          .within(Range.closed(0, 100_000))
          .help(
              "How many posterior draws of each peak go to the samples table; 0 leaves it empty.");
  static final Setting<Long> SEED = Setting.seed();

  private FitSettings() {}

  /** The options for a spectrum, but for its known lines. */
  static FitOptions options(Setup setup, long seed) {
    double shots = shots(setup);
    return new FitOptions(
        Double.isNaN(shots)
            ? DeadTime.NONE
            : new DeadTime(shots, setup.get(DEAD_TIME), setup.get(DEAD_TIME_MODEL)),
        new FitOptions.Lines(
            setup.get(SHAPE),
            setup.get(LORENTZ_SHARE),
            setup.get(FWHM).orElse(Double.NaN),
            setup.get(WIDTHS),
            setup.get(BACKGROUND)),
        new FitOptions.Sampling(
            setup.get(SAMPLER),
            setup.get(EFFECTIVE_SAMPLES),
            setup.get(LEVEL),
            setup.get(SAMPLES),
            seed),
        List.of());
  }

  /** NaN if not known. */
  static double shots(Setup setup) {
    double shots = setup.get(SHOTS).orElseGet(() -> ScaleSettings.variable(setup, SHOTS_VARIABLE));
    if (shots < 1) {
      throw BadInputException.of(
          "The flow variable '%s' is %s, which is no number of shots. Set %s.",
          SHOTS_VARIABLE, shots, SHOTS.mention());
    }
    return shots;
  }

  static String shotsSource(Setup setup) {
    if (setup.get(SHOTS).isPresent()) {
      return "setting";
    }
    return Double.isNaN(shots(setup)) ? "none" : "flow variable";
  }
}
