package org.winnow.core.svd;

/**
 * One term of the SVD.
 *
 * @param nmtv the roughness of its left singular vector (equation 8), from 0 to 1
 */
public record Component(double singularValue, double nmtv) {}
