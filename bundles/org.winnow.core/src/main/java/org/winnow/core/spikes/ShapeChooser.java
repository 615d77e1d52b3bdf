package org.winnow.core.spikes;

import java.util.Arrays;
import org.winnow.core.stats.Robust;

/** Tells a detector's time stream from a spectrum, by the form of its largest excursions. */
final class ShapeChooser {
  private static final int MOST_SAMPLES = 1 << 18;
  private static final int MOST_EXCURSIONS = 9;
  private static final int BASELINE = 256;
  private static final int NEAR = 48;
  private static final double LEAST_HEIGHT = 6;

  private ShapeChooser() {}

  /** Bolometer if the record rings about its baseline, or if most of its peaks have a tail. */
  static SpikeShape choose(double[] record) {
    double[] y = Background.known(Arrays.copyOf(record, Math.min(record.length, MOST_SAMPLES)));
    if (y.length < Despiker.LEAST_POINTS) {
      y = Background.known(record);
    }
    double[] excess = lessBaseline(y);
    double sigma = Math.max(Resolution.floor(y), ShotNoise.roughness(y, ShotNoise.stride(y)));
    boolean[] seen = new boolean[y.length];
    int tailedLead = 0;
    for (int count = 0; count < MOST_EXCURSIONS; count++) {
      int peak = -1;
      for (int i = 0; i < y.length; i++) {
        peak =
            !seen[i]
                    && Math.abs(excess[i])
                        > (peak < 0 ? LEAST_HEIGHT * sigma : Math.abs(excess[peak]))
                ? i
                : peak;
      }
      if (peak < 0) {
        break;
      }
      if (rings(excess, peak, sigma)) {
        return SpikeShape.BOLOMETER;
      }
      int rise = reach(excess, peak, -1);
      int fall = reach(excess, peak, 1);
      tailedLead += fall >= 4 && fall >= 2 * rise ? 1 : -1;
      Arrays.fill(
          seen, Math.max(0, peak - 2 * rise - 4), Math.min(y.length, peak + 3 * fall + 4), true);
    }
    return tailedLead > 0 ? SpikeShape.BOLOMETER : SpikeShape.NARROW;
  }

  /** Whether the record swings both ways around a peak, for more samples than spikes would. */
  private static boolean rings(double[] excess, int peak, double sigma) {
    double level = Math.max(3 * sigma, 0.1 * Math.abs(excess[peak]));
    double sum = 0;
    double size = 0;
    int swings = 0;
    int samples = 0;
    double side = 0;
    for (int i = Math.max(0, peak - NEAR); i < Math.min(excess.length, peak + NEAR); i++) {
      sum += excess[i];
      size += Math.abs(excess[i]);
      if (Math.abs(excess[i]) > level) {
        swings += excess[i] * side < 0 ? 1 : 0;
        side = Math.signum(excess[i]);
        samples++;
      }
    }
    return swings >= 2 && samples >= 6 && Math.abs(sum) < 0.25 * size;
  }

  /** The samples to one side until a peak has fallen to a quarter. */
  private static int reach(double[] excess, int peak, int direction) {
    int i = peak;
    while (i >= 0 && i < excess.length && excess[i] / excess[peak] > 0.25) {
      i += direction;
    }
    return Math.abs(i - peak);
  }

  private static double[] lessBaseline(double[] y) {
    int blocks = Math.max(1, y.length / BASELINE);
    double width = (double) y.length / blocks;
    double[] medians = new double[blocks];
    Arrays.setAll(
        medians,
        b -> Robust.median(Arrays.copyOfRange(y, (int) (b * width), (int) ((b + 1) * width))));
    double[] excess = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      double place = i / width - 0.5;
      int left = (int) Math.max(0, Math.min(blocks - 2, place));
      double slope = medians[Math.min(blocks - 1, left + 1)] - medians[left];
      excess[i] = y[i] - medians[left] - slope * (place - left);
    }
    return excess;
  }
}
