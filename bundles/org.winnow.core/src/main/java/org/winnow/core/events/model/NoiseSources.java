package org.winnow.core.events.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.winnow.core.events.Axis;
import org.winnow.core.events.model.Calibration.Desorption;
import org.winnow.core.events.model.Calibration.Shape;
import org.winnow.core.events.model.Calibration.Shapes;
import org.winnow.core.events.model.Calibration.Tail;
import org.winnow.core.events.model.Housekeeping.Reading;

/**
 * Equations 11, 12, 13 and 16. In each row of the rates, a source is an amount times a spectrum
 * over the channels times a map over the pixels. Rows that share a spectrum or map get the same
 * array. Not thread-safe.
 */
final class NoiseSources {
  /** f_he × f_inc of equation 16: its sum over the pixels, and its normalised map. */
  private record Overlap(double sum, double[] map) {}

  private record Shifted(double[] spectrum, double shift) {}

  private final Calibration calibration;
  private final Housekeeping rates;
  private final Incidence incidence;
  private final double[] nothing;
  private final IdentityHashMap<List<Tail>, double[][]> tails = new IdentityHashMap<>();
  private final IdentityHashMap<Shapes, Overlap[]> overlaps = new IdentityHashMap<>();
  private final Map<Shifted, double[]> shifted = new HashMap<>();

  NoiseSources(Calibration calibration, Housekeeping rates, Incidence incidence) {
    this.calibration = calibration;
    this.rates = rates;
    this.incidence = incidence;
    nothing = new double[calibration.channels().size()];
  }

  /** The expected events; for the tail, the proton events that its spectrum is a fraction of. */
  double amount(Source source, int row) {
    Reading reading = rates.get(row);
    Calibration.Rates background = calibration.rates().at(reading.time());
    return switch (source) {
      case HOTSPOT -> shapes(row).hotspotFraction() * background.valid() * reading.duration();
      case HARP -> (1 - shapes(row).hotspotFraction()) * background.valid() * reading.duration();
      case TAIL -> excess(reading.proton(), background.proton()) * reading.duration();
      case DESORPTION -> desorption(row).constant() * stimulus(row);
    };
  }

  /** Equation 16 summed over TOF and position, for c = 1. */
  double stimulus(int row) {
    Reading reading = rates.get(row);
    double starts = excess(reading.start(), calibration.rates().at(reading.time()).start());
    return starts * reading.duration() * overlap(row).sum;
  }

  double[] spectrum(Source source, int row) {
    return switch (source) {
      case HOTSPOT -> shapes(row).hotspot().tof();
      case HARP -> shapes(row).harp().tof();
      case TAIL -> calibration.tails().isEmpty() ? nothing : tail(row);
      case DESORPTION ->
          shifted.computeIfAbsent(
              new Shifted(shapes(row).harp().tof(), desorption(row).shift()),
              key -> shift(key.spectrum, key.shift / calibration.channels().width()));
    };
  }

  double[] map(Source source, int row) {
    return switch (source) {
      case HOTSPOT -> shapes(row).hotspot().position();
      case HARP -> shapes(row).harp().position();
      case TAIL -> incidence.protons()[rates.step(row)];
      case DESORPTION -> overlap(row).map;
    };
  }

  /** The spectrum moved up by a number of channels, which need not be whole. */
  static double[] shift(double[] spectrum, double channels) {
    double[] moved = new double[spectrum.length];
    long whole = (long) Math.floor(channels);
    double part = channels - whole;
    for (int channel = 0; channel < moved.length; channel++) {
      moved[channel] =
          (1 - part) * at(spectrum, channel - whole) + part * at(spectrum, channel - whole - 1);
    }
    return moved;
  }

  private static double at(double[] values, long index) {
    return index >= 0 && index < values.length ? values[(int) index] : 0;
  }

  /** Never negative, and 0 for a rate that is not reported. */
  private static double excess(double rate, double background) {
    double excess = rate - (Double.isNaN(background) ? 0 : background);
    return excess > 0 ? excess : 0;
  }

  private Shapes shapes(int row) {
    return calibration.shapes().at(rates.get(row).time());
  }

  private Desorption desorption(int row) {
    Timeline<Desorption> timeline = calibration.desorption();
    return timeline.isEmpty() ? new Desorption(0, 0) : timeline.at(rates.get(row).time());
  }

  private Overlap overlap(int row) {
    Shapes shapes = shapes(row);
    int step = rates.step(row);
    return cached(
        overlaps.computeIfAbsent(shapes, unused -> new Overlap[rates.steps().size()]),
        step,
        () -> overlap(shapes.harp(), incidence.all()[step]));
  }

  private static Overlap overlap(Shape harp, double[] incident) {
    double[] product = new double[incident.length];
    Arrays.setAll(product, pixel -> harp.position()[pixel] * incident[pixel]);
    return new Overlap(Arrays.stream(product).sum(), Calibration.normalised(product));
  }

  private double[] tail(int row) {
    List<Tail> calibrated = calibration.tails().at(rates.get(row).time());
    return cached(
        tails.computeIfAbsent(calibrated, unused -> new double[rates.steps().size()][]),
        rates.step(row),
        () -> tail(calibrated, rates.get(row).eq()));
  }

  /** The tail of the nearest calibrated E/q, stretched to this one's proton peak. */
  private double[] tail(List<Tail> calibrated, double eq) {
    Tail tail =
        calibrated.stream()
            .min(Comparator.comparingDouble(t -> Math.abs(t.eq() - eq)))
            .orElseThrow();
    Geometry geometry = calibration.geometry();
    double stretch = tail.eq() == eq ? 1 : geometry.protonTime(tail.eq()) / geometry.protonTime(eq);
    Axis channels = calibration.channels();
    double[] spectrum = new double[channels.size()];
    for (int channel = 0; channel < spectrum.length; channel++) {
      double upper = (channels.centre(channel) + channels.width() / 2) * stretch;
      double lower = Math.max(tail.tof()[0], upper - channels.width() * stretch);
      spectrum[channel] = upper > lower ? tail.at((lower + upper) / 2) * (upper - lower) : 0;
    }
    return spectrum;
  }

  private static <T> T cached(T[] cache, int index, Supplier<T> compute) {
    if (cache[index] == null) {
      cache[index] = compute.get();
    }
    return cache[index];
  }
}
