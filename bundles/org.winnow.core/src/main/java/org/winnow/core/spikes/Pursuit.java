package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.winnow.core.fft.RealFft;

/** Finds the spikes in a window one by one, each time with a matched filter on what is left. */
final class Pursuit {
  private static final int MOST_SPIKES = 12;
  private static final int MOST_CUTS = 4;

  /** The score, and then the gain in log likelihood, for which a spike is tried. */
  private static final double LEAST_SCORE = 3.5;

  private static final double LEAST_GAIN = 5;

  /** The share of the best score at which the best of the other sign is tried too. */
  private static final double RIVAL = 0.7;

  /**
   * A spike's own power would pass for signal, so spikes of these significances are allowed for.
   */
  private static final double WEAK = 25;

  private static final double STRONGER = 80;

  private static final double[] PHASES = {0.25, 0.75};

  private final Transient shape;
  private final RealFft fft;

  /** The whitened transient's spectrum for an onset at each phase before sample 0. */
  private final double[][] filters = new double[PHASES.length][];

  Pursuit(Transient shape, Background background, int size) {
    this.shape = shape;
    fft = RealFft.ofSize(size);
    Arrays.setAll(filters, i -> fft.forward(whitened(shape, background, PHASES[i], size / 2)));
  }

  /** The prediction errors that a spike causes, from the sample {@code delay} after its onset. */
  static double[] whitened(Transient shape, Background background, double delay, int most) {
    double[] filter = background.predictor().filter(Integer.MAX_VALUE);
    double[] samples = shape.samples(-delay, most);
    double[] errors = new double[Math.min(most, shape.length(1e-4, most) + filter.length)];
    Arrays.setAll(errors, i -> Predictor.apply(filter, samples, i));
    return errors;
  }

  /** Adds spikes while they help, then drops those that fall short of the threshold. */
  Fit complete(Fit start, double threshold) {
    Fit fit = start.settled();
    while (fit.count() < MOST_SPIKES) {
      Fit more = extended(fit);
      if (more == fit) {
        break;
      }
      fit = more;
    }
    fit = released(pruned(fit, threshold));
    Fit genuine = Distortion.withoutImitations(fit);
    return genuine == fit ? fit : pruned(genuine, threshold);
  }

  /** A fit's own error can pass for signal, and so hide the frequencies that would correct it. */
  private Fit released(Fit fit) {
    Residual residual = fit.residual();
    if (fit.count() == 0 || residual.isQuiet()) {
      return fit;
    }
    Fit other = fit.descended(residual.weightsBeside(filters[0], WEAK * unit(residual))).settled();
    return other.residual().gainOver(residual) > LEAST_GAIN ? other : fit;
  }

  /** The amplitude of a spike that would have a significance of 1 without any signal. */
  private double unit(Residual residual) {
    return 1 / Math.sqrt(Residual.dot(filters[0], filters[0], residual.plainWeights()));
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
    double unit = unit(residual);
    List<Consumer<List<Fit>>> proposers = new ArrayList<>();
    proposers.add(trials -> propose(fit, residual.weightsBeside(filters[0], WEAK * unit), trials));
    if (!residual.isQuiet()) {
      proposers.add(trials -> propose(fit, residual.flatteningWeights(), trials));
      proposers.add(
          trials -> propose(fit, residual.weightsBeside(filters[0], STRONGER * unit), trials));
    }
    proposers.add(trials -> proposeAtCuts(fit, residual.flatteningWeights(), trials));
    List<Fit> trials = new ArrayList<>();
    Fit best = fit;
    double most = LEAST_GAIN;
    for (Consumer<List<Fit>> proposer : proposers) {
      int tried = trials.size();
      proposer.accept(trials);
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
    return scores(fit.left(), fit.residual().weights(), 0);
  }

  private void propose(Fit fit, double[] weights, List<Fit> trials) {
    double[] peaks = new double[2];
    double[] onsets = new double[2];
    for (int phase = 0; phase < PHASES.length; phase++) {
      double[] scores = scores(fit.left(), weights, phase);
      for (int i = 0; i < fft.size(); i++) {
        int sign = scores[i] > 0 ? 0 : 1;
        if (Math.abs(scores[i]) > peaks[sign]) {
          peaks[sign] = Math.abs(scores[i]);
          onsets[sign] = fit.templates().window().start() + i - PHASES[phase];
        }
      }
    }
    // Where few frequencies are free the filter rings, and its best lobe may have the wrong sign.
    for (int sign = 0; sign < 2; sign++) {
      double onset = onsets[sign];
      boolean isNew =
          trials.stream().noneMatch(trial -> Math.abs(trial.onset(fit.count()) - onset) < 0.6);
      if (isNew && peaks[sign] > Math.max(LEAST_SCORE, RIVAL * peaks[1 - sign])) {
        trials.add(fit.plus(onset, weights).descended(weights));
      }
    }
  }

  /** The matched filter does not know a spike of which a part is missing. */
  private void proposeAtCuts(Fit fit, double[] weights, List<Fit> trials) {
    Window window = fit.templates().window();
    List<Integer> nearest = new ArrayList<>(window.cuts());
    nearest.sort(Comparator.comparingInt(cut -> Math.abs(cut - window.size() / 2)));
    for (int cut : nearest.subList(0, Math.min(MOST_CUTS, nearest.size()))) {
      boolean resumes = window.weight(cut - 1) == 0;
      double[] offsets =
          resumes ? new double[] {-0.5 - shape.peakTime(), -0.5} : new double[] {-1.7, -0.7, 0.5};
      for (double offset : offsets) {
        Fit trial = fit.plus(window.start() + cut + offset, weights);
        if (fit.cost(weights) - trial.cost(weights) > LEAST_SCORE * LEAST_SCORE) {
          trials.add(trial.descended(weights));
        }
      }
    }
  }

  private double[] scores(double[] left, double[] weights, int phase) {
    double[] filter = filters[phase];
    double scale = fft.size() / 2.0 / Math.sqrt(Residual.dot(filter, filter, weights));
    double[] product = new double[left.length];
    for (int i = 0; i < left.length; i += 2) {
      double weight = weights[i] * scale * (i == 0 || i == fft.size() ? 2 : 1);
      product[i] = weight * (left[i] * filter[i] + left[i + 1] * filter[i + 1]);
      product[i + 1] = weight * (left[i + 1] * filter[i] - left[i] * filter[i + 1]);
    }
    fft.inverseInPlace(product);
    return product;
  }
}
