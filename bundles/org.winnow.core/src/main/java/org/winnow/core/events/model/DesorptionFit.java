package org.winnow.core.events.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.winnow.core.events.Axis;
import org.winnow.core.events.model.Calibration.Desorption;

/** The shift and constant of induced desorption in one period, equations 14 to 17. */
final class DesorptionFit {
  private static final double LEAST_SIGNIFICANCE = 4;
  private static final int SHIFT_ITERATIONS = 12;

  private final Axis channels;
  private final double[] harp;

  /** By channel, within the window of equation 15: the events beyond the other sources'. */
  private final double[] excess;

  /** By channel: equation 16 for c = 1, without its TOF shape. */
  private final double[] stimulus;

  private double variance;

  DesorptionFit(List<Accumulation> parts, NoiseSources sources, Calibrator.Context context) {
    CalibrationOptions options = context.options();
    channels = context.channels();
    harp = sources.spectrum(Source.HARP, parts.get(parts.size() / 2).rows()[0]);
    excess = new double[channels.size()];
    stimulus = new double[channels.size()];
    List<Accumulation> chosen =
        parts.stream()
            .filter(part -> options.desorptionEq().holds(context.rates().eq(part.step())))
            .toList();
    double[] amounts =
        chosen.stream()
            .mapToDouble(part -> Arrays.stream(part.rows()).mapToDouble(sources::stimulus).sum())
            .toArray();
    double[] weights =
        weights(
            amounts,
            chosen.stream().mapToDouble(part -> part.amount(sources, Source.HARP)).toArray());
    for (int i = 0; i < weights.length; i++) {
      Accumulation part = chosen.get(i);
      double[] others = part.allBut(Source.DESORPTION, sources);
      double weight = weights[i];
      for (int channel = 0; channel < excess.length; channel++) {
        if (options.desorptionTof().holds(channels.centre(channel)) && part.isOffTrack(channel)) {
          excess[channel] += weight * (part.measured()[channel] - others[channel]);
          stimulus[channel] += weight * amounts[i];
          variance += weight * weight * part.measured()[channel];
        }
      }
    }
  }

  /** Empty if the window holds no significant excess. */
  Optional<Desorption> fit() {
    double events = Arrays.stream(excess).sum();
    if (events <= LEAST_SIGNIFICANCE * Math.sqrt(variance)) {
      return Optional.empty();
    }
    // The first round is equation 14. Later ones make up for the part of the peak that the shift
    // moves out of the window.
    double furthest = Arrays.stream(stimulus).filter(amount -> amount > 0).count() / 4.0;
    double shift = 0;
    for (int round = 0; round < SHIFT_ITERATIONS; round++) {
      double step = centroid(excess) - centroid(modelled(shift));
      shift = Double.isFinite(step) ? Math.max(-furthest, Math.min(furthest, shift + step)) : shift;
    }
    double constant = events / Arrays.stream(modelled(shift)).sum();
    return Double.isFinite(constant)
        ? Optional.of(new Desorption(shift * channels.width(), constant))
        : Optional.empty();
  }

  /**
   * Steps that many particles reach count most. Where the steps differ enough, the others count
   * negatively, so that an error in the modelled background cancels.
   */
  private static double[] weights(double[] amounts, double[] background) {
    double usual = Arrays.stream(amounts).average().orElse(0);
    if (usual == 0) {
      return new double[0];
    }
    double[] weights = Arrays.stream(amounts).map(amount -> amount / (amount + usual)).toArray();
    double offset = mean(weights, background);
    boolean differ = offset < mean(weights, amounts) / 2;
    return Arrays.stream(weights).map(weight -> differ ? weight - offset : weight).toArray();
  }

  private static double mean(double[] values, double[] shares) {
    return MathArrays.linearCombination(values, shares) / Arrays.stream(shares).sum();
  }

  private double[] modelled(double shift) {
    double[] shape = NoiseSources.shift(harp, shift);
    Arrays.setAll(shape, channel -> shape[channel] * stimulus[channel]);
    return shape;
  }

  private static double centroid(double[] spectrum) {
    double moment = 0;
    for (int channel = 0; channel < spectrum.length; channel++) {
      moment += channel * spectrum[channel];
    }
    return moment / Arrays.stream(spectrum).sum();
  }
}
