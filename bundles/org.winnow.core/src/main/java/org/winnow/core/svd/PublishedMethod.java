package org.winnow.core.svd;

import java.util.Arrays;
import org.winnow.core.Monitor;
import org.winnow.core.svd.SvdOptions.Detrend;

/** The paper's seven steps, and its rule for the rows (section II D). */
final class PublishedMethod {
  private static final int ROW_TRIALS = 13;

  /** An offset beside which any spectrum on the working scale is a ripple. */
  private static final double DOMINANT_OFFSET = 1e4;

  private PublishedMethod() {}

  static Denoised denoise(double[] x, SvdOptions options, Monitor monitor) {
    EndGap gap = new EndGap(x, options.detrend());
    // A first guess at σ spares decomposing a gap, which has very many components.
    gap.close(gap.roughSigma());
    LowRank fit;
    do {
      double[] level = Vectors.minus(x, gap.trend());
      Decomposition svd =
          new Decomposition(Autocorrelation.of(level, options.rows()), options.rows(), monitor);
      int rank = options.rank() == SvdOptions.AUTOMATIC ? NmtvRank.of(svd) : options.rank();
      fit = new LowRank(svd, rank, options.listed(), monitor);
    } while (fit.rank() < fit.rows() && gap.close(fit.sigma()));
    double[] values = fit.smooth();
    Vectors.addScaled(values, 1, gap.trend());
    boolean white = fit.droppedOnlyNoise();
    int degree = gap.detrended() ? 1 : 0;
    return new Denoised(
        values, fit.rows(), fit.rank(), fit.sigma(), degree, white, fit.components());
  }

  static Denoised smoothest(double[] x, SvdOptions options, Monitor monitor) {
    Denoised best = trial(x, options, 0, monitor);
    for (int trial = 1; trial < ROW_TRIALS; trial++) {
      Denoised next = trial(x, options, trial, monitor);
      best = Vectors.nmtv(next.values()) < Vectors.nmtv(best.values()) ? next : best;
    }
    return best;
  }

  /** Makes the first component the level, whatever the offset or, in log mode, the unit. */
  static Denoised levelFirst(double[] x, SvdOptions options, Monitor monitor) {
    Denoised raised = denoise(Vectors.plus(x, DOMINANT_OFFSET), options, monitor);
    return raised.with(Vectors.plus(raised.values(), -DOMINANT_OFFSET), 1);
  }

  private static Denoised trial(double[] x, SvdOptions options, int trial, Monitor monitor) {
    double share = 0.1 + 0.3 * (trial + 0.5) / ROW_TRIALS;
    int rows = (int) Math.min(SvdDenoiser.MOST_ROWS, Math.round(share * x.length));
    return denoise(
        x,
        options.withRows(Math.max(rows, Math.max(2, options.rank()))),
        monitor.part((double) trial / ROW_TRIALS, (trial + 1.0) / ROW_TRIALS));
  }

  /** Steps 4 and 5: the gap between the ends, from averages of ever fewer points. */
  private static final class EndGap {
    private final double[] x;
    private final Detrend detrend;
    private int averaged;
    private boolean detrended;

    EndGap(double[] x, Detrend detrend) {
      this.x = x;
      this.detrend = detrend;
      averaged = Math.max(Math.min(8, x.length / 4), x.length / 50);
      detrended = detrend == Detrend.ON;
    }

    boolean detrended() {
      return detrended;
    }

    /** The noise, from second differences near both ends. */
    double roughSigma() {
      int count = Math.min(128, x.length / 2 - 1);
      double sum = 0;
      for (int i = 0; i < count; i++) {
        for (int middle : new int[] {i + 1, x.length - 2 - i}) {
          double bend = x[middle - 1] - 2 * x[middle] + x[middle + 1];
          sum += bend * bend;
        }
      }
      return Math.sqrt(sum / (12 * count));
    }

    /** Detrends until the gap is below σ, and returns whether the trend changed. */
    boolean close(double sigma) {
      if (detrend == Detrend.OFF) {
        return false;
      }
      boolean changed = !detrended && Math.abs(slope(averaged)) * (x.length - averaged) > sigma;
      detrended |= changed;
      while (detrended && averaged > 1) {
        int fewer = averaged / 2;
        double gap = Math.abs(slope(fewer) - slope(averaged)) * (x.length - fewer);
        // Short averages differ by more than σ from noise alone, which is no reason to go on.
        if (gap <= sigma * Math.max(1, 2.5 * Math.sqrt(2.0 / fewer - 2.0 / averaged))) {
          break;
        }
        averaged = fewer;
        changed = true;
      }
      return changed;
    }

    double[] trend() {
      double[] trend = new double[x.length];
      if (detrended) {
        double slope = slope(averaged);
        Arrays.setAll(trend, i -> slope * (i - (x.length - 1) / 2.0));
      }
      return trend;
    }

    private double slope(int count) {
      double rise = 0;
      for (int i = 0; i < count; i++) {
        rise += x[x.length - 1 - i] - x[i];
      }
      return rise / count / (x.length - count);
    }
  }
}
