package org.winnow.core.spikes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A record without its spikes.
 *
 * @param score for each sample, the significance of a spike that starts there
 * @param spikes in order of onset
 * @param model the transient that was used; unknown for narrow spikes
 * @param sigma the typical standard deviation of the noise
 * @param clipped the number of saturated samples that are left as they were
 */
public record Despiked(
    double[] values,
    double[] score,
    List<Spike> spikes,
    SpikeShape shape,
    TransientModel model,
    Source source,
    double sigma,
    int clipped) {
  /** Where the transient came from. */
  public enum Source {
    GIVEN,
    LEARNED,
    /** No spike was strong enough to learn from. */
    ASSUMED,
    /** Narrow spikes need no transient. */
    NONE
  }

  /** Puts narrow spikes in order, and gives all the samples of each its significance. */
  static Despiked narrow(
      double[] values, double[] score, List<Spike> spikes, double sigma, Clipping clipping) {
    spikes.sort(Comparator.comparingDouble(Spike::onset));
    spikes.forEach(
        spike -> Arrays.fill(score, spike.first(), spike.last() + 1, spike.significance()));
    return new Despiked(
        values,
        score,
        spikes,
        SpikeShape.NARROW,
        TransientModel.UNKNOWN,
        Source.NONE,
        sigma,
        clipping.countLeftBy(spikes));
  }
}
