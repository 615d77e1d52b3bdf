package org.winnow.core.spikes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.winnow.core.Monitor;
import org.winnow.core.stats.Robust;

/** The noise of a spectrum: that of the local background, and more on top of a band. */
final class ShotNoise {
  private static final int BLOCK = 64;
  private static final int MAX_STRIDE = 6;
  private static final int MAX_SAMPLES = 1 << 15;

  /** Fourth differences, scaled to pass white noise unchanged. */
  private static final double[] DIFFERENCE =
      Arrays.stream(new double[] {1, -4, 6, -4, 1}).map(tap -> tap / Math.sqrt(70)).toArray();

  /** The share of a band's height by which it may depart from a smooth curve. */
  private static final double TOLERANCE = 0.01;

  private final double[] y;
  private final int stride;
  private final double[] variances;
  private final double[] levels;
  private final double quantum;
  private final double gain;

  ShotNoise(double[] y, Monitor monitor) {
    this.y = y;
    double[] head = Arrays.copyOf(y, Math.min(y.length, MAX_SAMPLES));
    stride = stride(head);
    quantum = Resolution.quantum(head);
    variances = new double[(y.length + BLOCK - 1) / BLOCK];
    levels = new double[variances.length];
    measureBlocks(Resolution.floor(head), monitor);
    gain = gain(head.length);
  }

  /** The samples per independent value: above 1 in a spectrum that was resampled or smoothed. */
  private static int stride(double[] y) {
    double previous = roughness(y, 1);
    for (int lag = 1; lag <= MAX_STRIDE && y.length > 32 * lag; lag++) {
      double next = roughness(y, lag + 1);
      if (!(next > (lag == 1 ? 1.6 : 1.25) * previous)) {
        return lag;
      }
      previous = next;
    }
    return 1;
  }

  /** The noise that differences at a lag imply, from the smoother parts of the spectrum. */
  private static double roughness(double[] y, int lag) {
    double[] sizes =
        IntStream.range(0, y.length)
            .mapToDouble(i -> Math.abs(difference(y, i, lag)))
            .filter(size -> size >= 0)
            .toArray();
    return sizes.length == 0 ? 0 : Robust.quantileInPlace(sizes, sizes.length, 0.4) / 0.5244;
  }

  int stride() {
    return stride;
  }

  double sigma() {
    return Math.sqrt(Robust.median(variances));
  }

  /** What one count adds. Few counts have a longer tail than a normal distribution. */
  double count() {
    return Math.max(quantum, gain);
  }

  double backgroundVariance(int index) {
    return variances[index / BLOCK];
  }

  double variance(int index) {
    // The median that ignores spikes also halves the narrowest band.
    double height = 2 * Math.max(0, level(index) - levels[index / BLOCK]);
    return backgroundVariance(index) + gain * height + Math.pow(TOLERANCE * height, 2);
  }

  private double level(int index) {
    double[] near = new double[11];
    int count = 0;
    for (int i = index - 5 * stride; i <= index + 5 * stride; i += stride) {
      if (i >= 0 && i < y.length && !Double.isNaN(y[i])) {
        near[count++] = y[i];
      }
    }
    return Robust.quantileInPlace(near, count, 0.5);
  }

  private static double difference(double[] y, int index, int lag) {
    if (index < 2 * lag || index + 2 * lag >= y.length) {
      return Double.NaN;
    }
    double sum = 0;
    for (int k = 0; k < DIFFERENCE.length; k++) {
      sum += DIFFERENCE[k] * (y[index + (k - 2) * lag] - y[index]);
    }
    return sum;
  }

  /** Each block's noise is the mean square, without outliers, of the five blocks around it. */
  private void measureBlocks(double floor, Monitor monitor) {
    double[] medians = new double[variances.length];
    double[] work = new double[BLOCK];
    for (int block = 0; block < medians.length; block++) {
      monitor.checkCancelled();
      medians[block] =
          Robust.quantileInPlace(
              work, gather(block, i -> Math.abs(difference(y, i, stride)), work), 0.5);
      levels[block] = Robust.quantileInPlace(work, gather(block, i -> y[i], work), 0.5);
    }
    double[] sums = new double[medians.length];
    int[] counts = new int[medians.length];
    for (int block = 0; block < medians.length; block++) {
      monitor.checkCancelled();
      double typical =
          Robust.median(
              Robust.withoutNaN(
                  Arrays.copyOfRange(
                      medians, Math.max(0, block - 2), Math.min(medians.length, block + 3))));
      double limit = Math.max(5.5 * typical, 3 * quantum);
      for (int i = gather(block, at -> Math.abs(difference(y, at, stride)), work) - 1;
          i >= 0;
          i--) {
        if (work[i] <= limit) {
          sums[block] += work[i] * work[i];
          counts[block]++;
        }
      }
    }
    for (int block = 0; block < medians.length; block++) {
      double sum = 0;
      int count = 0;
      for (int near = Math.max(0, block - 2); near < Math.min(medians.length, block + 3); near++) {
        sum += sums[near];
        count += counts[near];
      }
      double wide = count == 0 ? 0 : sum / count * (1 + 10.0 / count);
      double own = Math.pow(Robust.SIGMA_PER_MAD * medians[block], 2);
      variances[block] = Math.max(own > 2 * wide ? own : wide, floor * floor);
    }
  }

  private int gather(int block, IntToDoubleFunction value, double[] work) {
    int count = 0;
    for (int i = block * BLOCK; i < Math.min(y.length, (block + 1) * BLOCK); i++) {
      work[count] = value.applyAsDouble(i);
      count += Double.isNaN(work[count]) ? 0 : 1;
    }
    return count;
  }

  /** The variance that a unit of height adds, from the bands, or failing them the background. */
  private double gain(int size) {
    double sigma = sigma();
    double[] ratios = new double[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      double base = levels[i / BLOCK];
      if (y[i] - base > 10 * sigma && level(i) - base > 10 * sigma) {
        ratios[count] =
            (Math.pow(difference(y, i, stride), 2) / 0.455 - backgroundVariance(i))
                / (level(i) - base);
        count += Double.isNaN(ratios[count]) ? 0 : 1;
      }
    }
    double measured = count < 6 ? 0 : Math.max(0, Robust.quantileInPlace(ratios, count, 0.5));
    double background = Robust.median(Robust.withoutNaN(levels));
    double poisson = count < 50 && background > 2 * sigma ? sigma * sigma / background : 0;
    return Math.max(measured, poisson);
  }
}
