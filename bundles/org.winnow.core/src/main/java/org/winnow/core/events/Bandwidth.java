package org.winnow.core.events;

/**
 * How wide the kernels are.
 *
 * @param first for {@link Rule#FIXED}, the w of equation 8 along the first axis, in bins
 * @param second the same along the second axis
 */
public record Bandwidth(Rule rule, double first, double second) {
  /** The ways to choose a width. */
  public enum Rule {
    /** Estimates only the real rate, over as many bins as agree, and adds the known noise. */
    ADAPTIVE,
    /** Equations 8 and 9 as the text reads them: each event is a normalised kernel. */
    PUBLISHED,
    /** Equations 8 and 9 to the letter: the width where the density is taken, one normalisation. */
    AS_PRINTED,
    SILVERMAN,
    FIXED
  }

  public static Bandwidth of(Rule rule) {
    return new Bandwidth(rule, 1, 1);
  }

  public static Bandwidth fixed(double first, double second) {
    return new Bandwidth(Rule.FIXED, first, second);
  }
}
