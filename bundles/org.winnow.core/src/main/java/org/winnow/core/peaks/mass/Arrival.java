package org.winnow.core.peaks.mass;

/**
 * A peak as the calibration sees it.
 *
 * @param error the standard error of the time, with what the scale cannot be expected to follow
 * @param strength any measure by which stronger peaks are larger
 */
public record Arrival(double time, double error, double strength) {}
