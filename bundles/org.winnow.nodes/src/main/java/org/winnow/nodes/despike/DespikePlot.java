package org.winnow.nodes.despike;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.winnow.core.spikes.Daubechies;
import org.winnow.core.spikes.Despiked;
import org.winnow.core.spikes.Spike;
import org.winnow.core.spikes.SpikeShape;
import org.winnow.io.Plural;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;
import org.winnow.nodes.spectra.Spectrum;

/** Before and after, the score, the wavelet scales, and close-ups of the spikes. */
final class DespikePlot {
  private static final int SCALES = 6;
  private static final int COLUMNS = 400;
  private static final int CLOSE_UPS = 4;

  private final DespikedSpectrum despiked;
  private final Spectrum spectrum;

  private DespikePlot(DespikedSpectrum despiked) {
    this.despiked = despiked;
    spectrum = despiked.grid().spectrum();
  }

  static List<Page> pages(DespikedSpectrum despiked) {
    return List.of(new DespikePlot(despiked).page());
  }

  private Page page() {
    double[] x = spectrum.x();
    Panel main = along(title()).y(spectrum.valueName());
    for (Range range : despiked.ranges().ranges()) {
      main =
          main.span(
              "protected",
              Ink.BACKGROUND,
              Math.max(range.low(), x[0]),
              Math.min(range.high(), x[x.length - 1]));
    }
    main =
        main.line("removed", Ink.NOISE, x, spectrum.y())
            .line("despiked", Ink.RESULT, x, despiked.values());
    Panel score =
        along("")
            .y("score")
            .logY()
            .yRange(1, Double.NaN)
            .height(0.55)
            .line("", Ink.DATA, x, despiked.score())
            .horizontalLine("threshold", Ink.GUIDE, despiked.options().threshold())
            .points(
                "spikes",
                Ink.NOISE,
                despiked.rows().stream().mapToDouble(DespikedSpectrum.Row::position).toArray(),
                despiked.result().spikes().stream().mapToDouble(Spike::significance).toArray());
    return Page.of(main, score, scales()).row(chosen().stream().map(this::closeUp).toList());
  }

  private String title() {
    Despiked result = despiked.result();
    int count = result.spikes().size();
    String found = Plural.of(count, Setting.spell(result.shape()) + " spike");
    return result.shape() == SpikeShape.NARROW || count == 0
        ? found
        : String.format(
            Locale.ROOT,
            "%s, %s decay of %.3g samples",
            found,
            Setting.spell(result.source()),
            result.model().decay());
  }

  private Panel along(String title) {
    return Panel.of(title)
        .x(spectrum.axisName())
        .xRange(spectrum.x(0), spectrum.x(spectrum.size() - 1));
  }

  /** Figure 4 of the paper: the largest coefficient in each cell, over the noise. */
  private Panel scales() {
    int size = spectrum.size();
    int columns = Math.min(COLUMNS, size / 2);
    List<double[]> details = Daubechies.decompose(spectrum.y(), SCALES);
    double[][] cells = new double[SCALES][columns];
    for (int scale = 0; scale < SCALES; scale++) {
      double[] detail = details.get(scale);
      int step = 2 << scale;
      double shift = Daubechies.delay(scale + 1);

      for (int column = 0; column < columns; column++) {
        int first = (int) (((double) column * size / columns + shift) / step);
        int last = (int) (((column + 1.0) * size / columns + shift) / step);
        cells[scale][column] =
            Math.max(1, largest(detail, first, last) / despiked.result().sigma());
      }
    }
    double[] edges =
        IntStream.rangeClosed(0, columns)
            .mapToDouble(c -> spectrum.xAt((size - 1.0) * c / columns))
            .toArray();
    return along("")
        .y("wavelet scale")
        .height(0.65)
        .logHeatMap(
            "size / σ", edges, IntStream.rangeClosed(1, SCALES).asDoubleStream().toArray(), cells);
  }

  private static double largest(double[] values, int first, int last) {
    double largest = 0;
    for (int k = first; k <= Math.min(last, values.length - 1); k++) {
      if (Math.abs(values[k]) > largest) {
        largest = Math.abs(values[k]);
      }
    }
    return largest;
  }

  /** Spikes from the most significant to the least, since the weak ones are the doubtful ones. */
  private List<Spike> chosen() {
    List<Spike> ranked = new ArrayList<>(despiked.result().spikes());
    ranked.sort(Comparator.comparingDouble(Spike::significance));
    int count = Math.min(CLOSE_UPS, ranked.size());
    return IntStream.range(0, count)
        .mapToObj(i -> ranked.get(i * (ranked.size() - 1) / Math.max(1, count - 1)))
        .sorted(Comparator.comparingDouble(Spike::onset))
        .toList();
  }

  private Panel closeUp(Spike spike) {
    int margin = 10 + (spike.last() - spike.first()) / 8;
    int from = (int) Math.max(0, despiked.grid().point(spike.first() - margin));
    int to = (int) Math.min(spectrum.size(), despiked.grid().point(spike.last() + margin));
    double[] x = IntStream.range(from, to).mapToDouble(spectrum::x).toArray();
    return Panel.of(String.format(Locale.ROOT, "significance %.0f", spike.significance()))
        .x(spectrum.axisName())
        .height(0.8)
        .line("", Ink.NOISE, x, Arrays.copyOfRange(spectrum.y(), from, to))
        .line("", Ink.RESULT, x, Arrays.copyOfRange(despiked.values(), from, to));
  }
}
