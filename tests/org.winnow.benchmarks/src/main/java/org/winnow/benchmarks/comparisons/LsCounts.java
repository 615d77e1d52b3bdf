package org.winnow.benchmarks.comparisons;

import io.jhdf.api.DatasetCreationOptions;
import java.util.Arrays;
import org.winnow.benchmarks.Card;

/** Uncompressed sticks in 16-bit integers: the same analysis, and half as much for the peer. */
public final class LsCounts extends LightScatteringAnalysis {
  @Override
  public Card card() {
    return card("10,000 particles, contiguous int16");
  }

  @Override
  int particles() {
    return 10_000;
  }

  @Override
  DatasetCreationOptions storage(int[] shape) {
    return DatasetCreationOptions.DEFAULT;
  }

  @Override
  Object stored(Object particle) {
    return particle instanceof float[][] sticks
        ? Arrays.stream(sticks).map(LsCounts::narrow).toArray(short[][]::new)
        : particle;
  }

  private static short[] narrow(float[] row) {
    short[] counts = new short[row.length];
    for (int i = 0; i < row.length; i++) {
      counts[i] = (short) row[i];
    }
    return counts;
  }
}
