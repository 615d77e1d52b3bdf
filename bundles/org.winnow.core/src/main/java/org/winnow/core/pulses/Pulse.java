package org.winnow.core.pulses;

/**
 * The largest pulse of a trace. Places are fractional indices.
 *
 * @param amplitude from the baseline to the extreme; negative for a negative pulse
 * @param noise the standard deviation of the baseline
 * @param onset where the foot of the leading edge, extended, meets the baseline
 * @param trailing an edge's places are NaN where the trace ends first
 */
public record Pulse(
    double baseline,
    double noise,
    double amplitude,
    double onset,
    int extreme,
    Edge leading,
    Edge trailing) {

  /** Where an edge passes 10%, 50% and 90% of the amplitude. */
  public record Edge(double low, double half, double high) {}
}
