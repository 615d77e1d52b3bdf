package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
import org.winnow.core.peaks.Windows.Piece;
import org.winnow.core.random.Seeds;
import org.winnow.core.stats.Sums;

/** Fits a whole counting spectrum: learns the lines' shape, finds them, and samples each window. */
public final class PeakFitter {
  /** How many draws are kept at least of known lines, and of a few windows to plot. */
  private static final int FEATURED_DRAWS = 2000;

  private static final int FEATURED_OF_A_KIND = 2;
  private static final int MAX_KEPT_DRAWS = 5_000_000;

  /** A window reaches this many FWHM beyond its lines: the paper's 20 bins. */
  private static final double REACH = 8;

  /** A window is searched again if its neighbours' tails put more ions than this into it. */
  private static final double NEGLIGIBLE_SPILL = 0.1;

  private final Counts counts;
  private final List<Candidate> clear;
  private final FitOptions options;
  private final Response response;
  private final Monitor monitor;

  private PeakFitter(
      Counts counts,
      List<Candidate> clear,
      FitOptions options,
      Response response,
      Monitor monitor) {
    this.clear = clear;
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
    PeakFitter fitter = new PeakFitter(counts, clear, options, response, monitor);
    return fitter.sample(fitter.choose(fitter.windows()));
  }

  private List<Window> windows() {
    WidthLaw law = response.widths();
    List<Candidate> candidates = new ArrayList<>();
    for (Candidate line : clear) {
      double usual = law.at(line.position());
      if (line.fwhm() < Posterior.MAX_BROADENING * usual) {
        double fwhm = line.fwhm() > 2 * usual ? line.fwhm() : usual;
        candidates.add(new Candidate(line.position(), fwhm, line.significance()));
      }
    }
    double[] places = candidates.stream().mapToDouble(Candidate::position).toArray();
    List<Candidate> claimed = List.copyOf(candidates);
    for (Candidate candidate : new Boxcar(counts).candidates(law, monitor)) {
      int found = Arrays.binarySearch(places, candidate.position());
      int next = found < 0 ? -found - 1 : found;
      if (claimed.subList(Math.max(0, next - 1), Math.min(places.length, next + 1)).stream()
          .noneMatch(line -> Math.abs(line.position() - candidate.position()) < line.fwhm())) {
        candidates.add(candidate);
      }
    }
    options
        .known()
        .forEach(k -> candidates.add(new Candidate(k.position(), law.at(k.position()), 0)));
    return KnownLines.join(Windows.cut(counts.size(), candidates, REACH), options.known()).stream()
        .map(this::window)
        .toList();
  }

  private Window window(List<Piece> pieces) {
    double narrowest =
        pieces.stream()
            .flatMap(piece -> piece.candidates().stream())
            .mapToDouble(candidate -> response.widths().at(candidate.position()))
            .min()
            .orElseThrow();
    return new Window(counts, pieces.stream().map(Piece::stretch).toList(), narrowest);
  }

  /** Chooses each window's model alone, and then again under the tails of its neighbours. */
  private List<Choice> choose(List<Window> windows) {
    List<Choice> alone =
        Parallel.map(monitor.part(0.2, 0.4), windows.size(), w -> search(windows.get(w)));
    return Parallel.map(
        monitor.part(0.4, 0.5),
        windows.size(),
        w -> {
          Window window = windows.get(w).under(neighbours(alone, w), response.shape());
          boolean touched =
              Sums.dot(window.spill, window.live, 0, window.cells()) > NEGLIGIBLE_SPILL;
          return touched ? search(window) : alone.get(w);
        });
  }

  private List<Line> neighbours(List<Choice> choices, int own) {
    Window window = choices.get(own).fit().window();
    List<Line> lines = new ArrayList<>();
    // No tail spans more windows than this, unless known lines have joined distant ones.
    int span = options.known().isEmpty() ? 32 : choices.size();
    for (int w = Math.max(0, own - span); w < Math.min(choices.size(), own + span); w++) {
      for (Line line : choices.get(w).fit().model().lines()) {
        if (w != own
            && response.shape().end(line, 1) > window.start()
            && response.shape().end(line, -1) < window.end()) {
          lines.add(line);
        }
      }
    }
    return lines;
  }

  private Choice search(Window window) {
    Choice smooth = searchAsCut(window);
    if (options.lines().background() != Background.AUTO || lines(smooth).isEmpty()) {
      return smooth;
    }
    return Step.cut(window).map(this::searchAsCut).map(s -> Step.better(smooth, s)).orElse(smooth);
  }

  private Choice searchAsCut(Window window) {
    WidthLaw law = response.widths();
    Search search = new Search(window, response, options.lines(), monitor);
    List<Line> known = KnownLines.within(window, options.known(), law);
    List<Line> beside =
        clear.subList(clearFrom(window.start()), clearFrom(window.end())).stream()
            .filter(line -> window.holds(line.position()))
            .filter(line -> line.fwhm() < 3 * law.at(line.position()))
            .map(line -> new Line(line.position(), 1, law.at(line.position())))
            .toList();
    return search.from(search.start(known, beside), Search.MAX_LINES);
  }

  /** The first clear line at or after a position. */
  private int clearFrom(double position) {
    int found =
        Collections.binarySearch(
            clear, new Candidate(position, 0, 0), Comparator.comparingDouble(Candidate::position));
    return found < 0 ? -found - 1 : found;
  }

  private SpectrumFit sample(List<Choice> choices) {
    List<Choice> occupied = choices.stream().filter(choice -> !lines(choice).isEmpty()).toList();
    Set<Integer> featured = featured(occupied);
    FitOptions.Sampling sampling = options.sampling();
    long peaks = occupied.stream().mapToLong(choice -> lines(choice).size()).sum();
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
        choices.stream().filter(c -> lines(c).isEmpty()).map(WindowFit::empty).toList();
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
    IntPredicate blended = w -> lines(choices.get(w)).size() > 1;
    for (IntPredicate kind : List.of(blended, blended.negate())) {
      IntStream.range(0, choices.size())
          .filter(kind)
          .boxed()
          .sorted(
              Comparator.comparingDouble(
                  w -> -lines(choices.get(w)).stream().mapToDouble(Line::area).sum()))
          .limit(FEATURED_OF_A_KIND)
          .forEach(featured::add);
    }
    IntStream.range(0, choices.size())
        .filter(w -> !lines(choices.get(w)).stream().allMatch(Line::isFree))
        .forEach(featured::add);
    return featured;
  }

  private static List<Line> lines(Choice choice) {
    return choice.fit().model().lines();
  }
}
