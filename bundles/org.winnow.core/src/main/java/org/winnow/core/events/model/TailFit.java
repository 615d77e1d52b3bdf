package org.winnow.core.events.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.winnow.core.events.Axis;
import org.winnow.core.events.model.Calibration.Tail;

/**
 * The proton tail of each E/q step in one period, section III B 1. Tails are alike in v, the log of
 * TOF over the proton peak's, so all steps together give a smooth common tail. Each step departs
 * from it as far as its own counts show. Ion tracks are left out, and the smoothing bridges them.
 */
final class TailFit {
  private static final double KNOT_SPACING = 0.07;
  private static final double COMMON_KERNEL = 0.08;
  private static final double STEP_KERNEL = 0.3;

  /** How far a tail is believed to depart from its model before any counts, as a fraction. */
  private static final double PRIOR_SPREAD = 0.5;

  private static final double LEAST_RATIO = 0.02;
  private static final double LEAST_SIGNIFICANCE = 4;
  private static final double USUAL_EXPONENT = 3;
  private static final double MAX_EXPONENT = 20;
  private static final int MAX_ITERATIONS = 30;

  /**
   * One channel of one step.
   *
   * @param exposure the proton events times the channel's width over the peak's TOF
   * @param others what the other sources are expected to add
   */
  private record Sample(double v, double exposure, double measured, double others) {}

  private record PowerLaw(double level, double exponent, double pivot) {
    double at(double v) {
      return level * Math.exp(-exponent * (v - pivot));
    }
  }

  private final Geometry geometry;
  private final Housekeeping rates;
  private final double end;
  private final double firstKnot;
  private final Map<Integer, List<Sample>> samples = new TreeMap<>();

  TailFit(List<Accumulation> parts, NoiseSources sources, Calibrator.Context context) {
    geometry = context.options().geometry();
    rates = context.rates();
    end = context.options().tailEnd();
    firstKnot = Math.log1p(geometry.protonWidth());
    parts.stream()
        .collect(Collectors.groupingBy(Accumulation::step))
        .forEach((step, own) -> samples.put(step, sample(own, sources, context.channels())));
  }

  /** Empty if the period shows no tail. */
  Optional<List<Tail>> fit() {
    List<Sample> all = samples.values().stream().flatMap(List::stream).toList();
    return powerLaw(all).map(law -> tails(all, law));
  }

  private List<Tail> tails(List<Sample> all, PowerLaw law) {
    double last = all.stream().mapToDouble(Sample::v).max().orElseThrow();
    PowerLaw far =
        powerLaw(all.stream().filter(s -> s.v > (firstKnot + last) / 2).toList()).orElse(law);
    int knots = 2 + (int) ((last - firstKnot) / KNOT_SPACING);
    double[] logCommon =
        IntStream.range(0, knots)
            .mapToDouble(
                k -> Math.log(law.at(knot(k)) * ratio(all, law::at, knot(k), COMMON_KERNEL)))
            .toArray();
    DoubleUnaryOperator common =
        v -> {
          double place = (v - firstKnot) / KNOT_SPACING;
          int k = Math.max(0, Math.min(knots - 2, (int) place));
          return Math.exp(logCommon[k] + (place - k) * (logCommon[k + 1] - logCommon[k]));
        };
    List<Tail> tails = new ArrayList<>();
    samples.forEach((step, own) -> tails.add(tail(rates.eq(step), own, common, far, knots)));
    return tails;
  }

  private Tail tail(
      double eq, List<Sample> own, DoubleUnaryOperator common, PowerLaw far, int maxKnots) {
    double peak = geometry.protonTime(eq);
    double reach = (Math.log(end / peak) - firstKnot) / KNOT_SPACING;
    int knots = (int) Math.max(2, Math.min(maxKnots, 1 + reach));
    double[] tof = new double[knots];
    double[] density = new double[knots];
    for (int k = 0; k < knots; k++) {
      // The extension hangs on the last knot, which the power law knows better than the smoothing.
      double model = k == knots - 1 ? far.at(knot(k)) : common.applyAsDouble(knot(k));
      tof[k] = peak * Math.exp(knot(k));
      density[k] = model * ratio(own, common, knot(k), STEP_KERNEL) / peak;
    }
    return new Tail(eq, tof, density, far.exponent);
  }

  private double knot(int index) {
    return firstKnot + index * KNOT_SPACING;
  }

  private List<Sample> sample(List<Accumulation> parts, NoiseSources sources, Axis channels) {
    Accumulation first = parts.get(0);
    double peak = geometry.protonTime(rates.eq(first.step()));
    double protons = parts.stream().mapToDouble(part -> part.amount(sources, Source.TAIL)).sum();
    List<double[]> others = parts.stream().map(part -> part.allBut(Source.TAIL, sources)).toList();
    List<Sample> found = new ArrayList<>();
    for (int channel = 0; channel < channels.size() && protons > 0; channel++) {
      int c = channel;
      double tof = channels.centre(c);
      boolean pastPeak = tof - channels.width() / 2 >= peak * (1 + geometry.protonWidth());
      if (pastPeak && tof <= end && first.isOffTrack(c)) {
        found.add(
            new Sample(
                Math.log(tof / peak),
                protons * channels.width() / peak,
                parts.stream().mapToDouble(part -> part.measured()[c]).sum(),
                others.stream().mapToDouble(spectrum -> spectrum[c]).sum()));
      }
    }
    return found;
  }

  /** Measured over modelled tail near v, weighted by inverse variance and drawn toward 1. */
  private static double ratio(
      List<Sample> near, DoubleUnaryOperator model, double v, double width) {
    double score = 1 / (PRIOR_SPREAD * PRIOR_SPREAD);
    double information = score;
    for (Sample sample : near) {
      double distance = (sample.v - v) / width;
      if (Math.abs(distance) < 4) {
        double tail = sample.exposure * model.applyAsDouble(sample.v);
        double weight = Math.exp(-distance * distance / 2) * tail / (tail + sample.others);
        score += weight * (sample.measured - sample.others);
        information += weight * tail;
      }
    }
    return Math.max(LEAST_RATIO, score / information);
  }

  /** The Poisson maximum likelihood, by Fisher scoring. Empty if the tail is not significant. */
  private static Optional<PowerLaw> powerLaw(List<Sample> samples) {
    double pivot = samples.stream().mapToDouble(Sample::v).average().orElse(0);
    double events = samples.stream().mapToDouble(Sample::measured).sum();
    double exposure = samples.stream().mapToDouble(Sample::exposure).sum();
    PowerLaw law = new PowerLaw(events / exposure, USUAL_EXPONENT, pivot);
    double information = 0;
    for (int iteration = 0; iteration < MAX_ITERATIONS && events > 0; iteration++) {
      double[] score = new double[2];
      double[] moments = new double[3];
      for (Sample sample : samples) {
        double tail = sample.exposure * law.at(sample.v);
        double weight = tail / (tail + sample.others);
        double residual = weight * (sample.measured - sample.others - tail);
        double lever = pivot - sample.v;
        score[0] += residual;
        score[1] += residual * lever;
        moments[0] += weight * tail;
        moments[1] += weight * tail * lever;
        moments[2] += weight * tail * lever * lever;
      }
      information = moments[0];
      // The added 1 damps the exponent's step where the samples span little.
      double determinant = moments[0] * (moments[2] + 1) - moments[1] * moments[1];
      double rise = (score[0] * (moments[2] + 1) - score[1] * moments[1]) / determinant;
      double tilt = (score[1] * moments[0] - score[0] * moments[1]) / determinant;
      double exponent = Math.max(0, Math.min(MAX_EXPONENT, law.exponent + limited(tilt)));
      law = new PowerLaw(law.level * Math.exp(limited(rise)), exponent, pivot);
      if (Math.abs(rise) + Math.abs(tilt) < 1e-6) {
        break;
      }
    }
    return information > LEAST_SIGNIFICANCE * LEAST_SIGNIFICANCE
        ? Optional.of(law)
        : Optional.empty();
  }

  private static double limited(double step) {
    return Math.max(-1, Math.min(1, step));
  }
}
