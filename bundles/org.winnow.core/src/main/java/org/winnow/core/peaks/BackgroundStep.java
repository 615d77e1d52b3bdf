package org.winnow.core.peaks;

import java.util.Arrays;
import java.util.Optional;
import org.winnow.core.peaks.Search.Choice;

/** A jump in the background, as at a detector's threshold, which would pass for a row of lines. */
final class BackgroundStep {
  /** The two ends of a window must differ by so many sigmas for a step to be tried. */
  private static final double LEAST_SIGMAS = 6;

  /** The prior log odds against a step at one particular place. */
  private static final double PRICE = 9;

  private static final int END_SHARE = 8;
  private static final int LEAST_CELLS = 3;

  private BackgroundStep() {}

  /** The window cut where its counts change from the level of one end to that of the other. */
  static Optional<Window> cut(Window window) {
    int cells = window.cells();
    int end = Math.max(LEAST_CELLS, cells / END_SHARE);
    if (window.stretches.size() > 1 || cells < 4 * LEAST_CELLS) {
      return Optional.empty();
    }
    // The root of a count has a standard deviation of one half.
    double left = root(window, 0, end);
    double right = root(window, cells - end, cells);
    if (!(Math.abs(left - right) * Math.sqrt(2.0 * end) > LEAST_SIGMAS)) {
      return Optional.empty();
    }
    int best = LEAST_CELLS;
    double lowest = Double.POSITIVE_INFINITY;
    double misfit = 0;
    for (int cell = 0; cell < cells - LEAST_CELLS; cell++) {
      // Absolute distances give a line on top of the background no more say than any other cell.
      double root = root(window, cell, cell + 1);
      misfit += Double.isNaN(root) ? 0 : Math.abs(root - left) - Math.abs(root - right);
      if (cell + 1 >= LEAST_CELLS && misfit < lowest) {
        lowest = misfit;
        best = cell + 1;
      }
    }
    return Optional.of(window.cutAt(best));
  }

  static Choice better(Choice smooth, Choice stepped) {
    double level =
        Arrays.stream(stepped.fit().model().background()).mapToDouble(b -> b[0]).max().orElse(1);
    // The second level's prior is made proper: flat in its logarithm, near the first.
    double gain =
        stepped.fit().logEvidence()
            - smooth.fit().logEvidence()
            - PRICE
            - 1.5 * Math.log(Math.max(1, level));
    Choice chosen = gain > 0 ? stepped : smooth;
    boolean agree = smooth.lines().size() == stepped.lines().size();
    double share = agree ? 1 : 1 / (1 + Math.exp(-Math.abs(gain)));
    return new Choice(chosen.fit(), share * chosen.probability());
  }

  /** The root of the counts that a whole cell holds in a run, beside other windows' tails. */
  private static double root(Window window, int from, int to) {
    double counts = 0;
    double exposure = 0;
    for (int cell = from; cell < to; cell++) {
      counts += window.counts[cell] - window.spill[cell] * window.live[cell];
      exposure += window.sizes[cell] * window.live[cell];
    }
    return Math.sqrt(Math.max(0, counts) / exposure * window.binsPerCell);
  }
}
