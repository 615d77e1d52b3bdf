package org.winnow.benchmarks.comparisons;

import io.jhdf.api.DatasetCreationOptions;
import java.util.Arrays;
import org.winnow.benchmarks.Card;
import org.winnow.core.random.Draws;

/** Sticks with noise in every cell, so that the analysis cannot skip the empty ones. */
public final class LsNoisy extends LightScatteringAnalysis {
  private static final double NOISE_IN_IONS = 0.1;

  @Override
  public Card card() {
    return card("10,000 particles, contiguous float32 with no empty cell");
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
    if (particle instanceof float[][] sticks) {
      Draws draws = new Draws(Arrays.deepHashCode(sticks));
      for (float[] row : sticks) {
        for (int i = 0; i < row.length; i++) {
          row[i] += (float) (NOISE_IN_IONS * draws.normal());
        }
      }
    }
    return particle;
  }
}
