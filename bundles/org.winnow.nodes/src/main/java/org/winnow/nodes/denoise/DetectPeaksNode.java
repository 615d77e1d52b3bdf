package org.winnow.nodes.denoise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.pulses.Peak;
import org.winnow.core.pulses.PeakFinder;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.denoise.DetectedPeaks.Ranked;
import org.winnow.nodes.spectra.Spectrum;
import org.winnow.nodes.spectra.SpectrumNode;

/** Declares the Peak Detector. */
final class DetectPeaksNode {
  private enum Order {
    RATIO,
    PROMINENCE
  }

  private static final Setting<Boolean> LOG =
      Setting.flag("log", "Measure the logarithm", false)
          .help("Measures prominence and width on the natural logarithm, as for a power spectrum.");
  private static final Setting<PeakFinder.Base> BASE =
      Setting.choice("base", "Prominence above", PeakFinder.Base.SADDLE)
          .help(
              "saddle is the lowest point on the way to higher ground, so ripples do not split a"
                  + " peak. adjacent is the nearest valley. The higher of the two sides counts.");
  private static final Setting<OptionalDouble> MIN_PROMINENCE =
      Setting.optionalNumber("min-prominence", "Least prominence")
          .within(Range.atLeast(0))
          .help(
              "Lesser peaks are left out. If blank, it is what the white noise on the curve could"
                  + " reach, which is little once it is denoised.");
  private static final Setting<Order> RANK_BY =
      Setting.choice("rank-by", "Rank by", Order.RATIO)
          .help("ratio is prominence over width, and favours narrow lines over broad bumps.");
  private static final Setting<OptionalInt> MAX_PEAKS =
      Setting.optionalInteger("max-peaks", "Most peaks")
          .within(Range.atLeast(1))
          .blankMeans("all")
          .help("Keeps only this many of each spectrum's best peaks.");

  private static final List<Field<Ranked>> PEAKS =
      List.of(
          Field.integer("rank", "1 for the best peak of a spectrum.", Ranked::rank),
          Field.number("position", "The summit, in x units.", Ranked::position),
          Field.number("height", "The value at the summit.", Ranked::height),
          Field.number("prominence", "The summit above its base.", r -> r.peak().prominence()),
          Field.number("width", "The width at half prominence, in x units.", Ranked::width),
          Field.number("ratio", "Prominence over width.", Ranked::ratio),
          Field.number("left", "Where the width begins.", Ranked::left),
          Field.number("right", "Where the width ends.", Ranked::right));
  private static final List<Field<DetectedPeaks>> SUMMARY =
      List.of(
          Field.integer("peaks", "The number of peaks listed.", found -> found.peaks().size()),
          Field.number("min_prominence", "The least prominence.", DetectedPeaks::threshold));

  private static final Node.Builder DECLARED =
      Node.named("detect-peaks", "Peak Detector", Category.DENOISING)
          .help(
              "Lists the peaks of denoised spectra, ranked by prominence over width.",
              """
              Every local maximum is a candidate. Real lines stand apart from the bumps that noise
              leaves by a much larger ratio of prominence to width (Chen et al., 2020). Run the SVD
              Denoiser first; its result is picked up by itself.""")
          .section("Measuring", LOG, BASE)
          .section("Selecting", MIN_PROMINENCE, RANK_BY, MAX_PEAKS);

  static final Node NODE =
      SpectrumNode.of(DECLARED, DetectedPeaks.class)
          .preferring("denoised", "despiked")
          .records("peaks", "The peaks, best first.", DetectedPeaks::peaks, PEAKS)
          .summary("How many peaks each spectrum has.", SUMMARY)
          .plot(DetectedPeaks::pages)
          .run(run -> (spectrum, monitor) -> detect(spectrum, run, monitor));

  private DetectPeaksNode() {}

  private static DetectedPeaks detect(Spectrum spectrum, Setup setup, Monitor monitor) {
    boolean log = setup.get(LOG);
    if (log && Arrays.stream(spectrum.y()).anyMatch(value -> value <= 0)) {
      throw BadInputException.of(
          "%s needs positive values. Turn it off, or remove the other rows.", LOG.mention());
    }
    double[] y = log ? Arrays.stream(spectrum.y()).map(Math::log).toArray() : spectrum.y();
    double threshold = setup.get(MIN_PROMINENCE).orElseGet(() -> PeakFinder.noiseProminence(y));
    ToDoubleFunction<Peak> merit =
        setup.get(RANK_BY) == Order.RATIO
            ? peak -> new Ranked(spectrum, log, 0, peak).ratio()
            : Peak::prominence;
    List<Peak> best =
        PeakFinder.find(y, setup.get(BASE), threshold, monitor).stream()
            .sorted(Comparator.comparingDouble(merit).reversed())
            .limit(setup.get(MAX_PEAKS).orElse(Integer.MAX_VALUE))
            .toList();
    List<Ranked> ranked =
        IntStream.range(0, best.size())
            .mapToObj(i -> new Ranked(spectrum, log, i + 1, best.get(i)))
            .toList();
    return new DetectedPeaks(spectrum, log, threshold, ranked);
  }
}
