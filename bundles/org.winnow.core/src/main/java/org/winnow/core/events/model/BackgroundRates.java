package org.winnow.core.events.model;

import java.util.ArrayList;
import java.util.List;
import org.winnow.core.events.model.Calibration.Rates;
import org.winnow.core.events.model.Housekeeping.Reading;
import org.winnow.core.events.model.Timeline.Period;

/** Finds the rows that hold only background, and averages their rates. Section III A. */
final class BackgroundRates {
  private BackgroundRates() {}

  /**
   * The low steps of the scans with far more starts than valid events. The ratio is taken over a
   * scan's low steps together: row by row, it would reject rows for holding a background event.
   */
  static boolean[] quietRows(Housekeeping rates, double[] counts, CalibrationOptions options) {
    double[] starts = new double[rates.scans()];
    double[] valid = new double[rates.scans()];
    for (int row = 0; row < counts.length; row++) {
      Reading reading = rates.get(row);
      if (reading.eq() <= options.backgroundEq()) {
        starts[rates.scan(row)] += reading.start() * reading.duration();
        valid[rates.scan(row)] +=
            Double.isNaN(reading.valid()) ? counts[row] : reading.valid() * reading.duration();
      }
    }
    boolean[] quiet = new boolean[counts.length];
    for (int row = 0; row < counts.length; row++) {
      int scan = rates.scan(row);
      boolean busy = options.quietRatio() > 0 && starts[scan] <= options.quietRatio() * valid[scan];
      quiet[row] =
          rates.get(row).eq() <= options.backgroundEq() && rates.get(row).duration() > 0 && !busy;
    }
    return quiet;
  }

  /** VE counts the listed events, since they are what the model must match. */
  static Timeline<Rates> average(
      Housekeeping rates, double[] counts, boolean[] quiet, Periods periods) {
    double[][] sums = new double[periods.count()][5];
    for (int row = 0; row < counts.length; row++) {
      if (quiet[row]) {
        Reading reading = rates.get(row);
        double[] sum = sums[periods.index(reading.time())];
        sum[0] += reading.duration();
        sum[1] += counts[row];
        sum[2] += reading.start() * reading.duration();
        sum[3] += reading.stop() * reading.duration();
        sum[4] += reading.proton() * reading.duration();
      }
    }
    List<Period<Rates>> found = new ArrayList<>();
    for (int period = 0; period < sums.length; period++) {
      double[] sum = sums[period];
      double live = sum[0];
      if (live > 0) {
        found.add(
            periods.period(
                period, new Rates(sum[1] / live, sum[2] / live, sum[3] / live, sum[4] / live)));
      }
    }
    return new Timeline<>(found);
  }
}
