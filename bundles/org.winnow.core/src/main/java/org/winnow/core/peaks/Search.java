package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.winnow.core.Monitor;
import org.winnow.core.peaks.FitOptions.Background;
import org.winnow.core.peaks.FitOptions.Widths;

/**
 * Finds the model of a window that has the most evidence, a line or a background term at a time.
 */
final class Search {
  static final int MAX_LINES = 16;

  /** The prior log odds against lines of one window having widths of their own. */
  private static final double PRICE_OF_FREE_WIDTHS = 4;

  /** A step must gain this much, so that rounding cannot keep a search going. */
  private static final double LEAST_GAIN = 0.01;

  private static final int MAX_STEPS = 3 * MAX_LINES;

  /** The best model, and the probability of its number of lines among the numbers tried. */
  record Choice(Fit fit, double probability) {
    List<Line> lines() {
      return fit.model().lines();
    }
  }

  private final Window window;
  private final Response response;
  private final FitOptions.Lines options;
  private final Monitor monitor;
  private final Map<Integer, Double> evidenceByCount = new TreeMap<>();

  Search(Window window, Response response, FitOptions.Lines options, Monitor monitor) {
    this.window = window;
    this.response = response;
    this.options = options;
    this.monitor = monitor;
  }

  /** The model of just these lines, from a first guess at their areas. */
  private Fit start(List<Line> lines) {
    Widths widths = options.widths() == Widths.AUTO ? Widths.SHARED : options.widths();
    return fit(Moves.first(window, lines, options.background().lowestDegree, widths));
  }

  /**
   * The best model of the known lines and the clear ones. A clear line may be a known one that the
   * mass scale has misplaced, or else a neighbour of it, so both readings are tried.
   */
  Fit start(List<Line> known, List<Line> clear) {
    if (known.isEmpty()) {
      return start(clear);
    }
    Model shifted = KnownLines.shifted(window, response, start(known).model()).get(0).model();
    Fit inPlace = start(besides(known, clear));
    Fit moved = fit(shifted);
    List<Line> others = besides(shifted.lines(), clear);
    if (others.size() > known.size()) {
      moved = start(others);
    }
    return merit(moved) > merit(inPlace) ? moved : inPlace;
  }

  /** The known lines, and those of the clear ones that lie elsewhere. */
  private static List<Line> besides(List<Line> known, List<Line> clear) {
    List<Line> all = new ArrayList<>(known);
    for (Line line : clear) {
      if (known.stream()
          .allMatch(k -> Math.abs(k.position() - line.position()) > 0.6 * line.fwhm())) {
        all.add(line);
      }
    }
    return all;
  }

  /** Climbs from a model, to one with at most so many lines besides the known ones. */
  Choice from(Fit start, int mostLines) {
    Fit best = climb(start, mostLines);
    if (options.widths() == Widths.AUTO && best.model().lines().size() > 1) {
      Fit free = climb(fit(best.model().withWidths(Widths.FREE)), mostLines);
      best = merit(free) > merit(best) ? free : best;
    }
    double chosen = evidenceByCount.getOrDefault(best.model().lines().size(), merit(best));
    double odds = evidenceByCount.values().stream().mapToDouble(e -> Math.exp(e - chosen)).sum();
    return new Choice(best, 1 / odds);
  }

  /** Changes the background alone, while that gains evidence. */
  Fit withBestBackground(Fit start) {
    Fit best = bestOf(start, backgrounds(start.model()));
    return best.equals(start) ? start : withBestBackground(best);
  }

  private Fit fit(Model model) {
    monitor.checkCancelled();
    Fit fit = Fit.of(window, response, model);
    evidenceByCount.merge(model.lines().size(), merit(fit), Math::max);
    return fit;
  }

  private Fit climb(Fit start, int mostLines) {
    Fit best = start;
    for (int step = 0; step < MAX_STEPS; step++) {
      Model model = best.model();
      List<Model> larger = backgrounds(model);
      if (model.lines().stream().filter(Line::isFree).count() < mostLines) {
        larger.addAll(Moves.additions(best, response.widths()));
      }
      Fit next = bestOf(best, larger);
      if (next.equals(best)) {
        next = bestOf(best, model.lines().stream().filter(Line::isFree).map(model::minus).toList());
      }
      if (next.equals(best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  private List<Model> backgrounds(Model model) {
    Background background = options.background();
    List<Model> models = new ArrayList<>();
    // A symmetric hollow or hump gains nothing from a slope, so the degree may rise by two.
    for (int degree = model.degree() - 1; degree <= model.degree() + 2; degree++) {
      if (degree != model.degree()
          && degree >= background.lowestDegree
          && degree <= background.highestDegree) {
        models.add(model.withDegree(degree));
      }
    }
    return models;
  }

  private Fit bestOf(Fit present, List<Model> models) {
    Fit best = present;
    for (Model model : models) {
      Fit fit = fit(model);
      best = merit(fit) > merit(best) + LEAST_GAIN ? fit : best;
    }
    return best;
  }

  private double merit(Fit fit) {
    boolean freed = options.widths() == Widths.AUTO && fit.model().widths() == Widths.FREE;
    return fit.logEvidence() - (freed ? PRICE_OF_FREE_WIDTHS : 0);
  }
}
