package org.winnow.nodes.particles.analyze;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.particles.Acquisition;
import org.winnow.core.particles.LightResult;
import org.winnow.core.particles.MassAnalysis;
import org.winnow.core.particles.ZeroedSticks;
import org.winnow.io.Plural;
import org.winnow.nodes.api.Texts;
import org.winnow.nodes.particles.common.Charts;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

/** The four plots of a single particle. */
final class ParticlePages {
  static final int USUAL_PAGES = 20;
  static final int MAX_PAGES = 100;

  private static final String TIME = "time after the chopper (ms)";
  private static final int LABELLED_STICKS = 6;

  private ParticlePages() {}

  /**
   * @param trace as the light analysis left it
   */
  static Page of(Analysed result, double[] trace, @Nullable MassAnalysis mass) {
    Particle particle = result.particle();
    Panel timing = timing(result, trace, mass);
    Page page =
        mass == null
            ? Page.of(timing)
            : Page.grid(
                2,
                timing,
                spectrum(mass),
                image(particle.acquisition(), mass.sticks()),
                baselines(mass.sticks()));
    String file = particle.file().name();
    return page.titled(
        "particle "
            + particle.number()
            + (file.isEmpty() ? "" : ", event " + particle.event() + " of " + file));
  }

  private static Panel timing(Analysed result, double[] trace, @Nullable MassAnalysis mass) {
    LightResult light = result.light();
    Acquisition acquisition = result.particle().acquisition();
    double start = light.isOk() ? light.chopper().centre() : 0;
    Panel panel = Panel.of(title(result)).x(TIME).y("signal over its maximum");
    if (trace.length > 0) {
      double[] times =
          series(trace.length, point -> 1e3 * (point - start) * acquisition.sampleTime());
      panel = panel.line("light", Ink.RESULT, times, scaled(trace));
    }
    if (mass != null) {
      panel =
          panel.line(
              "summed ions",
              Ink.NOISE,
              binTimes(acquisition, mass.sticks()),
              scaled(mass.profile()));
    }
    if (light.isOk()) {
      panel =
          panel
              .verticalLine("expected arrival", Ink.GUIDE, 1e3 * light.flight().arrival())
              .yRange(-0.5, 1.1);
    }
    return panel;
  }

  private static String title(Analysed result) {
    LightResult light = result.light();
    if (light.status().equals(Analysed.SKIPPED)) {
      return result.mass().isOk() ? "Summed profile" : "Sticks: " + result.mass().status();
    }
    if (!light.isOk()) {
      return "Light: " + light.status();
    }
    double diameter = light.flight().diameterNm();
    String size =
        Double.isNaN(diameter) ? "No diameter" : String.format(Locale.ROOT, "%.0f nm", diameter);

    return String.format(
        Locale.ROOT,
        "%s, S/N %.3g, %s",
        size,
        light.pulse().snr(),
        Plural.of(light.levelsA().pulses(), "light pulse"));
  }

  private static Panel spectrum(MassAnalysis mass) {
    double[] signal = mass.spectrum();
    double[] mz = masses(mass.sticks());
    Panel panel =
        Panel.of(
                String.format(
                    Locale.ROOT,
                    "Mass spectrum, %.0f Hz of aerosol",
                    mass.result().aerosolSignal()))
            .x("m/z")
            .y("signal (Hz)")
            .xRange(mz[0] - 1, mz[mz.length - 1] + 1)
            .sticks("", Ink.RESULT, mz, Charts.withoutZeros(signal));
    List<Integer> tallest =
        IntStream.range(0, signal.length)
            .filter(column -> signal[column] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(column -> -signal[column]))
            .limit(LABELLED_STICKS)
            .toList();
    for (int column : tallest) {
      panel = panel.label(Texts.of(mz[column]), mz[column], signal[column]);
    }
    return panel;
  }

  private static Panel image(Acquisition acquisition, ZeroedSticks sticks) {
    double[][] profiles = new double[sticks.axis().size()][];
    Arrays.setAll(profiles, sticks::profile);
    double[] times = binTimes(acquisition, sticks);
    boolean timed = Double.isFinite(times[0]);
    return Panel.of("Every m/z, zeroed")
        .x(timed ? TIME : "bin")
        .y("m/z")
        .logHeatMap(
            "signal (Hz)",
            timed ? times : series(times.length, bin -> bin),
            masses(sticks),
            profiles);
  }

  private static Panel baselines(ZeroedSticks sticks) {
    double[] mz = masses(sticks);
    return Panel.of("Baselines")
        .x("m/z")
        .y("signal (Hz)")
        .logY()
        .points("first bins", Ink.BACKGROUND, mz, series(mz.length, sticks::firstMean))
        .points("last bins", Ink.SECONDARY, mz, series(mz.length, sticks::lastMean))
        .points("standard deviation", Ink.NOISE, mz, series(mz.length, sticks::deviation));
  }

  private static double[] binTimes(Acquisition acquisition, ZeroedSticks sticks) {
    return series(sticks.bins(), bin -> 1e3 * acquisition.timeOfBin(bin));
  }

  private static double[] masses(ZeroedSticks sticks) {
    return series(sticks.axis().size(), sticks.axis()::mz);
  }

  private static double[] scaled(double[] values) {
    double top = Arrays.stream(values).filter(value -> value > 0).max().orElse(1);
    return series(values.length, i -> values[i] / top);
  }

  private static double[] series(int length, IntToDoubleFunction value) {
    return IntStream.range(0, length).mapToDouble(value).toArray();
  }
}
