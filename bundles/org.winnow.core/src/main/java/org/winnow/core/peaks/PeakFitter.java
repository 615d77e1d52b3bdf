package org.winnow.core.peaks;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.Parallel;
import org.winnow.core.peaks.FitOptions.Background;
import org.winnow.core.peaks.Search.Choice;
import org.winnow.core.random.Seeds;

/** Fits a whole counting spectrum: learns the lines' shape, finds them, and samples each window. */
public final class PeakFitter {
  /** How many draws are kept at least of known lines, and of a few windows to plot. */
  private static final int FEATURED_DRAWS = 2000;

  private static final int FEATURED_OF_A_KIND = 2;
  private static final int MAX_KEPT_DRAWS = 5_000_000;

  private final Counts counts;
  private final FitOptions options;
  private final Response response;
  private final Monitor monitor;

  private PeakFitter(Counts counts, FitOptions options, Response response, Monitor monitor) {
    this.counts = counts;
    this.options = options;
    this.response = response;
    this.monitor = monitor;
  }

  /**
   * @param values whole counts in consecutive bins, NaN where one is missing; they are not changed
   * @param options its known lines must lie within the spectrum
   */
  public static SpectrumFit fit(double[] values, FitOptions options, Monitor monitor) {
    Counts counts = new Counts(values, options.deadTime());
    List<Candidate> clear = new Boxcar(counts).clearLines(monitor.part(0, 0.05));
    Response response = new ResponseLearner(counts, options, monitor).learn(clear);
    monitor.progress(0.2);
    List<Choice> choices =
        new WindowChooser(counts, clear, options, response, monitor.part(0.2, 0.5)).choose();
    return new PeakFitter(counts, options, response, monitor).sample(choices);
  }

  private SpectrumFit sample(List<Choice> choices) {
    List<Choice> occupied = choices.stream().filter(choice -> !choice.lines().isEmpty()).toList();
    Set<Integer> featured = featured(occupied);
    FitOptions.Sampling sampling = options.sampling();
    long peaks = occupied.stream().mapToLong(choice -> choice.lines().size()).sum();
    if (peaks * sampling.keptDraws() > MAX_KEPT_DRAWS) {
      throw BadInputException.of(
          "%d samples of each of %d peaks pass the limit of %d for one spectrum. List fewer.",
          sampling.keptDraws(), peaks, MAX_KEPT_DRAWS);
    }
    List<WindowFit> windows =
        Parallel.map(
            monitor.part(0.5, 0.99),
            occupied.size(),
            w -> {
              Choice choice = occupied.get(w);
              long seed = Seeds.derive(sampling.seed(), (long) choice.fit().window().end());
              int kept = Math.max(sampling.keptDraws(), featured.contains(w) ? FEATURED_DRAWS : 0);
              return new WindowSampler(choice, response, sampling).sample(seed, kept, monitor);
            });
    List<WindowFit> empty =
        choices.stream().filter(c -> c.lines().isEmpty()).map(WindowFit::empty).toList();
    FittedCurves curves =
        new FittedCurves(
            counts,
            choices.stream().map(Choice::fit).toList(),
            response,
            options.lines().background() != Background.NONE,
            monitor.part(0.99, 1));
    return new SpectrumFit(windows, empty, response, curves.fitted, curves.background);
  }

  /** The windows with known lines, the strongest blends and the strongest single lines. */
  private static Set<Integer> featured(List<Choice> choices) {
    Set<Integer> featured = new HashSet<>();
    IntPredicate blended = w -> choices.get(w).lines().size() > 1;
    for (IntPredicate kind : List.of(blended, blended.negate())) {
      IntStream.range(0, choices.size())
          .filter(kind)
          .boxed()
          .sorted(
              Comparator.comparingDouble(
                  w -> -choices.get(w).lines().stream().mapToDouble(Line::area).sum()))
          .limit(FEATURED_OF_A_KIND)
          .forEach(featured::add);
    }
    IntStream.range(0, choices.size())
        .filter(w -> !choices.get(w).lines().stream().allMatch(Line::isFree))
        .forEach(featured::add);
    return featured;
  }
}
