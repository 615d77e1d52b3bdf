package org.winnow.benchmarks.comparisons;

import io.jhdf.api.DatasetCreationOptions;
import org.winnow.benchmarks.Card;

/** Files deflated at h5py's default level, ten particles to a chunk. */
public final class LsCompressed extends LightScatteringAnalysis {
  @Override
  public Card card() {
    return card("10,000 particles, deflated float32");
  }

  @Override
  int particles() {
    return 10_000;
  }

  @Override
  DatasetCreationOptions storage(int[] shape) {
    int[] chunk = shape.clone();
    chunk[0] = 10;
    return DatasetCreationOptions.builder().chunkDimensions(chunk).deflate(4).build();
  }
}
