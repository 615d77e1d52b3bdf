package org.winnow.core.svd;

import java.util.Arrays;
import java.util.Objects;
import org.winnow.core.Monitor;
import org.winnow.core.fft.RealFft;
import org.winnow.core.stats.Sums;

/**
 * Chooses rows and rank by Stein's unbiased risk estimate. For a filter with response H, the
 * squared error is Σ (1 - H)²·power + 2·Σ H·noise over the frequencies, less a constant. Both sums
 * need only the autocorrelation, so a trial costs nothing that grows with the spectrum's length.
 */
final class RiskSearch {
  /** The best rank for one number of rows. */
  record Choice(Decomposition decomposition, int rank, double risk) {}

  private static final int MAX_ROWS = 1 << 17;
  private static final int MAX_COMPONENTS = 160;

  /** With this many components the filter is sharp, and more rows must prove their worth. */
  private static final int MANY_COMPONENTS = 24;

  private static final int PATIENCE = 3;

  /** What a component costs, in noise variances, for having been fitted to the noise it filters. */
  private static final double ADAPTATION = 2;

  /** Stein's price of a degree of freedom is 2; a tenth more allows for picking the best trial. */
  private static final double FREEDOM = 2.2;

  /** More rows cost time and ring for longer, so they must lower the error by this share. */
  private static final double MARGIN = 0.01;

  private final Autocorrelation autocorrelation;
  private final Noise noise;
  private final int fixedRank;
  private final int points;
  private final Monitor monitor;

  private RiskSearch(double[] centred, Noise noise, int fixedRank, Monitor monitor) {
    this.points = centred.length;
    this.noise = noise;
    this.fixedRank = fixedRank;
    this.monitor = monitor;
    autocorrelation = new Autocorrelation(centred, 0, 2 * mostRows());
  }

  static Choice best(double[] centred, Noise noise, int fixedRank, Monitor monitor) {
    return new RiskSearch(centred, noise, fixedRank, monitor).climb();
  }

  private int mostRows() {
    return Math.max(fixedRank, Math.min(points / 2, MAX_ROWS));
  }

  private Choice climb() {
    Choice best = null;
    int failures = 0;
    for (int rows = Math.max(2, fixedRank); failures < PATIENCE; rows = nextRows(rows)) {
      monitor.progress(Math.sqrt((double) rows / mostRows()));
      Decomposition svd = new Decomposition(autocorrelation, rows, monitor.silent(1));
      int candidates = candidates(svd);
      Choice choice = bestRank(svd, candidates);
      boolean clearGain = best == null || choice.risk() < best.risk() - margin(choice);
      failures = clearGain || candidates < fixedRank + MANY_COMPONENTS ? 0 : failures + 1;
      best = clearGain ? choice : best;
      if (rows == mostRows() || candidates >= Math.max(MAX_COMPONENTS, fixedRank + 1)) {
        break;
      }
    }
    return Objects.requireNonNull(best);
  }

  private double margin(Choice choice) {
    return MARGIN * noise.variance() * points * choice.rank() / choice.decomposition().rows();
  }

  /** Steps grow from a quarter of an octave to a whole one, as trials grow dearer. */
  private int nextRows(int rows) {
    int octave = Integer.highestOneBit(rows);
    int step = Math.max(1, rows < 32 ? octave / 4 : rows < 4096 ? octave / 2 : octave);
    return Math.min(mostRows(), (rows / step + 1) * step);
  }

  /** How many components may be signal. Refines until those are known well enough to compare. */
  private int candidates(Decomposition svd) {
    while (true) {
      int count = fixedRank;
      while (fixedRank == 0
          && count < svd.size()
          && svd.value(count) > points * noise.floor() * noise.edge(svd.rows(), count + 1)) {
        count++;
      }
      boolean enough = svd.size() >= 1.4 * count + 12;
      if (enough || svd.exhausted() || (fixedRank == 0 && count >= MAX_COMPONENTS)) {
        return count;
      }
      svd.refine();
    }
  }

  private Choice bestRank(Decomposition svd, int candidates) {
    int rows = svd.rows();
    // (1 - H)² reaches lag 2m - 2, so this grid sums it exactly.
    RealFft fft = RealFft.atLeast(4 * rows - 3);
    double[] power = autocorrelation.spectrum(2 * rows - 1, fft);
    int bins = power.length;
    double[] weights = new double[bins];
    Arrays.setAll(weights, bin -> (bin == 0 || bin == bins - 1 ? 1.0 : 2.0) / fft.size());
    double[] noisePower = new double[bins];
    double[] frequencies = new double[bins];
    double[] rejected = new double[bins];
    for (int bin = 0; bin < bins; bin++) {
      power[bin] *= weights[bin];
      noisePower[bin] = weights[bin] * points * noise.power(Math.PI * bin / (bins - 1));
      frequencies[bin] = weights[bin] * bin / (bins - 1);
      rejected[bin] = 1;
    }
    Choice best = new Choice(svd, 0, autocorrelation.at(0));
    double penalty = 0;
    for (int rank = 1; rank <= candidates; rank++) {
      monitor.checkCancelled();
      double[] response = fft.power(svd.vector(rank - 1));
      double noiseEigenvalue = Sums.dot(response, noisePower);
      // Signal is mostly slow, so a component contends only with those slower than itself.
      double contenders = 1 + rows * Sums.dot(response, frequencies);
      double edge = noiseEigenvalue * noise.edge(rows, contenders);
      if (fixedRank == 0 && svd.value(rank - 1) < edge) {
        break;
      }
      Vectors.addScaled(rejected, -1.0 / rows, response);
      penalty += noiseEigenvalue * (FREEDOM / rows + ADAPTATION / noise.points());
      double risk = penalty;
      for (int bin = 0; bin < bins; bin++) {
        risk += rejected[bin] * rejected[bin] * power[bin];
      }
      if (rank == fixedRank || (fixedRank == 0 && risk < best.risk())) {
        best = new Choice(svd, rank, risk);
      }
    }
    return best;
  }
}
