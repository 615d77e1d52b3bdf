package org.winnow.core.peaks.sampling;

import java.util.Arrays;
import org.winnow.core.linalg.Cholesky;

/** The paper's sampler: a random walk that learns its covariance (Haario et al., 2001). */
final class AdaptiveMetropolis implements Kernel {
  private static final int BURN_IN = 200;
  private static final int STEPS_BETWEEN_FACTORS = 20;

  private final Chain[] chains;
  private final Moments[] histories;
  private final Cholesky[] covariances;
  private final int[] steps;
  private final int dimension;

  AdaptiveMetropolis(Chain[] chains, Hump start) {
    this.chains = chains;
    dimension = start.centre().length;
    histories = new Moments[chains.length];
    Arrays.setAll(
        histories, c -> new Moments(chains[c].point(), start.covariance(), 10 * dimension));
    covariances = new Cholesky[chains.length];
    Arrays.fill(covariances, start.covariance());
    steps = new int[chains.length];
  }

  @Override
  public int burnIn() {
    return BURN_IN;
  }

  /** A walk needs some moves for each dimension to forget its place, so fewer are recorded. */
  @Override
  public void step(int chain) {
    for (int move = 0; move < dimension; move++) {
      chains[chain].walk(covariances[chain], 1);
    }
    histories[chain].add(chains[chain].point(), 1);
    if (++steps[chain] % STEPS_BETWEEN_FACTORS == 0) {
      covariances[chain] = histories[chain].hump().covariance();
    }
  }

  @Override
  public boolean adapt(Trace trace) {
    return false;
  }
}
