package org.winnow.benchmarks.comparisons;

import org.winnow.benchmarks.Card;

/** Against the method as the paper states it. */
public final class DenoiseDense extends PublishedDenoising {
  @Override
  public Card card() {
    return Card.of("Denoise, n = 4096, m = 1024", "dense SVD in NumPy", "NRMSD %", 1000);
  }

  @Override
  int points() {
    return 4096;
  }
}
