package org.winnow.core.particles;

import java.util.Arrays;

/** How many particles of each category some selection holds. */
public final class CategoryCounts {
  private final long[] counts = new long[ParticleCategory.values().length];

  public void add(ParticleCategory category) {
    counts[category.ordinal()]++;
  }

  public long of(ParticleCategory category) {
    return counts[category.ordinal()];
  }

  public long total() {
    return Arrays.stream(counts).sum();
  }

  /** NaN without particles. */
  public double fraction(ParticleCategory category) {
    return (double) of(category) / total();
  }

  /** The particles that the light saw singly and clearly: all but rotten and coincident. */
  public long single() {
    return total() - of(ParticleCategory.ROTTEN) - of(ParticleCategory.COINCIDENT);
  }

  /** The share of the single particles that gave ions; NaN without any. */
  public double collectionEfficiency() {
    return (double) (single() - of(ParticleCategory.NULL)) / single();
  }

  /** The share of the single particles that gave their ions on time. */
  public double promptEfficiency() {
    return (double) of(ParticleCategory.PROMPT) / single();
  }

  /** Wilson's score bound of the collection efficiency, at {@code z} standard deviations. */
  public double efficiencyBound(double z) {
    double n = (double) single();
    double p = collectionEfficiency();
    double bound =
        (p + z * z / (2 * n) + z * Math.sqrt(p * (1 - p) / n + z * z / (4 * n * n)))
            / (1 + z * z / n);
    return Math.max(0, Math.min(1, bound));
  }
}
