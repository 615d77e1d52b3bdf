package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.winnow.core.peaks.Window.Stretch;

/** Cuts a spectrum into stretches that hold a few candidates each and do not overlap. */
final class Windows {
  /** Candidates closer than this many FWHM share a stretch, unless it would be crowded. */
  private static final double NEIGHBOURS = 7;

  private static final int MAX_CANDIDATES = 6;

  /** Candidates closer than this many FWHM are parted only if there are very many. */
  private static final double BLENDED = 2.5;

  /** A stretch with its candidates. */
  record Piece(Stretch stretch, List<Candidate> candidates) {
    double narrowest() {
      return candidates.stream().mapToDouble(Candidate::fwhm).min().orElseThrow();
    }
  }

  private Windows() {}

  /** Each stretch reaches so many FWHM beyond its candidates, or half-way to the next. */
  static List<Piece> cut(int bins, List<Candidate> candidates, double reach) {
    List<Candidate> sorted = new ArrayList<>(candidates);
    sorted.sort(Comparator.comparingDouble(Candidate::position));
    List<List<Candidate>> groups = new ArrayList<>();
    for (int from = 0, to = 1; to <= sorted.size(); to++) {
      if (to == sorted.size() || distance(sorted, to) > NEIGHBOURS) {
        divide(sorted.subList(from, to), groups);
        from = to;
      }
    }
    List<Piece> pieces = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      List<Candidate> group = groups.get(g);
      int from = g == 0 ? 0 : border(groups.get(g - 1), group);
      int to = g == groups.size() - 1 ? bins : border(group, groups.get(g + 1));
      double first = bins;
      double last = 0;
      for (Candidate candidate : group) {
        double margin = reach * Math.max(1.5, candidate.fwhm());
        first = Math.min(first, candidate.position() - margin);
        last = Math.max(last, candidate.position() + margin);
      }
      from = (int) Math.max(from, Math.floor(first));
      to = (int) Math.min(to, Math.ceil(last) + 1);
      if (to > from) {
        pieces.add(new Piece(new Stretch(from, to), group));
      }
    }
    return pieces;
  }

  /** Parts a crowd at its widest gap, preferring the middle. */
  private static void divide(List<Candidate> crowd, List<List<Candidate>> groups) {
    int cut = 1;
    if (crowd.size() > MAX_CANDIDATES) {
      cut = Math.max(1, crowd.size() / 4);
      for (int i = cut; i <= 3 * crowd.size() / 4; i++) {
        cut = distance(crowd, i) > distance(crowd, cut) ? i : cut;
      }
    }
    if (crowd.size() <= MAX_CANDIDATES
        || (crowd.size() <= 2 * MAX_CANDIDATES && distance(crowd, cut) < BLENDED)) {
      groups.add(crowd);
    } else {
      divide(crowd.subList(0, cut), groups);
      divide(crowd.subList(cut, crowd.size()), groups);
    }
  }

  /** From a candidate to the one before, in FWHM. */
  private static double distance(List<Candidate> sorted, int index) {
    Candidate left = sorted.get(index - 1);
    Candidate right = sorted.get(index);
    return (right.position() - left.position()) / Math.max(1, (left.fwhm() + right.fwhm()) / 2);
  }

  private static int border(List<Candidate> before, List<Candidate> after) {
    Candidate left = before.get(before.size() - 1);
    Candidate right = after.get(0);
    double share = left.fwhm() / (left.fwhm() + right.fwhm());
    return (int) Math.ceil(left.position() + share * (right.position() - left.position()));
  }
}
