package org.winnow.core.events.model;

/**
 * What the calibrator needs to know of an instrument. Periods may be infinite.
 *
 * @param backgroundEq the highest E/q of the steps that hold only background
 * @param quietRatio a scan is background only if its start rate exceeds its valid rate this often
 * @param smoothing the TOF shapes' kernel width, in TOF units; NaN to cross-validate it
 * @param tailEnd the TOF up to which the proton tail is measured; 0 for no tail
 * @param desorptionTof the window of equation 15; empty for no desorption
 */
public record CalibrationOptions(
    Geometry geometry,
    double channelWidth,
    double pixelSize,
    double backgroundEq,
    double quietRatio,
    double hotspotFactor,
    double smoothing,
    double tailEnd,
    Window desorptionTof,
    Window desorptionEq,
    Lengths periods) {

  /** A range with both its ends. */
  public record Window(double low, double high) {
    public static final Window ALL = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Window EMPTY = new Window(1, 0);

    public boolean holds(double value) {
      return low <= value && value <= high;
    }
  }

  /** How long each part of the calibration holds, in the unit of the time column. */
  public record Lengths(double rates, double shapes, double tail, double desorption) {
    double shortest() {
      return Math.min(Math.min(rates, shapes), Math.min(tail, desorption));
    }
  }
}
