package org.winnow.core.peaks;

/** A place that may hold a line, with a rough width, and its significance in sigmas. */
record Candidate(double position, double fwhm, double significance) {}
