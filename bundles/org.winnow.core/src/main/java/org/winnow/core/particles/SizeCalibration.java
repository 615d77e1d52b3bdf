package org.winnow.core.particles;

/**
 * The aerodynamic lens's law v = Vl + (Vg - Vl) / (1 + (Dva / Dx)^b), with speeds in m/s.
 *
 * @param lensSpeed Vl, which the largest particles approach
 * @param gasSpeed Vg, which the smallest particles approach
 */
public record SizeCalibration(double lensSpeed, double gasSpeed, double scaleNm, double exponent) {
  public double speed(double diameterNm) {
    return lensSpeed + (gasSpeed - lensSpeed) / (1 + Math.pow(diameterNm / scaleNm, exponent));
  }

  /** The vacuum aerodynamic diameter; NaN unless the speed lies between Vl and Vg. */
  public double diameterNm(double speed) {
    if (!(lensSpeed < speed && speed < gasSpeed)) {
      return Double.NaN;
    }
    double diameter = scaleNm * Math.pow((gasSpeed - speed) / (speed - lensSpeed), 1 / exponent);
    return Double.isFinite(diameter) ? diameter : Double.NaN;
  }
}
