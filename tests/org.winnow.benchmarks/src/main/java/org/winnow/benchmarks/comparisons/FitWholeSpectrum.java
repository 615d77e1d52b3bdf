package org.winnow.benchmarks.comparisons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.core.peaks.DeadTime;
import org.winnow.core.peaks.FitOptions;
import org.winnow.core.peaks.Peak;
import org.winnow.core.peaks.PeakFitter;
import org.winnow.core.peaks.ShotSimulator;
import org.winnow.core.peaks.ShotSimulator.Source;
import org.winnow.core.random.Draws;

/** A full COSIMA spectrum with lines of 100 to 30,000 ions, a fifth of them in close pairs. */
public final class FitWholeSpectrum implements Comparison<List<Peak>> {
  private static final int BINS = 131_072;
  private static final int LINES = 300;
  private static final DeadTime DEAD_TIME = new DeadTime(360_000, 5.12, DeadTime.Model.BINOMIAL);

  @Override
  public Card card() {
    return Card.againstOneThread(
            "Fit 131,072 bins with 300 lines", 2, "lines found within a bin, %", 1.8)
        .withHeap(512);
  }

  @Override
  public int patience() {
    return 5;
  }

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    int bins = (int) (BINS * scale);
    double[] positions = new double[(int) Math.round(LINES * scale)];
    Draws draws = new Draws(1);
    List<Source> sources = new ArrayList<>(List.of(Source.flat(bins, 0.1)));
    for (int i = 0; i < positions.length; i++) {
      positions[i] =
          i % 10 == 9
              ? positions[i - 1] + draws.uniform(3, 8)
              : (i + draws.uniform(0.2, 0.8)) * bins / positions.length;
      sources.add(Source.gaussian(positions[i], 2.5, 100 * Math.pow(300, draws.uniform())));
    }
    inputs.put("positions", positions);
    inputs.put(
        "counts",
        ShotSimulator.counts(bins, sources, (int) DEAD_TIME.shots(), DEAD_TIME.bins(), draws));
  }

  @Override
  public Supplier<List<Peak>> prepare(Exchange inputs, Monitor monitor) {
    double[] counts = inputs.array("counts");
    return () -> PeakFitter.fit(counts, FitOptions.DEFAULTS.with(DEAD_TIME), monitor).peaks();
  }

  @Override
  public void writeAnswer(List<Peak> peaks, Exchange answer) {
    answer.put("positions", peaks.stream().mapToDouble(p -> p.position().median()).toArray());
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    double[] found = answer.array("positions");
    return Arrays.stream(inputs.array("positions"))
        .map(truth -> Arrays.stream(found).anyMatch(p -> Math.abs(p - truth) < 1) ? 100 : 0)
        .average()
        .orElseThrow();
  }

  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    Comparison.require(
        Arrays.equals(ours.array("positions"), peers.array("positions")),
        "the positions depend on the number of threads");
  }
}
