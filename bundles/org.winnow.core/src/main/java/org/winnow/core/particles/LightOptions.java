package org.winnow.core.particles;

import java.util.OptionalInt;

/**
 * How a light trace is analysed.
 *
 * @param chopperRise how far above the trace's minimum the chopper's edges lie, in volts
 * @param baselineGap the samples between chopper and baseline; if empty, the published 5, or more
 *     while the trace is still rising out of the dip
 * @param fractionOfMaximum the level of counting method A
 * @param multipleOfDeviation the level of counting method B
 * @param hysteresis how many baseline deviations the trace must fall below a level before a rise
 *     counts anew
 */
public record LightOptions(
    double voltsPerUnit,
    double chopperRise,
    OptionalInt baselineGap,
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
