package org.winnow.benchmarks.comparisons;

import io.jhdf.api.DatasetCreationOptions;
import org.winnow.benchmarks.Card;

/** Uncompressed files, where the peer does little more than copy memory. */
public final class LsContiguous extends LightScatteringAnalysis {
  @Override
  public Card card() {
    return Card.of(
            "Light scattering, 100,000 particles, contiguous",
            "h5py, only reading",
            "largest error of a diameter, %",
            1)
        .withHeap(512);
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
