package org.winnow.benchmarks.comparisons;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;
import org.winnow.core.spikes.DespikeOptions;
import org.winnow.core.spikes.Despiked;
import org.winnow.core.spikes.Despiker;

/**
 * A bolometer's stream with unit noise: a burst of 1000 every 100,000 samples, and a spike of 10 to
 * 1000 every 10,000. Winnow has no settings, so it chooses the shape and learns the transient.
 */
public final class DespikeMedian implements Comparison<Despiked> {
  private static final int SCAN = 100_000;
  private static final int SPACING = 10_000;
  private static final int SPAN = 60;
  private static final double DECAY = 6;
  private static final double PEAK = 0.5824;

  @Override
  public Card card() {
    return Card.of(
        "Despike 10^7 samples",
        "SciPy's 7-point median with a threshold",
        "RMS left over the spikes, in σ",
        2);
  }

  @Override
  public int patience() {
    return 5;
  }

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    double[] y = new double[(int) Math.round(1e7 * scale)];
    Draws draws = new Draws(1);
    for (int i = 0; i < y.length; i++) {
      double t = i % SCAN - SCAN / 2.0;
      y[i] =
          draws.normal()
              + (Math.abs(t) < 200 ? 1000 * Math.cos(0.75 * t) * Math.exp(-t * t / 300) : 0);
    }
    inputs.put("truth", y.clone());
    double[] onsets = new double[y.length / SPACING];
    for (int spike = 0; spike < onsets.length; spike++) {
      onsets[spike] = spike * SPACING + draws.uniform(0, SPACING - 2 * SPAN);
      double amplitude = Math.pow(10, draws.uniform(1, 3)) / PEAK;
      for (int i = (int) onsets[spike] + 1; i < onsets[spike] + 2 * SPAN; i++) {
        y[i] += amplitude * (Math.exp((onsets[spike] - i) / DECAY) - Math.exp(onsets[spike] - i));
      }
    }
    inputs.put("y", y);
    inputs.put("onsets", onsets);
  }

  @Override
  public Supplier<Despiked> prepare(Exchange inputs, Monitor monitor) {
    double[] y = inputs.array("y");
    return () -> Despiker.despike(y, DespikeOptions.DEFAULTS, monitor);
  }

  @Override
  public void writeAnswer(Despiked result, Exchange answer) {
    answer.put("despiked", result.values());
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    double[] truth = inputs.array("truth");
    double[] despiked = answer.array("despiked");
    return Math.sqrt(
        Arrays.stream(inputs.array("onsets"))
            .flatMap(
                onset ->
                    IntStream.range((int) onset, (int) onset + SPAN)
                        .mapToDouble(i -> Math.pow(despiked[i] - truth[i], 2)))
            .average()
            .orElseThrow());
  }

  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    double[] left = ours.array("despiked");
    double[] right = peers.array("despiked");
    long differing = IntStream.range(0, left.length).filter(i -> left[i] != right[i]).count();
    Comparison.require(
        differing < left.length / 100,
        differing + " samples differ, far more than the spikes cover");
    Comparison.require(
        accuracy(inputs, ours) < accuracy(inputs, peers) / 10,
        "Winnow leaves more than a tenth of the median filter's residue");
  }
}
