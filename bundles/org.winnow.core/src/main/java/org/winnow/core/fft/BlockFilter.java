package org.winnow.core.fft;

import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Convolves blocks of one size with one kernel, in place. Whatever spills past a block's end comes
 * back at its start, with either sign, so only the outputs that nothing spills onto are of use.
 */
public final class BlockFilter {
  /** From this size on, the grid's rows are long enough to beat JTransforms. */
  private static final int SMALLEST_GRID = 2048;

  private final int size;
  private final Supplier<Consumer<double[]>> workers;

  /** Takes blocks of the first good size that holds {@code leastSize} values and the kernel. */
  public BlockFilter(double[] kernel, int leastSize) {
    size = RealFft.goodSize(Math.max(kernel.length, leastSize));
    workers = size >= SMALLEST_GRID ? GridFilter.workers(kernel, size) : plain(kernel, size);
  }

  public int size() {
    return size;
  }

  /** An array for a block; it is a little longer than the size. */
  public double[] newBlock() {
    return new double[size + 2];
  }

  /** A filter of blocks with its own scratch space, for one thread. */
  public Consumer<double[]> newWorker() {
    return workers.get();
  }

  private static Supplier<Consumer<double[]>> plain(double[] kernel, int size) {
    RealFft fft = RealFft.ofSize(size);
    double[] response = fft.forward(kernel);
    return () ->
        block -> {
          fft.forwardInPlace(block);
          RealFft.multiply(block, response);
          fft.inverseInPlace(block);
        };
  }
}
