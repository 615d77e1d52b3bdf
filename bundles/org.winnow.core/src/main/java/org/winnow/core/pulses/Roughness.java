package org.winnow.core.pulses;

import org.winnow.core.stats.Robust;

/** The white noise that is left on a curve. */
final class Roughness {
  private static final int FEWEST_POINTS = 32;

  private Roughness() {}

  /** From the median fourth difference: near 0 once denoised, and 0 for too few points to tell. */
  static double sigma(double[] y) {
    if (y.length < FEWEST_POINTS) {
      return 0;
    }
    double[] sizes = new double[y.length - 4];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.abs(y[i] - 4 * y[i + 1] + 6 * y[i + 2] - 4 * y[i + 3] + y[i + 4]);
    }
    return Robust.sigmaOfSizesInPlace(sizes, sizes.length) / Math.sqrt(70);
  }
}
