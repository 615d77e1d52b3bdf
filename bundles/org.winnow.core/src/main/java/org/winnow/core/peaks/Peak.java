package org.winnow.core.peaks;

import org.jspecify.annotations.Nullable;
import org.winnow.core.peaks.sampling.Mixing;

/**
 * The posterior of one line. Position and width are in bins; area and height count ions before dead
 * time.
 *
 * @param lostShare the share of the line's ions that came while the detector was blind
 * @param mixing the worst among the line's own parameters
 */
public record Peak(
    Interval position,
    Interval area,
    Interval fwhm,
    Interval height,
    double lostShare,
    Mixing mixing,
    @Nullable KnownLine known,
    Samples samples) {

  /** Draws from the posterior. Those with one index belong together throughout a window. */
  public record Samples(double[] position, double[] area, double[] fwhm) {
    public int size() {
      return position.length;
    }
  }
}
