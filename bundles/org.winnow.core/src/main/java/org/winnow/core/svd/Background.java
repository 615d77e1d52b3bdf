package org.winnow.core.svd;

import java.util.Arrays;
import org.winnow.core.Monitor;
import org.winnow.core.stats.Robust;

/** The broad background under narrow peaks, from the first few components (section IV B). */
public final class Background {
  /** The paper estimates a background of 1639 points with 290 rows. */
  private static final double ROWS_PER_POINT = 290.0 / 1639;

  private static final int PASSES = 12;

  /** The denoised spectrum is a peak where it rises this many of its own spreads. */
  private static final double PEAK = 2;

  private Background() {}

  /** As published, where a strong peak lifts the background around it. */
  public static double[] of(double[] spectrum, SvdOptions options, Monitor monitor) {
    long usual =
        Math.max(Math.max(2, options.rank()), Math.round(ROWS_PER_POINT * spectrum.length));
    int rows = options.rows() > 0 ? options.rows() : (int) Math.min(SvdDenoiser.MOST_ROWS, usual);
    SvdOptions fixed = options.withRows(rows).withListed(0);
    return SvdDenoiser.apply(spectrum, fixed, x -> PublishedMethod.levelFirst(x, fixed, monitor))
        .values();
  }

  /** Takes out the peaks that the denoised spectrum shows above the background, and repeats. */
  public static double[] beneathPeaks(
      double[] spectrum, double[] denoised, SvdOptions options, Monitor monitor) {
    double[] flattened = spectrum.clone();
    double[] excess = new double[spectrum.length];
    double[] background = of(spectrum, options, monitor.part(0, 1.0 / PASSES));
    for (int pass = 1; pass < PASSES; pass++) {
      for (int i = 0; i < excess.length; i++) {
        excess[i] =
            options.log() ? Math.log(denoised[i] / background[i]) : denoised[i] - background[i];
      }
      double limit = Robust.median(excess) + PEAK * Robust.sigma(excess);
      Arrays.setAll(excess, i -> excess[i] > Math.max(0, limit) ? excess[i] : 0);
      Arrays.setAll(
          flattened,
          i -> options.log() ? spectrum[i] / Math.exp(excess[i]) : spectrum[i] - excess[i]);
      background =
          of(flattened, options, monitor.part((double) pass / PASSES, (pass + 1.0) / PASSES));
    }
    return background;
  }
}
