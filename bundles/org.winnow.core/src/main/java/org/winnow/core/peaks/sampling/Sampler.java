package org.winnow.core.peaks.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;
import org.winnow.core.random.Seeds;

/** Runs four chains until they agree and hold enough effective samples, or the budget is spent. */
public enum Sampler {
  INDEPENDENCE,
  METROPOLIS;

  private static final int CHAINS = 4;
  private static final double AIMED_R_HAT = 1.01;
  private static final double TOLERATED_R_HAT = 1.05;
  private static final int PILOT_STEPS = 400;

  /** Below this many effective samples for each draw, the kernel may adapt. */
  private static final double POOR_EFFICIENCY = 0.15;

  /** The budget of draws for each effective sample that is asked for. */
  private static final int MAX_DRAWS_PER_SAMPLE = 40;

  private static final int LEAST_BUDGET = 4000;

  /** A trace holds at most this many numbers. */
  private static final int MAX_VALUES = 1 << 22;

  /** Whether draws can be trusted: the chains agree, and half the target was reached. */
  public static boolean converged(Mixing mixing, int target) {
    return mixing.rHat() <= TOLERATED_R_HAT && mixing.effectiveSize() >= target / 2.0;
  }

  /**
   * @param logDensity negative infinity outside the support
   * @param modes the density's modes, the most important first; the chains start near them
   * @param target the effective sample size to reach in every coordinate
   */
  public Trace sample(
      ToDoubleFunction<double[]> logDensity,
      List<Hump> modes,
      int target,
      long seed,
      Monitor monitor) {
    int dimension = modes.get(0).centre().length;
    Chain[] chains = new Chain[CHAINS];
    Arrays.setAll(
        chains,
        c -> new Chain(logDensity, modes.get(c % modes.size()), new Draws(Seeds.derive(seed, c))));
    Kernel kernel =
        this == METROPOLIS
            ? new AdaptiveMetropolis(chains, modes.get(0))
            : new IndependenceKernel(chains, modes);
    advance(kernel, chains, new Trace(dimension, CHAINS), kernel.burnIn(), monitor);
    int budget = Math.max(LEAST_BUDGET, MAX_DRAWS_PER_SAMPLE * target / CHAINS);
    int longest = Math.min(budget, MAX_VALUES / CHAINS / dimension);
    Trace trace = new Trace(dimension, CHAINS);
    int steps = PILOT_STEPS;
    while (true) {
      advance(kernel, chains, trace, Math.min(steps, longest - trace.length()), monitor);
      trace.diagnose();
      Mixing worst = trace.worst();
      double shortfall = target / worst.effectiveSize();
      if ((shortfall <= 1 && worst.rHat() <= AIMED_R_HAT) || trace.length() >= longest) {
        return trace;
      }
      if (worst.effectiveSize() < POOR_EFFICIENCY * trace.size() && kernel.adapt(trace)) {
        steps = Math.min(3 * trace.length() / 2, 5 * PILOT_STEPS);
        trace = new Trace(dimension, CHAINS);
      } else {
        steps = (int) (trace.length() * Math.max(0.25, Math.min(20, 1.1 * shortfall - 1)));
      }
    }
  }

  private static void advance(
      Kernel kernel, Chain[] chains, Trace trace, int steps, Monitor monitor) {
    int start = trace.length();
    trace.lengthen(steps);
    for (int chain = 0; chain < chains.length; chain++) {
      for (int step = start; step < start + steps; step++) {
        if (step % 256 == 0) {
          monitor.checkCancelled();
        }
        kernel.step(chain);
        trace.set(chain, step, chains[chain].point());
      }
    }
  }
}
