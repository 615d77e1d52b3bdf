package org.winnow.core.particles;

/**
 * How a light trace is analysed.
 *
 * @param chopperRise how far above the trace's minimum the chopper's edges lie, in volts
 * @param fractionOfMaximum the level of counting method A
 * @param multipleOfDeviation the level of counting method B
 * @param hysteresis in baseline deviations; see {@link Levels#of}
 */
public record LightOptions(
    double voltsPerUnit,
    double chopperRise,
    int baselineSamples,
    double fractionOfMaximum,
    double multipleOfDeviation,
    double hysteresis,
    PulseTime pulseTime) {

  /** What is taken as the moment at which the particle crossed the laser. */
  public enum PulseTime {
    /** The centre of the pulse's upper half, between samples. */
    CENTROID,
    /** The highest sample, as published. */
    MAXIMUM
  }
}
