package org.winnow.benchmarks.comparisons;

import io.jhdf.api.DatasetCreationOptions;
import org.winnow.benchmarks.Card;

/** Uncompressed files, where the peer does little more than copy memory. */
public final class LsContiguous extends LightScatteringAnalysis {
  @Override
  public Card card() {
    return card("100,000 particles, contiguous float32");
  }

  @Override
  int particles() {
    return 100_000;
  }

  @Override
  DatasetCreationOptions storage(int[] shape) {
    return DatasetCreationOptions.DEFAULT;
  }
}
