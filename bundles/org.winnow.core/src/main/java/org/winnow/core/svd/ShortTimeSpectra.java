package org.winnow.core.svd;

import java.util.Arrays;
import java.util.Optional;
import org.winnow.core.fft.RealFft;
import org.winnow.core.stats.Robust;
import org.winnow.core.stats.Sums;

/**
 * Power spectra of short stretches. Noise is in every stretch at every frequency, while a tone
 * fills few frequencies and a peak few stretches, so medians see the noise alone.
 */
final class ShortTimeSpectra {
  private static final int LENGTH = 32;
  private static final int MAX_STRETCHES = 2048;

  /** Lower bins hold the slow signal that the taper lets through. */
  private static final int FIRST_BIN = 4;

  private static final double MEAN_PER_MEDIAN = 1 / Math.log(2);
  private static final double MAX_CORRELATION = 0.45;
  private static final double STRONG_CORRELATION = 0.25;

  /** A power of more than this many times the mean is taken for signal. */
  private static final double CUT = 3;

  /** Noise alone keeps the plain mean power within this factor of the trimmed one. */
  private static final double STEADY = 1.12;

  private static final double SIGNIFICANT_CHI_SQUARE = 9;

  private ShortTimeSpectra() {}

  /** The noise variance, from each stretch's median over frequency. Infinite if too short. */
  static double floor(double[] x) {
    int length = x.length >= 8 * LENGTH ? 2 * LENGTH : LENGTH;
    return Arrays.stream(spectra(x, length, 2))
        .mapToDouble(power -> MEAN_PER_MEDIAN * Robust.median(power))
        .average()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Noise whose neighbours are correlated, if the median spectrum clearly has that shape. */
  static Optional<Shape> correlatedNoise(double[] x) {
    if (x.length < 8 * LENGTH) {
      return Optional.empty();
    }
    double[][] spectra = spectra(x, LENGTH, 1);
    double[] logPower = new double[spectra[0].length];
    double[] column = new double[spectra.length];
    double burstiness = 0;
    for (int bin = 0; bin < logPower.length; bin++) {
      for (int stretch = 0; stretch < spectra.length; stretch++) {
        column[stretch] = spectra[stretch][bin];
      }
      logPower[bin] = Math.log(noisePower(column));
      burstiness += Sums.mean(column) / Math.exp(logPower[bin]) / logPower.length;
    }
    Shape white = Shape.fit(logPower, 0);
    Shape best = white;
    for (double correlation = 0.01; correlation <= MAX_CORRELATION; correlation += 0.01) {
      Shape shape = Shape.fit(logPower, correlation);
      best = shape.misfit() < best.misfit() ? shape : best;
    }
    // The variance of a log median, of stretches that overlap and bins that the taper mixes.
    double scatter = 1.3 * Math.max(LENGTH * 1.0 / x.length, 2.0 / MAX_STRETCHES);
    boolean better = white.misfit() - best.misfit() > SIGNIFICANT_CHI_SQUARE * scatter;
    boolean fits = best.misfit() < logPower.length * (2 * scatter + 0.01);
    // A weak chirp or a crowd of peaks also tilts the spectrum a little, but comes in bursts.
    boolean noiseLike = burstiness < STEADY || best.correlation() >= STRONG_CORRELATION;
    return better && fits && noiseLike ? Optional.of(best) : Optional.empty();
  }

  /** The mean of exponentially distributed powers, some of which signal has raised far above it. */
  private static double noisePower(double[] powers) {
    double keptMean = 1 - CUT / Math.expm1(CUT);
    double power = MEAN_PER_MEDIAN * Robust.median(powers);
    for (int pass = 0; pass < 5; pass++) {
      power = Noise.meanUpTo(powers, CUT * power) / keptMean;
    }
    return power;
  }

  /** The spectrum variance·(1 + 2·correlation·cos ω), and its squared misfit in logarithms. */
  record Shape(double correlation, double variance, double misfit) {
    static Shape fit(double[] logPower, double correlation) {
      double[] level = new double[logPower.length];
      for (int i = 0; i < level.length; i++) {
        double frequency = 2 * Math.PI * (FIRST_BIN + i) / LENGTH;
        level[i] = logPower[i] - Math.log(1 + 2 * correlation * Math.cos(frequency));
      }
      double mean = Sums.mean(level);
      double[] residual = Vectors.plus(level, -mean);
      return new Shape(correlation, Math.exp(mean), Sums.dot(residual, residual));
    }
  }

  /** Tapers by a power of the Hann window: the higher, the less a strong signal leaks. */
  private static double[][] spectra(double[] x, int length, int taperPower) {
    double[] taper = new double[length];
    Arrays.setAll(taper, i -> Math.pow(Math.sin(Math.PI * i / length), 2 * taperPower));
    Vectors.scale(taper, 1 / Math.sqrt(Sums.dot(taper, taper)));
    int room = x.length - length;
    int count = room < 0 ? 0 : Math.min(MAX_STRETCHES, 1 + 3 * room / length);
    RealFft fft = RealFft.ofSize(length);
    double[] stretch = new double[length];
    double[][] spectra = new double[count][];
    for (int index = 0; index < count; index++) {
      int start = (int) (room * (index + 0.5) / count);
      // Taking out the chord stops a steep slope from leaking.
      double slope = (x[start + length - 1] - x[start]) / (length - 1);
      for (int i = 0; i < length; i++) {
        stretch[i] = taper[i] * (x[start + i] - x[start] - slope * i);
      }
      spectra[index] = Arrays.copyOfRange(fft.power(stretch), FIRST_BIN, length / 2);
    }
    return spectra;
  }
}
