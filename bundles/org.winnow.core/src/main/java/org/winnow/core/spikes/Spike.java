package org.winnow.core.spikes;

/**
 * One spike. Positions count samples from 0.
 *
 * @param amplitude the signed height
 * @param significance the amplitude in standard errors
 * @param fitQuality the RMS of what the fit leaves around the spike, over that expected of noise
 * @param first the first sample of its span
 * @param last the last sample of its span
 */
public record Spike(
    double onset,
    double amplitude,
    double significance,
    double fitQuality,
    int first,
    int last,
    State state) {
  /** Whether the recorder clipped the spike, and what came of that. */
  public enum State {
    WHOLE,
    /** The clipped samples were interpolated. */
    BRIDGED,
    /** Too many samples were clipped; they are left as they were. */
    UNREPAIRED
  }

  Spike withAmplitude(double height) {
    return new Spike(onset, height, significance, fitQuality, first, last, state);
  }
}
