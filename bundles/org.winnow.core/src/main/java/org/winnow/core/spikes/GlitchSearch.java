package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.winnow.core.Monitor;
import org.winnow.core.stats.Robust;

/**
 * Narrow spikes in a record that oscillates, where no smooth curve lies beneath them. A spike is a
 * run of samples without which the record is predictable again; a burst never is.
 */
final class GlitchSearch {
  private static final int MAX_PASSES = 4;
  private static final double TRIGGER = 0.6;
  private static final double COST_OF_A_SAMPLE = 9;
  private static final double WORST_QUALITY = 2;

  private final double[] clean;
  private final double[] score;
  private final Clipping clipping;
  private final DespikeOptions options;
  private final List<Spike> spikes = new ArrayList<>();

  GlitchSearch(double[] record, Clipping clipping, DespikeOptions options) {
    this.clipping = clipping;
    this.options = options;
    clean = record.clone();
    score = new double[record.length];
  }

  Despiked run(Monitor monitor) {
    List<Stretch> stretches = Stretch.covering(clean);
    double[] sigmas = new double[stretches.size()];
    for (int i = 0; i < sigmas.length; i++) {
      sigmas[i] = search(stretches.get(i).from(), stretches.get(i).to(), monitor);
      monitor.progress((i + 1.0) / sigmas.length);
    }
    return Despiked.narrow(clean, score, spikes, Robust.median(sigmas), clipping);
  }

  /** Returns the noise. */
  private double search(int from, int to, Monitor monitor) {
    for (int pass = 1; ; pass++) {
      int before = spikes.size();
      Background background = Background.of(clean, from, to);
      double[] errors = background.whiten(clean, from, to);
      for (int i = from; i < to; i++) {
        score[i] = Math.abs(errors[i - from]);
        if (score[i] > TRIGGER * options.threshold()) {
          monitor.checkCancelled();
          if (examine(i, background)) {
            int end = Math.min(to, i + 3 * options.maxWidth() + background.predictor().order());
            System.arraycopy(background.whiten(clean, i, end), 0, errors, i - from, end - i);
          }
        }
      }
      if (spikes.size() == before || pass == MAX_PASSES) {
        return background.sigma();
      }
    }
  }

  private boolean examine(int index, Background background) {
    int width = options.maxWidth();
    int from = Math.max(0, index - 2 * width);
    int to = Math.min(clean.length, index + 2 * width);
    Bridge bridge = new Bridge(clean, background, from, to);
    Bridge.Repair best = bridge.repair(index, index);
    for (int first = Math.max(from, index - width); first < Math.min(to, index + width); first++) {
      for (int last = first;
          last < Math.min(to, first + width) && !Double.isNaN(clean[last]);
          last++) {
        Bridge.Repair repair = bridge.repair(first, last);
        best = merit(repair) > merit(best) ? repair : best;
      }
    }
    double quality = bridge.quality(best);
    double significance =
        quality > WORST_QUALITY ? 0 : Math.sqrt(Math.max(0, merit(best))) / Math.max(1, quality);
    double height =
        -Arrays.stream(best.shifts()).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    score[index] = significance;
    if (significance < options.threshold() || !options.polarity().allows(height)) {
      return false;
    }
    best.apply(clean);
    Spike.State state = clipping.stateAfterReplacing(best.first(), best.last());
    spikes.add(
        new Spike(best.first(), height, significance, quality, best.first(), best.last(), state));
    return true;
  }

  private static double merit(Bridge.Repair repair) {
    return repair.gain() - COST_OF_A_SAMPLE * (repair.shifts().length - 1);
  }
}
