package org.winnow.core.spikes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.winnow.core.stats.Robust;

/**
 * No instrument is quite linear, so a large signal has a little power outside its band, just where
 * it is largest. This tells such distortion from a spike.
 */
final class Distortion {
  /** The sharpest step that distortion makes, as a share of the signal. */
  private static final double SHARE = 0.016;

  /** Above this many times the noise, a signal's distortion can pass for one clean spike. */
  private static final double HUGE = 2e4;

  private static final double CLEAN_FIT = 1.5;

  /** A coarse digitiser makes steps of up to this many times the noise floor. */
  private static final double DIGITISER_STEP = 3.5;

  private static final int REACH = 24;
  private static final int LOBE = 12;

  /** Below this many times the noise, a third lobe would go unseen. */
  private static final double WEAK = 20;

  private Distortion() {}

  /** Drops the spikes that are small beside the signal, unless one alone explains its place. */
  static Fit withoutImitations(Fit fit) {
    Fit kept = fit;
    for (int spike = fit.count() - 1; spike >= 0; spike--) {
      if (mayImitate(fit, spike) || isPartOfRinging(fit, spike)) {
        kept = kept.without(spike);
      }
    }
    return kept == fit ? fit : kept.settled();
  }

  /** Close spikes of alternating sign and like size are the lobes of a very short burst. */
  private static boolean isPartOfRinging(Fit fit, int spike) {
    boolean paired = hasLobe(fit, spike, -1, LOBE / 2) || hasLobe(fit, spike, 1, LOBE / 2);
    double weak = WEAK * fit.templates().window().background().sigma();
    return paired && Math.abs(fit.amplitude(spike)) < weak
        || IntStream.range(0, fit.count())
            .anyMatch(
                middle ->
                    Math.abs(fit.onset(middle) - fit.onset(spike)) < LOBE
                        && hasLobe(fit, middle, -1, LOBE)
                        && hasLobe(fit, middle, 1, LOBE));
  }

  private static boolean hasLobe(Fit fit, int middle, int direction, int reach) {
    return IntStream.range(0, fit.count())
        .anyMatch(
            other -> {
              double distance = direction * (fit.onset(other) - fit.onset(middle));
              double ratio = -fit.amplitude(other) / fit.amplitude(middle);
              return distance > 0 && distance < reach && ratio > 0.2 && ratio < 5;
            });
  }

  private static boolean mayImitate(Fit fit, int spike) {
    Transient shape = fit.templates().shape();
    double onset = fit.onset(spike);
    Background background = fit.templates().window().background();
    if (Math.abs(fit.amplitude(spike)) < DIGITISER_STEP * background.floor()) {
      return true;
    }
    double signal = signalNear(fit, Transient.first(onset));
    if (Math.abs(fit.amplitude(spike)) * shape.sharpestStep() > SHARE * signal) {
      return false;
    }
    boolean alone =
        IntStream.range(0, fit.count())
            .noneMatch(other -> other != spike && Math.abs(fit.onset(other) - onset) < REACH);
    return !alone || signal > HUGE * background.sigma() || fit.quality(spike) > CLEAN_FIT;
  }

  /** Half the swing of the record without its spikes, so that an offset does not count. */
  private static double signalNear(Fit fit, int centre) {
    int start = centre - REACH;
    double[] values = fit.templates().window().raw(start, centre + REACH);
    for (int spike = 0; spike < fit.count(); spike++) {
      int first = Transient.first(fit.onset(spike));
      double[] samples =
          fit.templates().shape().samples(fit.onset(spike), Math.max(0, centre + REACH - first));
      for (int i = Math.max(start, first); i < centre + REACH; i++) {
        values[i - start] -= fit.amplitude(spike) * samples[i - first];
      }
    }
    var range = Arrays.stream(Robust.withoutNaN(values)).summaryStatistics();
    return range.getCount() == 0 ? 0 : (range.getMax() - range.getMin()) / 2;
  }
}
