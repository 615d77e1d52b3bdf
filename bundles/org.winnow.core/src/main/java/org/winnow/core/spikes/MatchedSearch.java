package org.winnow.core.spikes;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.winnow.core.Monitor;

/**
 * The default search for bolometer spikes. One matched filter screens the whole record; a {@link
 * Pursuit} then examines a window around each tile in which it sees anything.
 */
final class MatchedSearch implements TransientSearch {

  private static final int MAX_PASSES = 6;
  private static final int MAX_VISITS = 3;
  private static final int TILES_PER_WINDOW = 8;
  private static final int MARGIN = 3;
  private static final int NOISE_BLOCK = 1024;
  private static final int NOISE_STRIDE = 4;

  /** The share of the threshold from which a tile is examined. */
  private static final double TRIGGER = 0.75;

  private final double[] clean;
  private final double[] score;
  private final Transient shape;
  private final DespikeOptions options;
  private final int size;
  private final int tile;
  private final NavigableMap<Double, Spike> spikes = new TreeMap<>();
  private final BitSet touched = new BitSet();

  /** Subtracts the spikes from {@code clean} as it finds them, and fills {@code score}. */
  MatchedSearch(double[] clean, double[] score, Transient shape, DespikeOptions options) {
    this.clean = clean;
    this.score = score;
    this.shape = shape;
    this.options = options;
    size = Window.sizeFor(shape);
    tile = size / TILES_PER_WINDOW;
  }

  @Override
  public BitSet touched() {
    return touched;
  }

  @Override
  public List<Spike> spikes() {
    return List.copyOf(spikes.values());
  }

  /** Searches a stretch until what is left holds no further spike, and gives its background. */
  @Override
  public Background search(int from, int to, Monitor monitor) {
    for (int number = 1; ; number++) {
      int before = spikes.size();
      Pass pass = new Pass(from, to);
      pass.run(number == 2, monitor);
      // A few spikes in a long stretch hardly move its background, so a second look is the same.
      boolean negligible =
          to - from >= Stretch.MAX_LENGTH / 2
              && (long) (spikes.size() - before) * size < (to - from) / 4;
      if (spikes.size() == before || negligible || number == MAX_PASSES) {
        return pass.background;
      }
    }
  }

  /**
   * A little more than the score's standard deviation, so that chance does not lower the trigger.
   */
  private double localNoise(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i += NOISE_STRIDE) {
      sum += score[i];
    }
    return 1.5 * NOISE_STRIDE * sum / (to - from);
  }

  private int firstAbove(double level, int from, int to) {
    for (int i = from; i < to; i++) {
      if (score[i] > level) {
        return i;
      }
    }
    return to;
  }

  /** One look at a stretch: its tiles, the most urgent first. */
  private final class Pass {
    private final int from;
    private final int to;
    private final Background background;
    private final Pursuit pursuit;
    private final double[] urgency;
    private final int[] visits;
    private final TreeSet<Integer> queue;

    Pass(int from, int to) {
      this.from = from;
      this.to = to;
      background = Background.of(clean, from, to);
      pursuit = new Pursuit(shape, background, size);
      urgency = new double[(to - from + tile - 1) / tile];
      visits = new int[urgency.length];
      queue =
          new TreeSet<>(
              Comparator.<Integer>comparingDouble(index -> -urgency[index])
                  .thenComparing(index -> index));
    }

    void run(boolean refit, Monitor monitor) {
      screen();
      if (refit) {
        spikes.subMap(from - 1.0, (double) to).keySet().forEach(this::enqueue);
      }
      while (!queue.isEmpty()) {
        monitor.checkCancelled();
        int index = queue.first();
        queue.remove(index);
        if (visits[index]++ < MAX_VISITS) {
          examine(index);
        }
      }
    }

    private void screen() {
      List<Integer> cuts = new Screen(clean, shape, background).score(from, to, score);
      for (int block = from; block < to; block += NOISE_BLOCK) {
        int end = Math.min(to, block + NOISE_BLOCK);
        double scale = Math.max(localNoise(block, end), Math.sqrt(background.leastVariance()));
        double trigger = TRIGGER * options.threshold() * Math.min(1, scale);
        for (int i = firstAbove(trigger, block, end);
            i < end;
            i = firstAbove(trigger, i + 1, end)) {
          urgency[(i - from) / tile] = Math.max(urgency[(i - from) / tile], score[i]);
        }
      }
      for (int index = 0; index < urgency.length; index++) {
        if (urgency[index] > 0) {
          queue.add(index);
        }
      }
      cuts.forEach(this::enqueue);
    }

    private void enqueue(double position) {
      queue.add((int) Math.max(0, Math.min(urgency.length - 1, (position - from) / tile)));
    }

    private void examine(int index) {
      int first = from + index * tile;
      double low = first == 0 ? Double.NEGATIVE_INFINITY : first - MARGIN;
      double high = first + tile + MARGIN;
      Map<Double, Spike> owned = spikes.subMap(low, high);
      List<Spike> known = List.copyOf(owned.values());
      owned.values().forEach(spike -> shape.add(clean, spike, spike.amplitude()));
      owned.values().forEach(spike -> touched.set(spike.first(), spike.last() + 1));
      owned.clear();
      Window window = new Window(clean, background, first + tile / 2, size);
      Fit fit = pursuit.complete(Fit.of(new Templates(window, shape), known), options.threshold());
      rescore(index, fit);
      double[] significances = fit.significances();
      for (int spike = 0; spike < fit.count(); spike++) {
        double onset = fit.onset(spike);
        if (onset >= low && onset < high) {
          keep(fit, spike, significances[spike] / window.taperAt(onset));
        } else if (onset >= from && onset < to) {
          enqueue(onset);
        }
      }
    }

    private void keep(Fit fit, int index, double significance) {
      double onset = fit.onset(index);
      double amplitude = fit.amplitude(index);
      if (options.polarity().allows(amplitude) && !spikes.containsKey(onset)) {
        double quality = fit.quality(index);
        Spike spike =
            shape.spike(onset, amplitude, significance, quality, background.sigma(), clean.length);
        shape.add(clean, spike, -amplitude);
        spikes.put(onset, spike);
      }
    }

    /** Replaces the screen's score by the window's, and clears neighbours that it shows empty. */
    private void rescore(int index, Fit fit) {
      Window window = fit.templates().window();
      double[] scores = pursuit.scores(fit);
      int reach = fit.residual().isQuiet() && window.cuts().isEmpty() ? 1 : 0;
      for (int near = Math.max(0, index - reach);
          near <= Math.min(urgency.length - 1, index + reach);
          near++) {
        int first = from + near * tile;
        double most = 0;
        for (int i = first; i < Math.min(to, first + tile); i++) {
          score[i] = Math.abs(scores[i - window.start()]) / window.taperAt(i);
          most = Math.max(most, score[i]);
        }
        if (most < TRIGGER * options.threshold()
            && spikes.subMap(first - 1.0, (double) first + tile).isEmpty()) {
          queue.remove(near);
        }
      }
    }
  }
}
