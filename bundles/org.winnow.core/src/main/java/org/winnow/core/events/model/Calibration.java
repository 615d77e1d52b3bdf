package org.winnow.core.events.model;

import java.util.Arrays;
import java.util.List;
import org.winnow.core.events.Axis;
import org.winnow.core.events.Grid;

/**
 * All that the forward model knows of an instrument's noise, section III. A timeline of tails or of
 * desorption is empty if that source is not modelled.
 */
public record Calibration(
    Geometry geometry,
    Axis channels,
    Grid pixels,
    Timeline<Rates> rates,
    Timeline<Shapes> shapes,
    Timeline<List<Tail>> tails,
    Timeline<Desorption> desorption) {

  /** The background rates VE, FSR, RSR and PE; NaN for one that the instrument does not report. */
  public record Rates(double valid, double start, double stop, double proton) {}

  /** A source's distributions over the channels and the pixels. Each sums to 1, or is all 0. */
  public record Shape(double[] tof, double[] position) {}

  /**
   * The background's two parts.
   *
   * @param hotspotFraction g_fe of equation 11
   * @param events how many events the shapes were made from
   */
  public record Shapes(double hotspotFraction, Shape hotspot, Shape harp, double events) {}

  /** TOF_o of equation 14 and c of equation 17. */
  public record Desorption(double shift, double constant) {}

  /**
   * The proton tail at one E/q, in events per proton event and unit of TOF. It is 0 before the
   * first knot, straight on log axes between knots, and falls as TOF^-exponent after the last.
   */
  public record Tail(double eq, double[] tof, double[] density, double exponent) {
    public double at(double time) {
      int found = Arrays.binarySearch(tof, time);
      int knot = found >= 0 ? found : -found - 2;
      if (knot < 0) {
        return 0;
      }
      if (knot == tof.length - 1) {
        return density[knot] * Math.pow(time / tof[knot], -exponent);
      }
      double part = Math.log(time / tof[knot]) / Math.log(tof[knot + 1] / tof[knot]);
      return Math.pow(density[knot], 1 - part) * Math.pow(density[knot + 1], part);
    }
  }

  Calibration with(Timeline<List<Tail>> otherTails, Timeline<Desorption> otherDesorption) {
    return new Calibration(geometry, channels, pixels, rates, shapes, otherTails, otherDesorption);
  }

  /** The values scaled to a sum of 1, unless they are all 0. */
  public static double[] normalised(double[] values) {
    double sum = Arrays.stream(values).sum();
    return Arrays.stream(values).map(value -> sum > 0 ? value / sum : 0).toArray();
  }
}
