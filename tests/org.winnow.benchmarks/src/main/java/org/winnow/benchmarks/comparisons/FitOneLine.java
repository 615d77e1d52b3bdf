package org.winnow.benchmarks.comparisons;

import java.util.List;
import java.util.function.Supplier;
import org.winnow.benchmarks.Card;
import org.winnow.benchmarks.Comparison;
import org.winnow.benchmarks.Exchange;
import org.winnow.core.Monitor;
import org.winnow.core.peaks.FitOptions;
import org.winnow.core.peaks.FitOptions.Background;
import org.winnow.core.peaks.FitOptions.Shape;
import org.winnow.core.peaks.FitOptions.Widths;
import org.winnow.core.peaks.Interval;
import org.winnow.core.peaks.Peak;
import org.winnow.core.peaks.PeakFitter;
import org.winnow.core.peaks.ShotSimulator;
import org.winnow.core.peaks.ShotSimulator.Source;
import org.winnow.core.peaks.sampling.Sampler;
import org.winnow.core.random.Draws;

/**
 * One Gaussian line on a flat background. Both sides sample the same posterior of four parameters
 * to about 10,000 effective samples. Winnow's time includes finding the line and summarising it.
 */
public final class FitOneLine implements Comparison<Peak> {
  private static final int BINS = 41;
  private static final double POSITION = 20.3;
  private static final double FWHM = 2.5;
  private static final double IONS = 1000;
  private static final int EFFECTIVE_SAMPLES = 10_000;

  @Override
  public Card card() {
    return Card.of(
        "One line in 41 bins, effective samples",
        "vectorised emcee",
        "area's distance from the truth, in σ",
        100);
  }

  @Override
  public void writeInputs(Exchange inputs, double scale) {
    List<Source> sources = List.of(Source.gaussian(POSITION, FWHM, IONS), Source.flat(BINS, 2));
    inputs.put("counts", ShotSimulator.counts(BINS, sources, 1, 0, new Draws(1)));
    inputs.put("effective_samples", Math.round(EFFECTIVE_SAMPLES * scale));
  }

  @Override
  public Supplier<Peak> prepare(Exchange inputs, Monitor monitor) {
    double[] counts = inputs.array("counts");
    int target = (int) inputs.number("effective_samples");
    FitOptions options =
        FitOptions.DEFAULTS
            .with(new FitOptions.Lines(Shape.GAUSSIAN, 0, FWHM, Widths.SHARED, Background.CONSTANT))
            .with(new FitOptions.Sampling(Sampler.INDEPENDENCE, target, 0.68, 0, 1));
    return () -> PeakFitter.fit(counts, options, monitor).peaks().get(0);
  }

  @Override
  public void writeAnswer(Peak peak, Exchange answer) {
    answer.put("position", ends(peak.position()));
    answer.put("area", ends(peak.area()));
    answer.put("fwhm", ends(peak.fwhm()));
    answer.put("effective_samples", peak.mixing().effectiveSize());
  }

  @Override
  public double accuracy(Exchange inputs, Exchange answer) {
    double[] area = answer.array("area");
    return Math.abs(area[1] - IONS) / sigma(area);
  }

  @Override
  public void checkAgreement(Exchange inputs, Exchange ours, Exchange peers) {
    // Five standard errors of the difference of two estimates of a 16% quantile.
    double allowed = 5 * 1.5 * Math.sqrt(1 / yieldOf(ours) + 1 / yieldOf(peers));
    for (String name : List.of("position", "area", "fwhm")) {
      for (int i = 0; i < 3; i++) {
        double apart = (ours.array(name)[i] - peers.array(name)[i]) / sigma(peers.array(name));
        Comparison.require(Math.abs(apart) < allowed, name + " differs by " + apart + " σ");
      }
    }
  }

  @Override
  public double yieldOf(Exchange answer) {
    return answer.number("effective_samples");
  }

  private static double[] ends(Interval interval) {
    return new double[] {interval.low(), interval.median(), interval.high()};
  }

  private static double sigma(double[] ends) {
    return (ends[2] - ends[0]) / 2;
  }
}
