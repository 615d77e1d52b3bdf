package org.winnow.core.pulses;

/**
 * A local maximum. Places are fractional indices.
 *
 * @param place the summit, between samples
 * @param height the value of the highest sample
 * @param left where the curve has fallen by half the prominence, before the summit
 * @param right the same after it
 */
public record Peak(double place, double height, double prominence, double left, double right) {}
