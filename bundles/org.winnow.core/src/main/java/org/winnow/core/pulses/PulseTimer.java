package org.winnow.core.pulses;

import java.util.Arrays;
import org.winnow.core.BadInputException;
import org.winnow.core.stats.Robust;

/** Times the largest pulse of a trace that begins on its baseline (Chen et al., section IV A). */
public final class PulseTimer {
  /** Which way the pulse leaves the baseline. */
  public enum Polarity {
    AUTO,
    POSITIVE,
    NEGATIVE
  }

  private static final int FEWEST_POINTS = 4;
  private static final int FIRST_BASELINE = 16;

  private PulseTimer() {}

  /** Refuses a pulse of less than {@code leastSnr} standard deviations of the baseline. */
  public static Pulse time(double[] trace, Polarity polarity, double leastSnr) {
    if (trace.length < FEWEST_POINTS) {
      throw BadInputException.of(
          "Timing needs at least %d points, but the trace has %d.", FEWEST_POINTS, trace.length);
    }
    // The baseline fixes the onset and the onset bounds the baseline, so start small and repeat.
    int quiet = Math.max(1, Math.min(FIRST_BASELINE, trace.length / 20));
    Pulse pulse = measure(trace, quiet, polarity);
    for (int pass = 0; pass < 2 && pulse.onset() > 0; pass++) {
      double margin = Math.min(pulse.onset() / 2, pulse.leading().high() - pulse.leading().low());
      pulse = measure(trace, Math.max(quiet, (int) (pulse.onset() - margin)), polarity);
    }
    double noise = Math.max(pulse.noise(), Roughness.sigma(trace));
    if (Math.abs(pulse.amplitude()) < leastSnr * noise) {
      throw BadInputException.of(
          "No pulse stands clear of the noise: the largest is %.1f standard deviations and the"
              + " least allowed is %.1f. Denoise first, check the polarity, or lower that least"
              + " signal-to-noise ratio.",
          Math.abs(pulse.amplitude()) / noise, leastSnr);
    }
    if (Double.isNaN(pulse.onset())) {
      throw new BadInputException(
          "The trace begins inside its pulse, so the onset is unknown. Include more points before"
              + " the pulse.");
    }
    return pulse;
  }

  private static Pulse measure(double[] trace, int quiet, Polarity polarity) {
    double[] before = Arrays.copyOf(trace, quiet);
    double baseline = Robust.median(before);
    int extreme = extreme(trace, baseline, polarity);
    double amplitude = trace[extreme] - baseline;
    if (amplitude == 0) {
      throw new BadInputException(
          polarity == Polarity.AUTO
              ? "The trace is constant, so it has no pulse. Choose another column."
              : "The trace never leaves its baseline in that direction. Change the polarity.");
    }
    double[] share = Arrays.stream(trace).map(value -> (value - baseline) / amplitude).toArray();
    Pulse.Edge leading = edge(share, extreme, -1);
    // A line through 10% and 30% follows the foot of a curved edge better than the whole chord.
    double upper =
        Double.isNaN(leading.low())
            ? Double.NaN
            : Crossings.rise(share, (int) leading.low(), 1, 0.3);
    double onset = leading.low() - (upper - leading.low()) / 2;
    return new Pulse(
        baseline,
        Robust.sigma(before),
        amplitude,
        onset,
        extreme,
        leading,
        edge(share, extreme, 1));
  }

  private static int extreme(double[] trace, double baseline, Polarity polarity) {
    int highest = 0;
    int lowest = 0;
    for (int i = 1; i < trace.length; i++) {
      highest = trace[i] > trace[highest] ? i : highest;
      lowest = trace[i] < trace[lowest] ? i : lowest;
    }
    return switch (polarity) {
      case POSITIVE -> highest;
      case NEGATIVE -> lowest;
      case AUTO -> trace[highest] - baseline >= baseline - trace[lowest] ? highest : lowest;
    };
  }

  /** Works outward from the half-way point, so that noise on a flat top or foot is not met. */
  private static Pulse.Edge edge(double[] share, int extreme, int outward) {
    double half = Crossings.fall(share, extreme, outward, 0.5);
    if (Double.isNaN(half)) {
      return new Pulse.Edge(half, half, half);
    }
    int outside = (int) (outward > 0 ? Math.ceil(half) : Math.floor(half));
    return new Pulse.Edge(
        Crossings.fall(share, outside - outward, outward, 0.1),
        half,
        Crossings.rise(share, outside, -outward, 0.9));
  }
}
