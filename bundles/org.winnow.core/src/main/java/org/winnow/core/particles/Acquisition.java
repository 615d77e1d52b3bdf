package org.winnow.core.particles;

/**
 * The instrument's settings for one particle, in seconds and metres. What is not known is NaN, and
 * so is whatever follows from it.
 *
 * @param sampleTime the step of the light trace
 * @param firstBinTime the flight time that the first bin of the sticks stands for
 * @param laserDistance from the chopper to the laser
 * @param vaporizerDistance from the chopper to the vaporizer
 */
public record Acquisition(
    double sampleTime,
    double firstBinTime,
    double binWidth,
    double laserDistance,
    double vaporizerDistance,
    SizeCalibration size) {

  public double timeOfBin(double bin) {
    return firstBinTime + binWidth * bin;
  }

  public double binAt(double time) {
    return (time - firstBinTime) / binWidth;
  }
}
