package org.winnow.benchmarks.comparisons;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;
import org.winnow.core.spikes.Daubechies;
import org.winnow.core.stats.Robust;

/** The despiker's decomposition of a slow wave in unit noise. */
public final class WaveletTransform implements Comparison<List<double[]>> {
  private static final int LEVELS = 5;

  @Override
  public Card card() {
    return Card.of(
        "Five levels of db10, 10^7 samples",
        "PyWavelets",
        "noise at the finest scale, in σ",
        Card.NO_TARGET);
  }

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    double[] y = new double[(int) Math.round(1e7 * scale)];
    Draws draws = new Draws(1);
    Arrays.setAll(y, i -> 100 * Math.sin(i / 50.0) + draws.normal());
    inputs.put("y", y);
    inputs.put("levels", LEVELS);
  }

  @Override
  public Supplier<List<double[]>> prepare(Exchange inputs, Monitor monitor) {
    double[] y = inputs.array("y");
    return () -> Daubechies.decompose(y, LEVELS);
  }

  @Override
  public void writeAnswer(List<double[]> scales, Exchange answer) {
    for (int scale = 0; scale < scales.size(); scale++) {
      answer.put("scale" + scale, scales.get(scale));
    }
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    return Robust.sigma(answer.array("scale0"));
  }

  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    for (int scale = 0; scale <= LEVELS; scale++) {
      Comparison.requireClose("scale" + scale, ours, peers, 1e-9);
    }
  }
}
