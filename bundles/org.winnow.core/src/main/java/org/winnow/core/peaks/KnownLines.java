package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.peaks.Windows.Piece;

/** Joins the stretches that known lines tie together, and finds those lines' common offset. */
final class KnownLines {
  /** Offsets are tried in half FWHM, up to this many steps either way. */
  private static final int OFFSET_STEPS = (int) (8 * Prior.OFFSET_SPREAD);

  private static final int MAX_IN_A_WINDOW = 30;

  private KnownLines() {}

  /** The pieces in groups, each of which is one window, in order of their first piece. */
  static List<List<Piece>> join(List<Piece> pieces, List<KnownLine> known) {
    int[] group = IntStream.range(0, pieces.size()).toArray();
    Map<Integer, Integer> pieceOfTie = new HashMap<>();
    for (KnownLine line : known) {
      for (int p = 0; p < pieces.size(); p++) {
        if (pieces.get(p).stretch().holds(line.position())) {
          for (int tie : new int[] {line.set(), -1 - line.source()}) {
            int absorbed = group[p];
            int keeper = group[Objects.requireNonNullElse(pieceOfTie.putIfAbsent(tie, p), p)];
            IntStream.range(0, group.length)
                .filter(q -> group[q] == absorbed)
                .forEach(q -> group[q] = keeper);
          }
        }
      }
    }
    Map<Integer, List<Piece>> groups = new LinkedHashMap<>();
    for (int p = 0; p < pieces.size(); p++) {
      groups.computeIfAbsent(group[p], unused -> new ArrayList<>()).add(pieces.get(p));
    }
    return List.copyOf(groups.values());
  }

  /** The known lines of a window, where they are expected. */
  static List<Line> within(Window window, List<KnownLine> known, WidthLaw law) {
    List<Line> lines =
        known.stream()
            .filter(line -> window.holds(line.position()))
            .map(line -> new Line(line.position(), 1, law.at(line.position()), line))
            .toList();
    if (lines.size() > MAX_IN_A_WINDOW) {
      throw BadInputException.of(
          "%d known lines are tied together, past the limit of %d. Use smaller sets, or fewer fixed"
              + " ratios.",
          lines.size(), MAX_IN_A_WINDOW);
    }
    return lines;
  }

  /** The modes that a model of known lines reaches from a range of offsets, best first. */
  static List<Fit> shifted(Window window, Response response, Model model) {
    WidthLaw law = response.widths();
    double step = Math.max(1, law.at(model.lines().get(0).position())) / 2;
    List<Fit> fits = new ArrayList<>();
    for (int steps = -OFFSET_STEPS; steps <= OFFSET_STEPS; steps++) {
      List<Line> lines = new ArrayList<>();
      for (Line line : model.lines()) {
        KnownLine known = Objects.requireNonNull(line.known());
        lines.add(new Line(known.position() + steps * step, 1, law.at(known.position()), known));
      }
      fits.add(
          Fit.of(window, response, Moves.first(window, lines, model.degree(), model.widths())));
    }
    fits.sort(Comparator.comparingDouble(fit -> -fit.logEvidence()));
    return fits;
  }
}
