package org.winnow.benchmarks.comparisons;

import java.util.Arrays;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.random.Draws;

/** 10^7 events in random order over 10^6 bins: half are even noise, half lie in narrow lines. */
abstract class EventSeparation<R> implements Comparison<R> {
  static final String PEER = "NumPy histogram and one draw";
  static final String ACCURACY = "wrong port %";
  static final double TARGET = 1 / 1.5;

  private static final int LINE_SPACING = 200;

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    int bins = (int) (1_000_000 * scale);
    double[] times = new double[10 * bins];
    double[] truth = new double[times.length];
    Draws draws = new Draws(1);
    for (int event = 0; event < times.length; event++) {
      truth[event] = draws.index(2);
      times[event] =
          truth[event] == 1
              ? draws.uniform(-0.49, bins - 0.51)
              : LINE_SPACING * (draws.index(bins / LINE_SPACING) + 0.5) + 8 * draws.normal();
    }
    double[] expected = new double[bins];
    Arrays.fill(expected, 5);
    inputs.put("times", times);
    inputs.put("is_noise", truth);
    inputs.put("expected", expected);
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    double[] truth = inputs.array("is_noise");
    double[] drawn = answer.array("is_noise");
    double wrong = 0;
    for (int event = 0; event < truth.length; event++) {
      wrong += Math.abs(truth[event] - drawn[event]);
    }
    return 100 * wrong / truth.length;
  }

  /** The peer cannot remove more than a bin holds, so it leaves about a sixth of the noise. */
  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    double modelled = Arrays.stream(inputs.array("expected")).sum();
    double removed = Arrays.stream(ours.array("is_noise")).sum();
    double peerRemoved = Arrays.stream(peers.array("is_noise")).sum();
    Comparison.require(Math.abs(removed - modelled) <= 1, removed + " removed of " + modelled);
    Comparison.require(
        peerRemoved > 0.8 * removed && peerRemoved < removed, peerRemoved + " against " + removed);
    Comparison.require(accuracy(inputs, ours) <= accuracy(inputs, peers), "ours is less accurate");
  }
}
