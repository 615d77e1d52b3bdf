package org.winnow.core.interferogram;

/**
 * How an interferogram is transformed.
 *
 * @param zeroFilling the least factor by which zeros lengthen the double-sided interferogram
 * @param phasePoints the samples on either side of the centre from which the phase is taken
 * @param centre the sample of zero path difference; -1 to find it
 */
public record TransformOptions(
    Apodisation apodisation,
    int zeroFilling,
    Phase phase,
    int phasePoints,
    Sides sides,
    int centre) {
  public static final TransformOptions DEFAULTS =
      new TransformOptions(Apodisation.HAPP_GENZEL, 2, Phase.MERTZ, 256, Sides.AUTO, -1);

  /** What makes the complex transform a real spectrum. */
  public enum Phase {
    MERTZ,
    MAGNITUDE,
    NONE
  }

  /** Whether both sides of the centre are used alike. */
  public enum Sides {
    AUTO,
    SINGLE,
    DOUBLE
  }
}
