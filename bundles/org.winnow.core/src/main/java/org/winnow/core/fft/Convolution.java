package org.winnow.core.fft;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Convolution with one kernel, by overlap-save: work and scratch memory follow the kernel, so a
 * short kernel on a long signal stays in the cache. Thread-safe.
 */
public final class Convolution {
  private static final int SMALLEST_BLOCK = 2048;
  private static final int KERNELS_PER_BLOCK = 4;

  private final int taps;
  private final BlockFilter filter;

  private Convolution(double[] kernel, int outputs) {
    taps = kernel.length;
    long block = Math.max(SMALLEST_BLOCK, (long) KERNELS_PER_BLOCK * (taps - 1));
    filter = new BlockFilter(kernel, (int) Math.min(block, (long) Math.max(1, outputs) + taps - 1));
  }

  /** Prepares a kernel for many calls that each ask for about {@code outputs} values. */
  public static Convolution of(double[] kernel, int outputs) {
    if (kernel.length == 0) {
      throw new IllegalArgumentException("The kernel is empty");
    }
    return new Convolution(kernel, outputs);
  }

  /** All {@code signal.length + kernel.length - 1} values. */
  public static double[] full(double[] signal, double[] kernel) {
    int count = signal.length + kernel.length - 1;
    return of(kernel, count).range(signal, 0, count);
  }

  /** As many values as the signal has, with tap {@code (kernel.length - 1) / 2} at lag zero. */
  public static double[] same(double[] signal, double[] kernel) {
    return of(kernel, signal.length).range(signal, (kernel.length - 1) / 2, signal.length);
  }

  /** Like {@link #same}, but the signal repeats beyond its ends. Any lengths will do. */
  public static double[] circular(double[] signal, double[] kernel) {
    int length = signal.length;
    double[] repeated = new double[length + kernel.length - 1];
    int source = Math.floorMod(-(kernel.length / 2), length);
    for (int filled = 0; filled < repeated.length; source = 0) {
      int run = Math.min(length - source, repeated.length - filled);
      System.arraycopy(signal, source, repeated, filled, run);
      filled += run;
    }
    return of(kernel, length).range(repeated, kernel.length - 1, length);
  }

  /**
   * Values {@code from} to {@code from + count - 1} of y[i] = Σ kernel[k] signal[i - k], where the
   * signal is zero beyond its ends.
   */
  public double[] range(double[] signal, int from, int count) {
    double[] result = new double[count];
    double[] buffer = filter.newBlock();
    Consumer<double[]> worker = filter.newWorker();
    int stride = filter.size() - taps + 1;
    for (int done = 0; done < count; done += stride) {
      int start = from + done - taps + 1;
      int first = Math.max(0, start);
      int end = Math.min(signal.length, start + filter.size());
      if (first < end) {
        Arrays.fill(buffer, 0);
        System.arraycopy(signal, first, buffer, first - start, end - first);
        worker.accept(buffer);
        System.arraycopy(buffer, taps - 1, result, done, Math.min(stride, count - done));
      }
    }
    return result;
  }
}
