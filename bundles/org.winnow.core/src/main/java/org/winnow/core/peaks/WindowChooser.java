package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.winnow.core.Monitor;
import org.winnow.core.Parallel;
import org.winnow.core.peaks.FitOptions.Background;
import org.winnow.core.peaks.Search.Choice;
import org.winnow.core.peaks.Windows.Piece;
import org.winnow.core.stats.Sums;

/** Cuts a spectrum into windows about its candidates, and chooses the model of each. */
final class WindowChooser {
  /** A window reaches this many FWHM beyond its lines: the paper's 20 bins. */
  private static final double REACH = 8;

  /** A window is searched again if its neighbours' tails put more ions than this into it. */
  private static final double NEGLIGIBLE_SPILL = 0.1;

  private final Counts counts;
  private final List<Candidate> clear;
  private final FitOptions options;
  private final Response response;
  private final Monitor monitor;

  WindowChooser(
      Counts counts,
      List<Candidate> clear,
      FitOptions options,
      Response response,
      Monitor monitor) {
    this.counts = counts;
    this.clear = clear;
    this.options = options;
    this.response = response;
    this.monitor = monitor;
  }

  /** Chooses each window's model alone, and then again under the tails of its neighbours. */
  List<Choice> choose() {
    List<Piece> pieces = Windows.cut(counts.size(), candidates(), REACH);
    List<Window> windows =
        KnownLines.join(pieces, options.known()).stream().map(this::window).toList();
    List<Choice> alone =
        Parallel.map(monitor.part(0, 0.7), windows.size(), w -> search(windows.get(w)));
    return Parallel.map(
        monitor.part(0.7, 1),
        windows.size(),
        w -> {
          Window window = windows.get(w).under(neighbours(alone, w), response.shape());
          boolean touched =
              Sums.dot(window.spill, window.live, 0, window.cells()) > NEGLIGIBLE_SPILL;
          return touched ? search(window) : alone.get(w);
        });
  }

  /** The clear lines, the fainter ones between them, and the known ones. */
  private List<Candidate> candidates() {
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
    return candidates;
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

  private List<Line> neighbours(List<Choice> choices, int own) {
    Window window = choices.get(own).fit().window();
    List<Line> lines = new ArrayList<>();
    // No tail spans more windows than this, unless known lines have joined distant ones.
    int span = options.known().isEmpty() ? 32 : choices.size();
    for (int w = Math.max(0, own - span); w < Math.min(choices.size(), own + span); w++) {
      for (Line line : choices.get(w).lines()) {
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
    if (options.lines().background() != Background.AUTO || smooth.lines().isEmpty()) {
      return smooth;
    }
    return BackgroundStep.cut(window)
        .map(this::searchAsCut)
        .map(s -> BackgroundStep.better(smooth, s))
        .orElse(smooth);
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
}
