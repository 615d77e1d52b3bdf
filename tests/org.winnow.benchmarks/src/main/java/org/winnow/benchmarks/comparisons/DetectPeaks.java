package org.winnow.benchmarks.comparisons;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.core.pulses.Peak;
import org.winnow.core.pulses.PeakFinder;
import org.winnow.core.random.Draws;

/**
 * The Peak Detector's search, for a line of height 1 to 10 in every 1000 samples of faint noise.
 */
public final class DetectPeaks implements Comparison<List<Peak>> {
  private static final int SPACING = 1000;
  private static final double LEAST_PROMINENCE = 0.5;

  @Override
  public Card card() {
    return Card.of(
        "Peaks with their widths, 10^7 samples",
        "SciPy's find_peaks",
        "lines found, %",
        Card.NO_TARGET);
  }

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    double[] y = new double[(int) Math.round(1e7 * scale)];
    double[] centres = new double[y.length / SPACING];
    Draws draws = new Draws(1);
    for (int line = 0; line < centres.length; line++) {
      centres[line] = SPACING * (line + draws.uniform(0.2, 0.8));
      double height = draws.uniform(1, 10);
      for (int i = line * SPACING; i < (line + 1) * SPACING; i++) {
        y[i] = height * Math.exp(-Math.pow((i - centres[line]) / 10, 2)) + 0.01 * draws.normal();
      }
    }
    inputs.put("y", y);
    inputs.put("centres", centres);
    inputs.put("least_prominence", LEAST_PROMINENCE);
  }

  @Override
  public Supplier<List<Peak>> prepare(Exchange inputs, Monitor monitor) {
    double[] y = inputs.array("y");
    return () -> PeakFinder.find(y, PeakFinder.Base.SADDLE, LEAST_PROMINENCE, monitor);
  }

  @Override
  public void writeAnswer(List<Peak> peaks, Exchange answer) {
    answer.put("prominence", peaks.stream().mapToDouble(Peak::prominence).toArray());
    answer.put("left", peaks.stream().mapToDouble(Peak::left).toArray());
    answer.put("right", peaks.stream().mapToDouble(Peak::right).toArray());
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    double[] left = answer.array("left");
    double[] right = answer.array("right");
    return Arrays.stream(inputs.array("centres"))
        .map(
            x ->
                IntStream.range(0, left.length).anyMatch(p -> left[p] < x && x < right[p])
                    ? 100
                    : 0)
        .average()
        .orElseThrow();
  }

  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    for (String name : List.of("prominence", "left", "right")) {
      Comparison.requireClose(name, ours, peers, 1e-6);
    }
  }
}
