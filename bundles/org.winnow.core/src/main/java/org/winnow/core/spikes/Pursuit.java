package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the spikes in a window one by one, each time with a matched filter on what is left. */
final class Pursuit {
  private static final int MAX_SPIKES = 12;
  private static final int MAX_CUTS = 4;

  /** The score for which a spike is tried. */
  private static final double MIN_SCORE = 3.5;

  /** The share of the best score at which the best of the other sign is tried too. */
  private static final double RIVAL = 0.7;

  /**
   * A spike's own power would pass for signal, so spikes of these significances are allowed for.
   */
  private static final double WEAK = 25;

  private static final double STRONGER = 80;

  /** The ways to propose a further spike, in the order in which they are tried. */
  private enum Guess {
    BESIDE_WEAK,
    FLATTENED,
    BESIDE_STRONGER,
    AT_CUTS
  }

  private final Transient shape;

  /** For onsets a quarter and three quarters of a sample before a sample. */
  private final MatchedFilter[] filters;

  Pursuit(Transient shape, Background background, int size) {
    this.shape = shape;
    filters =
        new MatchedFilter[] {
          new MatchedFilter(shape, background, 0.25, size),
          new MatchedFilter(shape, background, 0.75, size)
        };
  }

  /** Adds spikes while they help, then drops those that fall short of the threshold. */
  Fit complete(Fit start, double threshold) {
    Fit fit = start.settled();
    while (fit.count() < MAX_SPIKES) {
      Fit more = extended(fit);
      if (more == fit) {
        break;
      }
      fit = more;
    }
    fit = pruned(fit, threshold).released(residual -> weights(Guess.BESIDE_WEAK, residual));
    Fit genuine = Distortion.withoutImitations(fit);
    return genuine == fit ? fit : pruned(genuine, threshold);
  }

  private static Fit pruned(Fit start, double threshold) {
    Fit fit = start;
    while (fit.count() > 0) {
      double[] significances = fit.significances();
      int weakest = 0;
      for (int spike = 1; spike < fit.count(); spike++) {
        weakest = significances[spike] < significances[weakest] ? spike : weakest;
      }
      double taper = fit.templates().window().taperAt(fit.onset(weakest));
      if (significances[weakest] >= threshold * Math.max(0.8, taper)) {
        break;
      }
      fit = fit.without(weakest).settled();
    }
    return fit;
  }

  /** The fit with the one further spike that helps most; the same fit if none does. */
  Fit extended(Fit fit) {
    Residual residual = fit.residual();

    List<Fit> trials = new ArrayList<>();
    Fit best = fit;
    double most = Fit.MIN_GAIN;
    for (Guess guess : Guess.values()) {
      int tried = trials.size();
      if (guess == Guess.AT_CUTS) {
        proposeAtCuts(fit, trials);
      } else if (guess == Guess.BESIDE_WEAK || !residual.isQuiet()) {
        propose(fit, weights(guess, residual), trials);
      }
      for (Fit trial : trials.subList(tried, trials.size())) {
        Fit settled = trial.settled();
        double gain = settled.residual().gainOver(residual);
        if (gain > most + 1e-3) {
          most = gain;
          best = settled;
        }
      }
      if (best.residual().isQuiet() && fit.templates().window().cuts().isEmpty()) {
        break;
      }
    }
    return best;
  }

  /** For each sample of the window, the significance of a further spike that starts there. */
  double[] scores(Fit fit) {
    return filters[0].scores(fit.left(), fit.residual().weights());
  }

  private double[] weights(Guess guess, Residual residual) {
    return switch (guess) {
      case BESIDE_WEAK -> filters[0].weightsAllowing(WEAK, residual);
      case BESIDE_STRONGER -> filters[0].weightsAllowing(STRONGER, residual);
      case FLATTENED, AT_CUTS -> residual.flatteningWeights();
    };
  }

  private void propose(Fit fit, double[] weights, List<Fit> trials) {
    Window window = fit.templates().window();
    double[] peaks = new double[2];
    double[] onsets = new double[2];
    for (MatchedFilter filter : filters) {
      double[] scores = filter.scores(fit.left(), weights);
      for (int side = 0; side < 2; side++) {
        int sign = 1 - 2 * side;
        int best = highest(scores, window.size(), sign);
        if (sign * scores[best] > peaks[side]) {
          peaks[side] = sign * scores[best];
          onsets[side] = window.start() + best - filter.delay();
        }
      }
    }
    // Where few frequencies are free the filter rings, and its best lobe may have the wrong sign.
    for (int side = 0; side < 2; side++) {
      if (peaks[side] > Math.max(MIN_SCORE, RIVAL * peaks[1 - side])
          && isNew(onsets[side], trials)) {
        trials.add(fit.plus(onsets[side], weights).descended(weights));
      }
    }
  }

  private static int highest(double[] scores, int count, double sign) {
    int best = 0;
    double most = 0;
    for (int i = 0; i < count; i++) {
      if (sign * scores[i] > most) {
        most = sign * scores[i];
        best = i;
      }
    }
    return best;
  }

  private static boolean isNew(double onset, List<Fit> trials) {
    for (Fit trial : trials) {
      if (Math.abs(trial.onset(trial.count() - 1) - onset) < 0.6) {
        return false;
      }
    }
    return true;
  }

  /** The matched filter does not know a spike of which a part is missing. */
  private void proposeAtCuts(Fit fit, List<Fit> trials) {
    Window window = fit.templates().window();
    double[] weights = weights(Guess.AT_CUTS, fit.residual());
    List<Integer> nearest = new ArrayList<>(window.cuts());
    nearest.sort(Comparator.comparingInt(cut -> Math.abs(cut - window.size() / 2)));
    for (int cut : nearest.subList(0, Math.min(MAX_CUTS, nearest.size()))) {
      boolean resumes = window.weight(cut - 1) == 0;
      double[] offsets =
          resumes ? new double[] {-0.5 - shape.peakTime(), -0.5} : new double[] {-1.7, -0.7, 0.5};
      for (double offset : offsets) {
        Fit trial = fit.plus(window.start() + cut + offset, weights);
        if (fit.cost(weights) - trial.cost(weights) > MIN_SCORE * MIN_SCORE) {
          trials.add(trial.descended(weights));
        }
      }
    }
  }
}
