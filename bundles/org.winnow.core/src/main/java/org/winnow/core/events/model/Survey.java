package org.winnow.core.events.model;

import java.util.DoubleSummaryStatistics;
import java.util.concurrent.atomic.LongAdder;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.events.Axis;
import org.winnow.core.events.Grid;

/**
 * A first look at the events: their extent, and how many fall in each row of the rates.
 *
 * @param incomplete the events with a missing or infinite value
 * @param unmatched the others for which the rates have no row
 */
public record Survey(Axis channels, Grid pixels, double[] counts, long incomplete, long unmatched) {
  public static final int MAX_CHANNELS = 100_000;
  public static final int MAX_PIXELS_A_SIDE = 512;

  static Survey of(Events events, Housekeeping rates, CalibrationOptions options, Monitor monitor) {
    var tof = new DoubleSummaryStatistics();
    var x = new DoubleSummaryStatistics();
    var y = new DoubleSummaryStatistics();
    double[] counts = new double[rates.size()];
    LongAdder incomplete = new LongAdder();
    LongAdder unmatched = new LongAdder();
    events.forEach(
        monitor,
        chunk -> {
          for (int event = 0; event < chunk.size(); event++) {
            int row = rates.rowOf(chunk, event);
            if (row < 0) {
              (chunk.isComplete(event) ? unmatched : incomplete).increment();
            } else {
              counts[row]++;
              tof.accept(chunk.tof()[event]);
              x.accept(chunk.x()[event]);
              y.accept(chunk.y()[event]);
            }
          }
        });
    if (tof.getCount() == 0) {
      throw new BadInputException(
          "No event has a row in the rates. Check that both tables cover the same times and E/q"
              + " steps, in the same units.");
    }
    return new Survey(
        axis(tof, options.channelWidth(), MAX_CHANNELS, "TOF", "channel width"),
        new Grid(
            axis(x, options.pixelSize(), MAX_PIXELS_A_SIDE, "x", "pixel size"),
            axis(y, options.pixelSize(), MAX_PIXELS_A_SIDE, "y", "pixel size")),
        counts,
        incomplete.sum(),
        unmatched.sum());
  }

  private static Axis axis(
      DoubleSummaryStatistics values, double width, int limit, String name, String setting) {
    if ((values.getMax() - values.getMin()) / width >= limit) {
      throw BadInputException.of(
          "The events' %s runs from %s to %s, which is more than the limit of %d bins of %s. Raise"
              + " the %s, or filter out stray events.",
          name, values.getMin(), values.getMax(), limit, width, setting);
    }
    return Axis.covering(values.getMin(), values.getMax(), width);
  }
}
