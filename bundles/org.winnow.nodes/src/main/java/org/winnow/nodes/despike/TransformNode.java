package org.winnow.nodes.despike;

import java.util.List;
import java.util.OptionalDouble;
import org.winnow.core.BadInputException;
import org.winnow.core.interferogram.Apodisation;
import org.winnow.core.interferogram.InterferogramTransform;
import org.winnow.core.interferogram.TransformOptions;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.spectra.Analysis;
import org.winnow.nodes.spectra.Spectrum;
import org.winnow.nodes.spectra.SpectrumNode;

/** Declares the Interferogram Transform. */
final class TransformNode {
  private static final Setting<OptionalDouble> STEP =
      Setting.optionalNumber("step", "Path step")
          .within(Range.POSITIVE)
          .unit("cm")
          .blankMeans("the step of x, or 1")
          .help(
              "The optical path difference between samples; 3.164e-5 at every zero crossing of a helium-neon laser. Wavenumbers are in the inverse of its unit.");
  private static final Setting<OptionalDouble> CENTRE =
      Setting.optionalNumber("centre", "Centre burst")
          .help(
              "The x of zero path difference. If blank, the largest sample where the signal swings most both ways.");
  private static final Setting<TransformOptions.Sides> SIDES =
      Setting.choice("sides", "Sides", TransformOptions.Sides.AUTO)
          .help(
              "double uses the same length on both sides of the centre. single uses all of the longer side. auto is double if the shorter side has 80% of the longer one's length.");
  private static final Setting<Apodisation> APODISATION =
      Setting.choice("apodisation", "Apodisation", TransformOptions.DEFAULTS.apodisation())
          .help(
              "Trades resolution for lower side lobes: boxcar is sharpest, blackman-harris cleanest.");
  private static final Setting<Integer> ZERO_FILLING =
      Setting.integer("zero-filling", "Zero filling", TransformOptions.DEFAULTS.zeroFilling())
          .within(Range.closed(1, 64))
          .help(
              "Lengthens the interferogram with zeros by this factor, and on to a power of two, which interpolates the spectrum.");
  private static final Setting<TransformOptions.Phase> PHASE =
      Setting.choice("phase", "Phase correction", TransformOptions.Phase.MERTZ)
          .help(
              "mertz removes the phase that the samples near the centre show. magnitude needs no phase, but makes noise positive and suits only double-sided data. none gives the real part.");
  private static final Setting<Integer> PHASE_POINTS =
      Setting.integer("phase-points", "Phase points", TransformOptions.DEFAULTS.phasePoints())
          .within(Range.atLeast(2))
          .unit("samples")
          .help("The most samples on either side of the centre from which the phase is taken.");

  private static final List<Field<TransformedSpectrum.Bin>> BINS =
      List.of(
          Field.number(
              "wavenumber",
              "From 0 to half the inverse of the step.",
              TransformedSpectrum.Bin::wavenumber),
          Field.number(
              "intensity",
              "The spectrum. A cosine of amplitude A gives a line of area A.",
              TransformedSpectrum.Bin::intensity),
          Field.number(
              "phase", "The phase near the centre, in radians.", TransformedSpectrum.Bin::phase));
  private static final List<Field<TransformedSpectrum>> SUMMARY =
      List.of(
          Field.number(
              "centre", "The x of zero path difference.", t -> t.grid().x(t.result().centre())),
          Field.text("sides", "single or double.", t -> Setting.spell(t.result().sides())),
          Field.number("step", "The path difference between samples.", TransformedSpectrum::step),
          Field.number(
              "resolution",
              "The inverse of the longest path difference.",
              t -> 1 / (t.step() * t.result().reach())));

  private static final Node.Builder DECLARED =
      Node.named("transform-interferogram", "Interferogram Transform", Category.DESPIKING)
          .help(
              "Turns evenly sampled interferograms into spectra on a wavenumber axis.",
              """
              The mean is removed, and the interferogram is apodised, filled with zeros, Fourier
              transformed and corrected for phase. After the Wavelet Despiker it takes 'despiked'.
              Choose both the measured and the despiked column as y to see what the spikes did to
              the spectrum.""")
          .section("Interferogram", STEP, CENTRE, SIDES)
          .section("Transform", APODISATION, ZERO_FILLING, PHASE, PHASE_POINTS);

  static final Node NODE =
      SpectrumNode.of(DECLARED, TransformedSpectrum.class)
          .preferring("despiked")
          .limit(InterferogramTransform.MOST_POINTS)
          .records("spectrum", "One row for each wavenumber.", TransformedSpectrum::bins, BINS)
          .summary("What was chosen for each interferogram.", SUMMARY)
          .warnings(TransformedSpectrum::warnings)
          .plot(TransformedSpectrum::pages)
          .overview(TransformedSpectrum::comparison)
          .run(TransformNode::analysis);

  private TransformNode() {}

  private static Analysis<TransformedSpectrum> analysis(Setup setup) {
    return (spectrum, monitor) -> {
      SampleGrid grid = new SampleGrid(spectrum);
      TransformOptions options =
          new TransformOptions(
              setup.get(APODISATION),
              setup.get(ZERO_FILLING),
              setup.get(PHASE),
              setup.get(PHASE_POINTS),
              setup.get(SIDES),
              centre(grid, setup.get(CENTRE)));
      return TransformedSpectrum.of(grid, options, setup.get(STEP), monitor);
    };
  }

  private static int centre(SampleGrid grid, OptionalDouble x) {
    if (x.isEmpty()) {
      return -1;
    }
    Spectrum spectrum = grid.spectrum();
    long point = Math.round(spectrum.indexAt(x.getAsDouble()));
    if (point < 0 || point >= spectrum.size()) {
      throw BadInputException.of(
          "%s lies outside the interferogram. Give an x from %s to %s, or leave it blank.",
          CENTRE.mention(), spectrum.x(0), spectrum.x(spectrum.size() - 1));
    }
    return grid.sample((int) point);
  }
}
