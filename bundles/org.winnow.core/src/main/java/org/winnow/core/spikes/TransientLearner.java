package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.winnow.core.Monitor;

/** Learns what is unknown of the transient from the strongest spikes of a record. */
final class TransientLearner {
  /** A transient, and the joint significance of the spikes that taught it. */
  record Lesson(TransientModel model, Despiked.Source source, double evidence) {}

  static final double MIN_EVIDENCE = 12;

  /** The decays and rises to start from. The first is assumed if there is nothing to learn from. */
  private static final double[][] STARTS = {{5, 0.8}, {0.4, 0.1}, {1.8, 0.4}, {16, 2.5}};

  private static final int MAX_SEEDS = 8;
  private static final int MAX_TEACHERS = 16;
  private static final int SEED_SPACING = 64;
  private static final int MAX_ROUNDS = 4;
  private static final double SETTLED = 8;
  private static final double CONVINCING_GAIN = 100;

  /** Under a wrong shape, spikes below this share of a neighbour may only be patching it up. */
  private static final double PATCH = 0.15;

  private static final double MIN_SEED_ERROR = 5;
  private static final double MIN_SEED_GAIN = 20;

  private final double[] record;
  private final DespikeOptions options;
  private final TransientModel given;
  private final Monitor monitor;
  private final ShapeChoice choice;

  TransientLearner(double[] record, DespikeOptions options, Monitor monitor) {
    this.record = record;
    this.options = options;
    this.monitor = monitor;
    given = options.model();
    choice = new ShapeChoice(given, monitor);
  }

  private static TransientModel completed(TransientModel given, double[] start) {
    double decay =
        Double.isNaN(given.decay())
            ? Math.max(start[0], given.rise() > 0 ? 2 * given.rise() : 0)
            : given.decay();
    double rise =
        Double.isNaN(given.rise()) && given.epsilon() != 0
            ? Math.min(start[1], decay / 2)
            : given.rise();
    return given.withTimes(decay, rise);
  }

  Lesson learn() {
    TransientModel assumed = completed(given, STARTS[0]);
    TransientModel model = firstGuess(assumed);
    double evidence = 0;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      ShapeFit before = new ShapeFit(model, teachers(new Transient(model)));
      evidence =
          Math.sqrt(
              before.fits().stream()
                  .flatMapToDouble(fit -> Arrays.stream(fit.significances()))
                  .map(z -> z * z)
                  .sum());
      if (evidence < MIN_EVIDENCE) {
        return new Lesson(assumed, Despiked.Source.ASSUMED, 0);
      }
      ShapeFit after = choice.withCuts(before);
      model = after.model();
      if (after.gainOver(before) < SETTLED) {
        break;
      }
    }
    boolean bothLearned = Double.isNaN(given.decay()) && Double.isNaN(given.rise());
    boolean swapped = bothLearned && model.epsilon() == -1 && model.rise() > model.decay();
    return new Lesson(
        swapped ? model.withTimes(model.rise(), model.decay()) : model,
        Despiked.Source.LEARNED,
        evidence);
  }

  /** The shape of whichever of the least predictable places looks most like a spike. */
  private TransientModel firstGuess(TransientModel assumed) {
    Background background = Background.of(record, 0, record.length);
    List<Transient> starts =
        Arrays.stream(STARTS)
            .map(times -> completed(given, times))
            .distinct()
            .map(Transient::new)
            .toList();
    ShapeFit best = null;
    double most = MIN_SEED_GAIN;
    for (int seed : seeds(background)) {
      Window window = new Window(record, background, seed, Window.sizeFor(starts.get(0)));
      Residual untouched = new Residual(window, window.data());
      for (Transient shape : starts) {
        Fit start =
            new Pursuit(shape, background, window.size())
                .extended(new Fit(new Templates(window, shape)));
        if (start.count() == 0) {
          continue;
        }
        ShapeFit fitted = choice.optimised(new ShapeFit(shape.model(), List.of(start)));
        Residual left = fitted.fits().get(0).residual();
        double gain = left.gainOver(untouched);
        if (gain > Math.max(CONVINCING_GAIN, most - Fit.MIN_GAIN) && left.isQuiet()) {
          return fitted.model();
        }
        if (gain > most + 1) {
          most = gain;
          best = fitted;
        }
      }
    }
    return best == null ? assumed : choice.withoutSignal(best, assumed);
  }

  /** The samples with the largest prediction errors, not too close together. */
  private List<Integer> seeds(Background background) {
    double[] errors = background.whiten(record, 0, record.length);
    List<Integer> outliers = new ArrayList<>();
    for (int i = 0; i < errors.length; i++) {
      if (Math.abs(errors[i]) > MIN_SEED_ERROR) {
        outliers.add(i);
      }
    }
    outliers.sort(Comparator.comparingDouble(i -> -Math.abs(errors[i])));
    List<Integer> seeds = new ArrayList<>();
    for (int outlier : outliers) {
      if (seeds.size() < MAX_SEEDS
          && seeds.stream().allMatch(seed -> Math.abs(seed - outlier) > SEED_SPACING)) {
        seeds.add(outlier);
      }
    }
    return seeds;
  }

  /**
   * The strongest spikes, each with its close neighbours in a record from which the others have
   * been removed.
   */
  private List<Fit> teachers(Transient shape) {
    double[] clean = record.clone();
    MatchedSearch search = new MatchedSearch(clean, new double[clean.length], shape, options);
    Background background = search.search(0, clean.length, monitor);
    List<Spike> spikes = new ArrayList<>(search.spikes());
    spikes.sort(Comparator.comparingDouble(spike -> -Math.abs(spike.amplitude())));
    List<Fit> teachers = new ArrayList<>();
    while (!spikes.isEmpty() && teachers.size() < MAX_TEACHERS) {
      Spike teacher = spikes.get(0);

      List<Spike> group =
          spikes.stream()
              .filter(spike -> Math.abs(spike.onset() - teacher.onset()) < 8 + 5 * shape.duration())
              .toList();
      spikes.removeAll(group);
      group.forEach(spike -> shape.add(clean, spike, spike.amplitude()));
      Window window = new Window(clean, background, teacher.first(), Window.sizeFor(shape));
      group.forEach(spike -> shape.add(clean, spike, -spike.amplitude()));
      List<Spike> real =
          group.stream()
              .filter(spike -> Math.abs(spike.amplitude()) >= PATCH * Math.abs(teacher.amplitude()))
              .toList();
      teachers.add(Fit.of(new Templates(window, shape), real).settled());
    }
    return teachers;
  }
}
