package org.winnow.nodes.despike;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.winnow.core.Monitor;
import org.winnow.core.interferogram.InterferogramTransform;
import org.winnow.core.interferogram.TransformOptions;
import org.winnow.core.interferogram.Transformed;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;
import org.winnow.nodes.spectra.Spectrum;

/**
 * What the Interferogram Transform reports of one interferogram.
 *
 * @param step the path difference between samples
 */
record TransformedSpectrum(
    SampleGrid grid, TransformOptions options, double step, Transformed result) {
  /** A row of the spectrum port. */
  record Bin(double wavenumber, double intensity, double phase) {}

  private static final int FEW_PHASE_POINTS = 16;

  /** The share of the peak below which the plot leaves the phase out, as noise. */
  private static final double FAINT = 0.03;

  static TransformedSpectrum of(
      SampleGrid grid, TransformOptions options, OptionalDouble step, Monitor monitor) {
    Spectrum spectrum = grid.spectrum();
    double[] samples = new double[grid.size()];
    for (int point = 0; point < spectrum.size(); point++) {
      int next = Math.min(point + 1, spectrum.size() - 1);
      int width = Math.max(1, grid.sample(next) - grid.sample(point));
      for (int i = 0; i < width; i++) {
        samples[grid.sample(point) + i] =
            spectrum.y()[point] + (spectrum.y()[next] - spectrum.y()[point]) * i / width;
      }
    }
    double stepOfX = (spectrum.x(spectrum.size() - 1) - spectrum.x(0)) / (grid.size() - 1);
    return new TransformedSpectrum(
        grid,
        options,
        step.orElse(stepOfX),
        InterferogramTransform.transform(samples, options, monitor));
  }

  /** Made on demand, since there may be millions. */
  List<Bin> bins() {
    return new AbstractList<>() {
      @Override
      public Bin get(int bin) {
        return new Bin(
            result.frequency(bin) / step, result.intensity()[bin] * step, result.phase()[bin]);
      }

      @Override
      public int size() {
        return result.intensity().length;
      }
    };
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (grid.hasGaps()) {
      warnings.add(
          "Missing samples were bridged by straight lines, which adds ripple to the spectrum.");
    }
    if (grid.isUneven()) {
      warnings.add(
          "The x values are unevenly spaced, but were transformed as if even. Resample them first.");
    }
    if (options.phase() == TransformOptions.Phase.MERTZ && result.shortSide() < FEW_PHASE_POINTS) {
      warnings.add(
          "Too few samples lie on the short side of the centre burst to measure the phase. Check the centre in the summary.");
    }
    if (options.phase() == TransformOptions.Phase.MAGNITUDE
        && result.sides() == TransformOptions.Sides.SINGLE) {
      warnings.add(
          "The magnitude of a single-sided transform has distorted lines. Use the Mertz correction, or transform it as double-sided.");
    }
    return warnings;
  }

  List<Page> pages() {
    Spectrum spectrum = grid.spectrum();
    double[] intensity = intensities();
    double peak = Arrays.stream(intensity).map(Math::abs).max().orElseThrow();
    double[] phase = new double[intensity.length];
    Arrays.setAll(
        phase, bin -> Math.abs(intensity[bin]) > FAINT * peak ? result.phase()[bin] : Double.NaN);
    return List.of(
        Page.of(
            Panel.of("Interferogram, " + Setting.spell(result.sides()) + "-sided")
                .x(spectrum.axisName())
                .y(spectrum.valueName())
                .height(0.7)
                .verticalLine("centre", Ink.GUIDE, grid.x(result.centre()))
                .line("", Ink.DATA, spectrum.x(), spectrum.y()),
            along("Spectrum").y("intensity").line("", Ink.RESULT, wavenumbers(), intensity),
            along("").y("phase (rad)").height(0.5).line("", Ink.MODEL, wavenumbers(), phase)));
  }

  /** Figure 2 of the paper, for the first spectra of two columns on one axis. */
  static List<Page> comparison(List<TransformedSpectrum> all) {
    if (all.isEmpty()) {
      return List.of();
    }
    TransformedSpectrum first = all.get(0);
    String firstName = first.grid.spectrum().valueName();
    TransformedSpectrum second =
        all.stream()
            .filter(other -> !other.grid.spectrum().valueName().equals(firstName))
            .findFirst()
            .orElse(first);
    String secondName = second.grid.spectrum().valueName();
    double[] x = first.wavenumbers();
    if (firstName.equals(secondName) || !Arrays.equals(x, second.wavenumbers())) {
      return List.of();
    }
    double[] difference = first.intensities();
    double[] subtracted = second.intensities();
    Arrays.setAll(difference, bin -> difference[bin] - subtracted[bin]);
    return List.of(
        Page.of(
            first
                .along("Spectra")
                .y("intensity")
                .line(firstName, Ink.NOISE, x, first.intensities())
                .line(secondName, Ink.RESULT, x, subtracted),
            first
                .along(firstName + " less " + secondName)
                .y("intensity")
                .height(0.6)
                .line("", Ink.NOISE, x, difference)));
  }

  private Panel along(String title) {
    return Panel.of(title).x("wavenumber").xRange(0, 0.5 / step);
  }

  private double[] wavenumbers() {
    return bins().stream().mapToDouble(Bin::wavenumber).toArray();
  }

  private double[] intensities() {
    return bins().stream().mapToDouble(Bin::intensity).toArray();
  }
}
