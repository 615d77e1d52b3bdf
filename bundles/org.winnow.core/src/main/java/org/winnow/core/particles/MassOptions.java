package org.winnow.core.particles;

import java.util.function.DoublePredicate;

/**
 * How a particle's sticks are analysed.
 *
 * @param binOffset the first bin that is looked at
 * @param profileMultiple the S/N that an m/z must exceed to join the summed profile
 * @param spectrumMultiple the level, in baseline deviations, that puts an m/z in the spectrum
 * @param leastDeviation a floor under each m/z's baseline deviation, in Hz
 */
public record MassOptions(
    double hertzPerUnit,
    boolean dutyCycle,
    int binOffset,
    int baselineBins,
    double profileMultiple,
    double spectrumMultiple,
    double leastDeviation,
    SpectrumRule spectrumRule,
    DoublePredicate aerosol,
    DoublePredicate background) {

  /** What an m/z must do within two bins of the summed profile's maximum to be in the spectrum. */
  public enum SpectrumRule {
    /** Lie above its level. */
    ABOVE,
    /** Cross its level, as published. A strong, broad pulse crosses further out, and is lost. */
    CROSSING
  }
}
