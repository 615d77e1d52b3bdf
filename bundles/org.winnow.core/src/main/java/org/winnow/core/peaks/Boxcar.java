package org.winnow.core.peaks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.core.Monitor;
import org.winnow.core.Parallel;

/** First guesses at a spectrum's lines, from running sums. */
final class Boxcar {
  /** The paper's limit on a box's counts above background. */
  private static final double LEAST_EXCESS = 5;

  /** On a high background that limit passes everything, so the excess must also be significant. */
  private static final double LEAST_SIGMAS = 3.5;

  private static final double CLEAR_SIGMAS = 5;
  private static final double SCALE_STEP = 1.3;

  /** A Gaussian holds this share of its area within CORE_WIDTH times its FWHM. */
  private static final double CORE_SHARE = 0.6;

  private static final double CORE_WIDTH = 0.715;

  private record Box(int from, int size, double sigmas) {
    double centre() {
      return from + (size - 1) / 2.0;
    }
  }

  private final Counts counts;

  Boxcar(Counts counts) {
    this.counts = counts;
  }

  /**
   * The paper's search (section 5) for any width: local maxima of a sum over two FWHM, against the
   * lowest background in the eight FWHM or so on either side.
   */
  List<Candidate> candidates(WidthLaw law, Monitor monitor) {
    List<Candidate> found = new ArrayList<>();
    for (int bin = 0, turn = 0; bin < counts.size(); turn++) {
      if (turn % 65536 == 0) {
        monitor.checkCancelled();
      }
      double fwhm = law.at(bin);
      int size = (int) Math.max(2, Math.round(2 * fwhm));
      int step = Math.max(1, size / 8);
      int from = bin - size / 2;
      double sum = counts.sum(from, from + size);
      if (sum >= LEAST_EXCESS
          && sum >= counts.sum(from - step, from - step + size)
          && sum > counts.sum(from + step, from + step + size)) {
        double sigmas = againstLowest(from, size);
        if (sigmas >= LEAST_SIGMAS) {
          keepHigher(found, new Candidate(summit(from, size), fwhm, sigmas));
        }
      }
      bin += step;
    }
    return found;
  }

  /** Lines of any width that clearly stand above both their sides, in order of position. */
  List<Candidate> clearLines(Monitor monitor) {
    List<Candidate> found = new ArrayList<>();
    BitSet claimed = new BitSet();
    int[] sizes = IntStream.iterate(1, size -> size <= counts.size() / 2, Boxcar::larger).toArray();
    for (List<Box> boxes : Parallel.map(monitor, sizes.length, s -> clearBoxes(sizes[s]))) {
      monitor.checkCancelled();
      for (Box box : boxes) {
        if (isFree(claimed, box)) {
          Candidate line = core(grown(box, claimed));
          int from = counts.clamp((int) Math.round(line.position() - 0.7 * line.fwhm()));
          claimed.set(from, (int) Math.round(line.position() + 0.7 * line.fwhm()) + 1);
          found.add(line);
        }
      }
    }
    found.sort(Comparator.comparingDouble(Candidate::position));
    return found;
  }

  /** The clearest first. */
  private List<Box> clearBoxes(int size) {
    List<Box> boxes = new ArrayList<>();
    for (int from = 0; from + size <= counts.size(); from += Math.max(1, size / 4)) {
      double sigmas = againstSides(from, size, CLEAR_SIGMAS);
      if (sigmas >= CLEAR_SIGMAS) {
        boxes.add(new Box(from, size, sigmas));
      }
    }
    boxes.sort(Comparator.comparingDouble(box -> -box.sigmas()));
    return boxes;
  }

  /** The box about the same line that stands out most. Noise may hide a gain for a size or two. */
  private Box grown(Box start, BitSet claimed) {
    Box best = start;
    for (int size = larger(start.size()); size <= 2 * best.size() + 1; size = larger(size)) {
      int centred = (int) Math.round(best.centre() - (size - 1) / 2.0);
      int step = Math.max(1, size / 8);
      for (int from = centred - 2 * step; from <= centred + 2 * step; from += step) {
        Box box = new Box(from, size, againstSides(from, size, 0));
        if (box.sigmas() > best.sigmas() && from >= 0 && isFree(claimed, box)) {
          best = box;
        }
      }
    }
    return best;
  }

  /** The shortest run that holds most of a box's excess. Unlike the box, it ignores tails. */
  private Candidate core(Box box) {
    int end = box.from() + box.size();
    double rate =
        Math.max(
            counts.rate(box.from() - box.size(), box.from()), counts.rate(end, end + box.size()));
    double wanted = CORE_SHARE * excess(box.from(), box.size(), rate);
    for (int size = 1; ; size = Math.min(box.size(), larger(size))) {
      int best = box.from();
      for (int from = best; from + size <= end; from += Math.max(1, size / 8)) {
        best = excess(from, size, rate) > excess(best, size, rate) ? from : best;
      }
      double held = excess(best, size, rate);
      if (held >= wanted || size == box.size()) {
        double fwhm = size * wanted / held / CORE_WIDTH;
        return new Candidate(best + (size - 1) / 2.0, fwhm, box.sigmas());
      }
    }
  }

  private double excess(int from, int size, double rate) {
    double exposure = counts.exposure(from, from + size);
    return exposure > 0 ? size * (counts.sum(from, from + size) / exposure - rate) : 0;
  }

  private static boolean isFree(BitSet claimed, Box box) {
    return claimed.get(box.from(), box.from() + box.size()).isEmpty();
  }

  private static int larger(int size) {
    return Math.max(size + 1, (int) (size * SCALE_STEP));
  }

  /** Against the higher side, so that a step is no line. May give 0 for less than {@code least}. */
  private double againstSides(int from, int size, double least) {
    int to = from + size;
    double sum = counts.sum(from, to);
    if (sum < least * least / 2) {
      return 0;
    }
    double left = counts.rate(from - size, from);
    double right = counts.rate(to, to + size);
    double exposure = counts.exposure(from, to);
    double side = Math.max(left, right) * exposure;
    if (!(sum > side) || (sum - side) * (sum - side) < least * least * (sum + side) / 2) {
      return 0;
    }
    int sideFrom = left > right ? from - size : to;
    return sigmas(sum, exposure, sideFrom, sideFrom + size);
  }

  private double againstLowest(int from, int size) {
    int lowest = 0;
    double lowestRate = Double.POSITIVE_INFINITY;
    for (int side : new int[] {from - 4 * size, from - 2 * size, from + size, from + 3 * size}) {
      double rate = counts.rate(side, side + 2 * size);
      if (rate < lowestRate && counts.exposure(side, side + 2 * size) > 0.25 * size) {
        lowest = side;
        lowestRate = rate;
      }
    }
    double sum = counts.sum(from, from + size);
    double exposure = counts.exposure(from, from + size);
    return sum - lowestRate * exposure >= LEAST_EXCESS
        ? sigmas(sum, exposure, lowest, lowest + 2 * size)
        : 0;
  }

  /** The likelihood-ratio significance of counts against a side's (Li and Ma, 1983). */
  private double sigmas(double sum, double exposure, int sideFrom, int sideTo) {
    double side = counts.sum(sideFrom, sideTo);
    double sideExposure = counts.exposure(sideFrom, sideTo);
    double rate = (sum + side) / (exposure + sideExposure);
    double gain =
        sum * Math.log(sum / (rate * exposure))
            + (side > 0 ? side * Math.log(side / (rate * sideExposure)) : 0);
    return Math.sqrt(2 * Math.max(0, gain));
  }

  private double summit(int from, int size) {
    return (counts.clamp(from) + counts.clamp(from + size) - 1) / 2.0;
  }

  /** Noise puts several maxima on one wide line. */
  private static void keepHigher(List<Candidate> found, Candidate next) {
    int last = found.size() - 1;
    if (last < 0 || next.position() - found.get(last).position() > next.fwhm()) {
      found.add(next);
    } else if (next.significance() > found.get(last).significance()) {
      found.set(last, next);
    }
  }
}
