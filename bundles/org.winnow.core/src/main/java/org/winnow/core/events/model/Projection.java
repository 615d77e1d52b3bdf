package org.winnow.core.events.model;

import java.util.Set;

/**
 * What the forward model sums onto.
 *
 * @param species the index of the ion to whose track the sum is restricted, or {@link #EVERYWHERE}
 * @param timeWidth of a time bin; 0 for one bin per scan
 */
public record Projection(int species, Set<Dimension> kept, double timeWidth) {
  public static final int EVERYWHERE = -2;

  /** The five properties of an event. */
  public enum Dimension {
    TIME,
    EQ,
    TOF,
    X,
    Y
  }

  public static Projection onto(int species, Dimension... kept) {
    return new Projection(species, Set.of(kept), 0);
  }

  public boolean keeps(Dimension dimension) {
    return kept.contains(dimension);
  }
}
