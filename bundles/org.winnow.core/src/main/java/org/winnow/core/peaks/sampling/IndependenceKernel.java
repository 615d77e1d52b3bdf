package org.winnow.core.peaks.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.winnow.core.linalg.Cholesky;

/**
 * Independence Metropolis-Hastings (Tierney, 1994). A nearly normal posterior accepts most draws
 * from its Laplace approximation, and each accepted draw is a fresh sample. For any other, the
 * proposal is refitted to the draws and random-walk steps are added. It never changes while the
 * final draws are made, so they are exact.
 */
final class IndependenceKernel implements Kernel {
  private static final int MAX_ADAPTATIONS = 4;
  private static final int FITTED_POINTS = 1500;
  private static final int FITTING_ROUNDS = 6;
  private static final double DEFENSIVE_WEIGHT = 0.1;

  private final Chain[] chains;
  private final List<Hump> modes;
  private Mixture mixture;
  private Cholesky walk;
  private int adaptations;

  IndependenceKernel(Chain[] chains, List<Hump> modes) {
    this.chains = chains;
    this.modes = modes;
    mixture = new Mixture(modes);
    walk = modes.get(0).covariance();
  }

  @Override
  public int burnIn() {
    return 15;
  }

  @Override
  public void step(int chain) {
    chains[chain].jump(mixture);
    for (int move = 1; move < adaptations; move++) {
      // Short steps get out of the narrow corners in which a chain would otherwise stick.
      chains[chain].walk(walk, move % 2 == 1 ? 0.7 : 0.2);
      chains[chain].jump(mixture);
    }
  }

  @Override
  public boolean adapt(Trace trace) {
    if (adaptations == MAX_ADAPTATIONS) {
      return false;
    }
    adaptations++;
    List<double[]> points = trace.points(FITTED_POINTS);
    Hump whole = fit(points, modes.get(0));
    List<Hump> humps = new ArrayList<>(cluster(points, trace.slowest(), whole));
    double defensive = DEFENSIVE_WEIGHT * points.size();
    humps.add(whole.weighted(defensive));
    modes.forEach(mode -> humps.add(mode.weighted(defensive / modes.size())));
    mixture = new Mixture(humps);
    walk = whole.covariance();
    Arrays.stream(chains).forEach(Chain::forgetMixture);
    return true;
  }

  private static Hump fit(List<double[]> points, Hump prior) {
    Moments moments = moments(prior);
    points.forEach(point -> moments.add(point, 1));
    return moments.hump();
  }

  private static Moments moments(Hump prior) {
    return new Moments(prior.centre(), prior.covariance(), prior.centre().length + 2);
  }

  /** Expectation-maximisation, from slices across the coordinate that mixes worst. */
  private List<Hump> cluster(List<double[]> points, int coordinate, Hump whole) {
    points.sort(Comparator.comparingDouble(point -> point[coordinate]));
    int count = adaptations + 1;
    List<Hump> humps = new ArrayList<>();
    for (int h = 0; h < count; h++) {
      int size = points.size();
      humps.add(fit(points.subList(h * size / count, (h + 1) * size / count), whole));
    }
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      Mixture current = new Mixture(humps);
      List<Moments> sums =
          humps.stream().map(h -> moments(new Hump(1, h.centre(), whole.covariance()))).toList();
      for (double[] point : points) {
        double[] shares = current.shares(point);
        for (int h = 0; h < count; h++) {
          sums.get(h).add(point, shares[h]);
        }
      }
      humps = sums.stream().map(Moments::hump).toList();
    }
    return humps;
  }
}
