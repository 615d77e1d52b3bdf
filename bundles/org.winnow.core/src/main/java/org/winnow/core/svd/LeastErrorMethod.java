package org.winnow.core.svd;

import java.util.List;
import org.winnow.core.Monitor;
import org.winnow.core.stats.Sums;
import org.winnow.core.svd.SvdOptions.Detrend;

/** The default: the same decomposition and filter, with trend, rows and rank fitted to the data. */
final class LeastErrorMethod {
  private static final int MAX_PASSES = 3;

  /** What the fits at both ends cost, in noise variances. */
  private static final double SEAM_PRICE = 4;

  /** A trend, and the filter that was chosen for the spectrum less that trend. */
  private record Trial(double[] trend, int degree, LowRank fit, double[] residual, double risk) {}

  private final double[] centred;
  private final SvdOptions options;
  private final Monitor monitor;
  private final Noise noise;
  private final double slowVariance;
  private double progressLeft = 1;

  private LeastErrorMethod(double[] x, SvdOptions options, Monitor monitor) {
    this.options = options;
    this.monitor = monitor;
    centred = Vectors.plus(x, -Sums.mean(x));
    noise = Noise.of(centred);
    slowVariance = noise.power(0);
  }

  static Denoised denoise(double[] x, SvdOptions options, Monitor monitor) {
    LeastErrorMethod method = new LeastErrorMethod(x, options, monitor);
    Trial best =
        options.detrend() == Detrend.OFF
            ? method.trial(new double[x.length], 0, 0)
            : method.orPolynomial(method.seamless());
    double[] values = Vectors.minus(x, best.residual());
    LowRank fit = best.fit();
    // With most components kept, equation 12 sees too little of the noise.
    double variance =
        2 * fit.rank() > fit.rows()
            ? method.noise.variance()
            : Sums.dot(best.residual(), best.residual()) / (x.length * fit.residualShare());
    double sigma = Math.sqrt(variance);
    boolean white = variance <= method.slowVariance * (1.5 + 10 / Math.sqrt(x.length));
    if (fit.rank() == 0) {
      // Keeping the mean alone is the square circulant matrix at rank 1.
      Component level = new Component(Math.abs(Sums.mean(x)) * x.length, 0);
      return new Denoised(values, x.length, 1, sigma, best.degree(), white, List.of(level));
    }
    return new Denoised(
        values, fit.rows(), fit.rank(), sigma, best.degree(), white, fit.components());
  }

  /** Closes the seam, and chooses anew if the filter shows that much of it was left open. */
  private Trial seamless() {
    double price = SEAM_PRICE * slowVariance;
    Trial open = trial(Seam.trend(centred, Math.sqrt(slowVariance)), 1, price);
    Trial best = mended(open);
    for (int pass = 1; pass < MAX_PASSES && mendingMattered(open, best); pass++) {
      open = trial(best.trend(), 1, price);
      Trial next = mended(open);
      if (next.risk() >= best.risk()) {
        break;
      }
      best = next;
    }
    return best;
  }

  private boolean mendingMattered(Trial before, Trial after) {
    double freedom = (double) centred.length * after.fit().rank() / after.fit().rows();
    return before.risk() - after.risk() > slowVariance * (2 + 0.05 * freedom);
  }

  private Trial orPolynomial(Trial best) {
    PolynomialTrend polynomial = PolynomialTrend.fit(centred, slowVariance);
    if (polynomial.squares() + polynomial.price() >= best.risk()) {
      return best;
    }
    Trial next = trial(polynomial.values(), polynomial.degree(), polynomial.price());
    return next.risk() < best.risk() ? next : best;
  }

  private Trial trial(double[] trend, int degree, double price) {
    double[] rest = Vectors.minus(centred, trend);
    double[] level = Vectors.plus(rest, -Sums.mean(rest));
    Monitor part = monitor.part(1 - progressLeft, 1 - progressLeft / 3);
    progressLeft /= 3;
    RiskSearch.Choice choice = RiskSearch.best(level, noise, options.rank(), part);
    LowRank fit = new LowRank(choice.decomposition(), choice.rank(), options.listed(), part);
    return new Trial(trend, degree, fit, Vectors.minus(level, fit.smooth()), choice.risk() + price);
  }

  private Trial mended(Trial trial) {
    if (trial.fit().rank() == trial.fit().rows()) {
      return trial;
    }
    monitor.checkCancelled();
    double[] trend = trial.trend().clone();
    double[] residual = trial.residual().clone();
    double gain = Seam.mend(trend, residual, trial.fit(), Math.sqrt(slowVariance));
    return new Trial(trend, trial.degree(), trial.fit(), residual, trial.risk() - gain);
  }
}
