package org.winnow.benchmarks.comparisons;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.core.interferogram.InterferogramTransform;
import org.winnow.core.interferogram.TransformOptions;
import org.winnow.core.interferogram.Transformed;
import org.winnow.core.random.Draws;

/** The default transform of one Gaussian band, whose burst lies between two samples. */
public final class TransformInterferogram implements Comparison<Transformed> {
  private static final double FREQUENCY = 0.15;
  private static final double BURST = 5;

  @Override
  public Card card() {
    return Card.of(
        "Interferogram transform, 10^6 samples",
        "the same steps with SciPy's FFT",
        "largest error, % of the band",
        Card.NO_TARGET);
  }

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    double[] y = new double[(int) Math.round(1e6 * scale)];
    Draws draws = new Draws(1);
    Arrays.setAll(y, i -> burst(i - y.length / 2.0 - 0.3) + 1e-6 * draws.normal());
    inputs.put("y", y);
  }

  @Override
  public Supplier<Transformed> prepare(Exchange inputs, Monitor monitor) {
    double[] y = inputs.array("y");
    return () -> InterferogramTransform.transform(y, TransformOptions.DEFAULTS, monitor);
  }

  @Override
  public void writeAnswer(Transformed result, Exchange answer) {
    answer.put("intensity", result.intensity());
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    double[] intensity = answer.array("intensity");
    double largest =
        IntStream.range(0, intensity.length)
            .mapToDouble(bin -> Math.abs(intensity[bin] - band(0.5 * bin / (intensity.length - 1))))
            .max()
            .orElseThrow();
    return 100 * largest / band(FREQUENCY);
  }

  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    Comparison.requireClose("intensity", ours, peers, 1e-6 * band(FREQUENCY));
  }

  private static double burst(double path) {
    return Math.exp(-0.5 * Math.pow(path / BURST, 2)) * Math.cos(2 * Math.PI * FREQUENCY * path);
  }

  private static double band(double frequency) {
    double distance = 2 * Math.PI * BURST * (frequency - FREQUENCY);
    return BURST * Math.sqrt(2 * Math.PI) * Math.exp(-0.5 * distance * distance);
  }
}
