package org.winnow.benchmarks.comparisons;

import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.MathArrays;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;
import org.winnow.core.svd.Denoised;
import org.winnow.core.svd.SvdDenoiser;
import org.winnow.core.svd.SvdOptions;

/** The paper's asymmetric peak at 10 dB, with m = n/4, rank by NMTV and no detrending. */
abstract class PublishedDenoising implements Comparison<Denoised> {
  abstract int points();

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    int n = (int) Math.round(points() * scale);
    double[] truth = new double[n];
    Arrays.setAll(truth, i -> Erf.erfc(3 - 10.0 * i / n) * Math.exp(-10.0 * i / n));
    double sigma = spread(truth) / Math.sqrt(10);
    Draws draws = new Draws(1);
    inputs.put("truth", truth);
    inputs.put("y", Arrays.stream(truth).map(value -> value + sigma * draws.normal()).toArray());
    inputs.put("rows", Math.floorDiv(n, 4));
  }

  @Override
  public Supplier<Denoised> prepare(Exchange inputs, Monitor monitor) {
    double[] y = inputs.array("y");
    SvdOptions options =
        SvdOptions.DEFAULTS
            .withRows((int) inputs.number("rows"))
            .withDetrend(SvdOptions.Detrend.OFF);
    return () -> SvdDenoiser.denoise(y, options, monitor);
  }

  @Override
  public void writeAnswer(Denoised result, Exchange answer) {
    answer.put("denoised", result.values());
    answer.put("rank", result.rank());
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    double[] truth = inputs.array("truth");
    return 100 * distance(answer.array("denoised"), truth) / spread(truth);
  }

  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    Comparison.require(
        ours.number("rank") == peers.number("rank"),
        "ranks " + ours.number("rank") + " and " + peers.number("rank"));
    double apart =
        distance(ours.array("denoised"), peers.array("denoised")) / spread(inputs.array("truth"));
    Comparison.require(apart < 1e-6, "results differ by " + apart + " of the signal's spread");
  }

  private static double spread(double[] values) {
    double[] mean = new double[values.length];
    Arrays.fill(mean, Arrays.stream(values).average().orElseThrow());
    return distance(values, mean);
  }

  private static double distance(double[] a, double[] b) {
    return MathArrays.distance(a, b) / Math.sqrt(a.length);
  }
}
