package org.winnow.benchmarks.comparisons;

import org.winnow.benchmarks.Card;

/** Against the same FFT method with a library's eigensolver. */
public final class DenoiseArpack extends PublishedDenoising {
  @Override
  public Card card() {
    return Card.of("Denoise, n = 2^20, m = n/4", "FFT and SciPy's ARPACK", "NRMSD %", 5);
  }

  @Override
  int points() {
    return 1 << 20;
  }
}
