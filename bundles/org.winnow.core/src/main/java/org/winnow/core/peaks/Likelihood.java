package org.winnow.core.peaks;

/** The probability of a window's counts, given the ions that reach the detector in each cell. */
interface Likelihood {
  /** One instance serves one thread. */
  static Likelihood of(Window window) {
    return window.deadTime.isPresent() && window.deadTime.model() == DeadTime.Model.POISSON
        ? new PublishedLikelihood(window)
        : new LiveShotLikelihood(window);
  }

  /** The logarithm, less a constant that depends on the counts alone. */
  double log(double[] ions);

  /** The derivative of {@link #log} by each cell's ions. */
  double[] score(double[] ions);

  /** The expected counts. */
  double[] recorded(double[] ions);
}
