package org.winnow.benchmarks.comparisons;

import io.jhdf.api.DatasetCreationOptions;
import org.winnow.benchmarks.Card;

/** Files deflated at h5py's default level, ten particles to a chunk. */
public final class LsCompressed extends LightScatteringAnalysis {
  @Override
  public Card card() {
    return Card.of(
            "Light scattering, 10,000 particles, deflated",
            "h5py, only reading",
            "largest error of a diameter, %",
            1)
        .withHeap(512);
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
