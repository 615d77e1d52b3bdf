package org.winnow.core.events.model;

import java.util.Arrays;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.events.Grid;

/**
 * Where particles strike the detector at each E/q step, as in section IV A: f_inc from all events,
 * and f_inc,H+ from those in the proton peak.
 */
record Incidence(double[][] all, double[][] protons) {
  private static final int MAX_CELLS = 20_000_000;

  /** A step borrows this many events from the other steps, so that an empty one has a map too. */
  private static final double BORROWED = 20;

  static Incidence measure(
      Events events, Housekeeping rates, Geometry geometry, Grid pixels, Monitor monitor) {
    int steps = rates.steps().size();
    if ((double) steps * pixels.size() > MAX_CELLS) {
      throw BadInputException.of(
          "%d E/q steps of %d pixels exceed the limit of %d in all. Calibrate with larger pixels.",
          steps, pixels.size(), MAX_CELLS);
    }
    double[][] all = new double[steps][pixels.size()];
    double[][] protons = new double[steps][pixels.size()];
    double[] peaks = new double[steps];
    Arrays.setAll(peaks, step -> geometry.protonTime(rates.eq(step)));
    events.forEach(
        monitor,
        chunk -> {
          for (int event = 0; event < chunk.size(); event++) {
            int row = rates.rowOf(chunk, event);
            int pixel = pixels.index(chunk.x()[event], chunk.y()[event]);
            if (row >= 0 && pixel >= 0) {
              int step = rates.step(row);
              all[step][pixel]++;
              if (Math.abs(chunk.tof()[event] / peaks[step] - 1) <= geometry.protonWidth()) {
                protons[step][pixel]++;
              }
            }
          }
        });
    double[] even = new double[pixels.size()];
    Arrays.fill(even, 1.0 / even.length);
    normalise(protons, normalise(all, even));
    return new Incidence(all, protons);
  }

  /** Returns the map of all steps together, or the fallback if they are empty. */
  private static double[] normalise(double[][] maps, double[] fallback) {
    double[] sum = new double[fallback.length];
    for (double[] map : maps) {
      Arrays.setAll(sum, pixel -> sum[pixel] + map[pixel]);
    }
    double[] common = Arrays.stream(sum).sum() > 0 ? Calibration.normalised(sum) : fallback;
    for (double[] map : maps) {
      double total = Arrays.stream(map).sum() + BORROWED;
      Arrays.setAll(map, pixel -> (map[pixel] + BORROWED * common[pixel]) / total);
    }
    return common;
  }
}
