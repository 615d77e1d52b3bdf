package org.winnow.nodes.denoise;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.svd.Background;
import org.winnow.core.svd.Denoised;
import org.winnow.core.svd.SvdDenoiser;
import org.winnow.core.svd.SvdOptions;
import org.winnow.core.svd.SvdOptions.Detrend;
import org.winnow.core.svd.SvdOptions.RowRule;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.denoise.DenoisedSpectrum.Term;
import org.winnow.nodes.spectra.Analysis;
import org.winnow.nodes.spectra.Curve;
import org.winnow.nodes.spectra.SpectrumNode;

/** Declares the SVD Denoiser. */
final class DenoiseNode {
  private static final Setting<OptionalInt> ROWS =
      Setting.optionalInteger("rows", "Rows")
          .within(Range.closed(2, SvdDenoiser.MOST_ROWS))
          .help(
              "The rows of the matrix, at most the number of points. More rows resolve frequencies"
                  + " more finely. The paper suggests 0.1 to 0.4 times the number of points.");
  private static final Setting<RowRule> ROW_RULE =
      Setting.choice("row-rule", "Rule for automatic rows", RowRule.LEAST_ERROR)
          .enabledWhen(ROWS, OptionalInt::isEmpty)
          .help(
              "least-error chooses rows and rank together, for the least estimated error."
                  + " smoothest is the paper's rule: the smoothest result with 0.1 to 0.4 rows"
                  + " per point.");
  private static final Setting<OptionalInt> RANK =
      Setting.optionalInteger("rank", "Rank")
          .within(Range.atLeast(1))
          .help(
              "The number of components kept. If blank, the least-error rule chooses it along with"
                  + " the rows; otherwise it is where the components' NMTV rises to 0.1.");
  private static final Setting<Detrend> DETREND =
      Setting.choice("detrend", "Detrend", Detrend.AUTO)
          .help(
              "Takes out a trend so that the two ends meet, and puts it back afterwards; this"
                  + " prevents ringing. auto does so where the ends differ by more than the noise.");
  private static final Setting<Boolean> LOG =
      Setting.flag("log", "Denoise the logarithm", false)
          .help("For noise that is proportional to the signal, as in a power spectrum.");
  private static final Setting<OptionalInt> FRAMES =
      Setting.optionalInteger("frames", "Frames averaged")
          .within(Range.atLeast(1))
          .blankMeans("no correction")
          .enabledWhen(LOG, log -> log)
          .help(
              "The number of power spectra that were averaged. It corrects the bias of the"
                  + " logarithm, which leaves a single frame 44% low.");
  private static final Setting<OptionalInt> BACKGROUND_RANK =
      Setting.optionalInteger("background-rank", "Background rank")
          .within(Range.atLeast(1))
          .blankMeans("no background")
          .help(
              "Estimates a broad background from this many components, and removes it"
                  + " (pre-whitening). The paper uses 2.");
  private static final Setting<OptionalInt> BACKGROUND_ROWS =
      Setting.optionalInteger("background-rows", "Background rows")
          .within(Range.closed(2, SvdDenoiser.MOST_ROWS))
          .enabledWhen(BACKGROUND_RANK, OptionalInt::isPresent)
          .help("The rows for the background; the more, the stiffer. If blank, 0.18 per point.");
  private static final Setting<Boolean> BACKGROUND_CLIP =
      Setting.flag("background-clip", "Keep peaks out of the background", true)
          .enabledWhen(BACKGROUND_RANK, OptionalInt::isPresent)
          .help("Takes the peaks out and estimates again. Off, as published, they lift it.");
  private static final Setting<OptionalInt> COMPONENTS =
      Setting.optionalInteger("components", "Components to list")
          .within(Range.closed(1, 200))
          .blankMeans("up to the first dropped")
          .help(
              "Lists at least this many, to choose a rank by eye. Those kept and the first one"
                  + " dropped are always listed.");

  private static final List<Curve<DenoisedSpectrum>> CURVES =
      List.of(
          Curve.numbers("denoised", "The denoised spectrum.", d -> d.result().values()),
          Curve.numbers("residual", "The input less denoised.", DenoisedSpectrum::residual),
          Curve.numbers("background", "The broad background.", DenoisedSpectrum::background)
              .when(DenoiseNode::wantsBackground),
          Curve.numbers(
                  "whitened",
                  "The input less the background, or in log mode divided by it.",
                  DenoisedSpectrum::whitened)
              .when(DenoiseNode::wantsBackground));
  private static final List<Field<DenoisedSpectrum>> SUMMARY =
      List.of(
          Field.integer("rows", "The rows of the matrix.", d -> d.result().rows()),
          Field.integer("rank", "The number of components kept.", d -> d.result().rank()),
          Field.number(
              "sigma",
              "The standard deviation of the noise; in log mode, of its natural logarithm.",
              d -> d.result().sigma()),
          Field.integer(
              "trend_degree",
              "The degree of the trend that was taken out and put back; 0 for none.",
              d -> d.result().trendDegree()),
          Field.flag(
              "white_residual",
              "False if what was removed holds more than the noise explains.",
              d -> d.result().whiteResidual()));
  private static final List<Field<Term>> TERMS =
      List.of(
          Field.integer("component", "Its number, from 1.", Term::number),
          Field.number("singular_value", "Its size.", t -> t.component().singularValue()),
          Field.number(
              "nmtv",
              "The normalised mean total variation of its left singular vector, from 0 to 1.",
              t -> t.component().nmtv()),
          Field.flag("kept", "Whether it is part of the result.", Term::kept));

  private static final Node.Builder DECLARED =
      Node.named("denoise", "SVD Denoiser", Category.DENOISING)
          .help(
              "Removes white noise from evenly sampled spectra, with no setting to tune.",
              """
              Each spectrum is embedded in a partial circulant matrix, whose leading singular
              components are the signal (Chen et al., 2020). By default the rows and the rank are
              chosen for the least estimated error. Give the rows, or choose the smoothest rule, to
              run the method as published.""",
              """
              The result is one filter for the whole spectrum. Remove spikes first, and use log mode
              for power spectra.""")
          .section("Decomposition", ROWS, ROW_RULE, RANK, DETREND, COMPONENTS)
          .section("Multiplicative noise", LOG, FRAMES)
          .section("Background", BACKGROUND_RANK, BACKGROUND_ROWS, BACKGROUND_CLIP)
          .limit(
              String.format(
                  Locale.ROOT,
                  "A decomposition takes at most %,d steps, and fewer beyond %,d rows.",
                  SvdDenoiser.MOST_STEPS,
                  SvdDenoiser.MOST_STORED_VALUES / SvdDenoiser.MOST_STEPS))
          .check(setup -> checkRank(setup, RANK, ROWS))
          .check(setup -> checkRank(setup, BACKGROUND_RANK, BACKGROUND_ROWS));

  static final Node NODE =
      SpectrumNode.of(DECLARED, DenoisedSpectrum.class)
          .preferring("despiked")
          .limit(SvdDenoiser.MOST_POINTS)
          .curves("data", "The input with the results appended.", CURVES)
          .summary("What was chosen for each spectrum.", SUMMARY)
          .records("components", "The leading components.", DenoisedSpectrum::terms, TERMS)
          .warnings(DenoisedSpectrum::warnings)
          .plot(DenoisedSpectrum::pages)
          .run(DenoiseNode::analysis);

  private DenoiseNode() {}

  private static Analysis<DenoisedSpectrum> analysis(Setup setup) {
    SvdOptions options =
        new SvdOptions(
            setup.get(ROWS).orElse(SvdOptions.AUTOMATIC),
            setup.get(ROW_RULE),
            setup.get(RANK).orElse(SvdOptions.AUTOMATIC),
            setup.get(DETREND),
            setup.get(LOG),
            setup.get(FRAMES).orElse(0),
            setup.get(COMPONENTS).orElse(0));
    boolean wanted = wantsBackground(setup);
    SvdOptions stiff =
        options
            .withRows(setup.get(BACKGROUND_ROWS).orElse(SvdOptions.AUTOMATIC))
            .withRank(setup.get(BACKGROUND_RANK).orElse(SvdOptions.AUTOMATIC));
    boolean clip = setup.get(BACKGROUND_CLIP);
    return (spectrum, monitor) -> {
      double[] y = spectrum.y();
      Denoised result = SvdDenoiser.denoise(y, options, monitor.part(0, wanted ? 0.5 : 1));
      double[] background = {};
      if (wanted) {
        Monitor rest = monitor.part(0.5, 1);
        background =
            clip
                ? Background.beneathPeaks(y, result.values(), stiff, rest)
                : Background.of(y, stiff, rest);
      }
      return new DenoisedSpectrum(spectrum, options, result, background);
    };
  }

  private static boolean wantsBackground(Setup setup) {
    return setup.get(BACKGROUND_RANK).isPresent();
  }

  private static void checkRank(Setup setup, Setting<OptionalInt> rank, Setting<OptionalInt> rows) {
    if (setup.get(rank).orElse(0) > setup.get(rows).orElse(Integer.MAX_VALUE)) {
      throw BadInputException.of(
          "%s cannot exceed %s. Lower the rank or raise the rows.", rank.mention(), rows.mention());
    }
  }
}
