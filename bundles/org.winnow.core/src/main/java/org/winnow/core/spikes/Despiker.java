package org.winnow.core.spikes;

import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;

/** Removes cosmic-ray spikes from an evenly sampled record. */
public final class Despiker {
  public static final int LEAST_POINTS = 16;

  private Despiker() {}

  /** Samples that are NaN are unknown, and stay so. The record is not changed. */
  public static Despiked despike(double[] record, DespikeOptions options, Monitor monitor) {
    int known = 0;
    for (int i = 0; i < record.length && known < LEAST_POINTS; i++) {
      known += Double.isNaN(record[i]) ? 0 : 1;
    }
    if (known < LEAST_POINTS) {
      throw BadInputException.of(
          "Spikes cannot be told from noise in %d points. Give at least %d that are neither missing nor protected.",
          known, LEAST_POINTS);
    }
    Clipping clipping = Clipping.of(record, options.saturation());
    return shapeOf(record, options) == SpikeShape.NARROW
        ? new NarrowSearch(record, clipping, options).run(monitor)
        : new TransientRemoval(record, clipping, options).run(monitor);
  }

  private static SpikeShape shapeOf(double[] record, DespikeOptions options) {
    if (options.shape() != SpikeShape.AUTO) {
      return options.shape();
    }
    boolean described =
        !options.model().equals(TransientModel.UNKNOWN)
            || options.method() == DespikeOptions.Method.PUBLISHED;
    return described ? SpikeShape.BOLOMETER : ShapeChooser.choose(record);
  }
}
