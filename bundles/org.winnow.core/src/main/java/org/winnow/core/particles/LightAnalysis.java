package org.winnow.core.particles;

import java.util.Arrays;
import org.winnow.core.particles.LightOptions.PulseTime;
import org.winnow.core.particles.LightResult.Chopper;
import org.winnow.core.particles.LightResult.Flight;
import org.winnow.core.particles.LightResult.Pulse;

/** Finds the chopper, the baseline and the pulses in one particle's light trace. */
public final class LightAnalysis {
  private static final int GAP_AFTER_CHOPPER = 5;
  private static final double STILL_IN_DIP_DEVIATIONS = 5;
  private static final double STILL_IN_DIP_SHARE_OF_RISE = 0.05;
  private static final int SUM_REACH = 10;

  private LightAnalysis() {}

  /**
   * @param trace is overwritten: in volts, with NaN for what is left out, and, if the result is OK,
   *     less its baseline
   */
  public static LightResult analyse(double[] trace, Acquisition acquisition, LightOptions options) {
    double volts = options.voltsPerUnit();
    if (volts != 1) {
      Arrays.setAll(trace, i -> trace[i] * volts);
    }
    Waves.Survey survey = Waves.survey(trace);
    int unusable = survey.unusable();
    int bottom = survey.lowest();
    double edgeLevel = bottom < 0 ? Double.NaN : trace[bottom] + options.chopperRise();
    var chopper =
        new Chopper(edge(trace, bottom, -1, edgeLevel), edge(trace, bottom, 1, edgeLevel));
    if (Double.isNaN(chopper.centre())) {
      return LightResult.failed(LightResult.NO_DIP, unusable, Chopper.UNKNOWN);
    }
    int from = baselineStart(trace, chopper, options);
    boolean fits = options.baselineSamples() <= trace.length - from;
    Spread baseline =
        fits ? Spread.of(trace, from, from + options.baselineSamples()) : Spread.UNKNOWN;
    if (Double.isNaN(baseline.deviation())) {
      return LightResult.failed(LightResult.TOO_SHORT, unusable, chopper);
    }
    if (baseline.mean() < edgeLevel) {
      // The flat stretch between two pulses has edges too, but it is no lower than the baseline.
      return LightResult.failed(LightResult.NO_DIP, unusable, Chopper.UNKNOWN);
    }
    return measurePulses(trace, survey, chopper, baseline, acquisition, options);
  }

  private static LightResult measurePulses(
      double[] trace,
      Waves.Survey survey,
      Chopper chopper,
      Spread baseline,
      Acquisition acquisition,
      LightOptions options) {
    double zero = baseline.mean();
    for (int i = 0; i < trace.length; i++) {
      trace[i] -= zero;
    }
    int top = survey.highest();
    double height = trace[top];
    double noise = baseline.deviation();
    double place = options.pulseTime() == PulseTime.MAXIMUM ? top : centroid(trace, top);
    double hysteresis = options.hysteresis() * noise;
    double levelA = options.fractionOfMaximum() * height;
    double levelB = options.multipleOfDeviation() * noise;
    int end = Waves.lastAbove(trace, Math.min(levelA, levelB)) + 1;
    int begin = Waves.nextAbove(trace, 0, end, Math.min(levelA, levelB));
    return new LightResult(
        LightResult.OK,
        survey.unusable(),
        chopper,
        baseline,
        new Pulse(
            top,
            height,
            (top - chopper.centre()) * acquisition.sampleTime(),
            height > 0 ? height / noise : 0,
            Waves.sum(trace, top - SUM_REACH, top + SUM_REACH)),
        Flight.of((place - chopper.centre()) * acquisition.sampleTime(), acquisition),
        Levels.of(trace, 0, begin, end, levelA, hysteresis),
        Levels.of(trace, 0, begin, end, levelB, hysteresis));
  }

  /** A slow edge would pass for noise, so it is told from the later half of the baseline. */
  private static int baselineStart(double[] trace, Chopper chopper, LightOptions options) {
    int gap = Math.min(trace.length, options.baselineGap().orElse(GAP_AFTER_CHOPPER));
    int from = (int) Math.ceil(chopper.end()) + gap;
    int length = options.baselineSamples();
    if (options.baselineGap().isPresent() || length > trace.length - from) {
      return from;
    }
    Spread later = Spread.of(trace, from + length / 2, from + length);
    double depth =
        Math.max(
            STILL_IN_DIP_DEVIATIONS * later.deviation(),
            STILL_IN_DIP_SHARE_OF_RISE * options.chopperRise());
    while (from + length < trace.length && trace[from] < later.mean() - depth) {
      from++;
    }
    return from;
  }

  /** Walks from the dip's bottom to where the trace passes the level; NaN if it never does. */
  private static double edge(double[] trace, int bottom, int step, double level) {
    int inside = bottom;
    for (int i = bottom + step; i >= 0 && i < trace.length; i += step) {
      if (trace[i] > level) {
        return Waves.crossing(trace, inside, i, level);
      }
      inside = Double.isNaN(trace[i]) ? inside : i;
    }
    return Double.NaN;
  }

  /** The mean position of the pulse around {@code top}, weighted by its excess over half height. */
  private static double centroid(double[] trace, int top) {
    double half = trace[top] / 2;
    double weight = half;
    double moment = 0;
    for (int step = -1; step <= 1; step += 2) {
      for (int i = top + step; i >= 0 && i < trace.length && !(trace[i] <= half); i += step) {
        double excess = Double.isNaN(trace[i]) ? 0 : trace[i] - half;
        weight += excess;
        moment += excess * (i - top);
      }
    }
    return weight > 0 ? top + moment / weight : top;
  }
}
