package org.winnow.core.pulses;

/** Where a curve first reaches a level, as a fractional index; NaN if it ends before that. */
final class Crossings {
  private Crossings() {}

  /** Walks from a point above the level, in steps of 1 or -1. */
  static double fall(double[] y, int from, int step, double level) {
    return cross(y, from, step, level, -1);
  }

  /** Walks from a point below the level. */
  static double rise(double[] y, int from, int step, double level) {
    return cross(y, from, step, level, 1);
  }

  private static double cross(double[] y, int from, int step, double level, int sign) {
    for (int next = from + step; next >= 0 && next < y.length; next += step) {
      if (sign * (y[next] - level) >= 0) {
        return next - step * (y[next] - level) / (y[next] - y[next - step]);
      }
    }
    return Double.NaN;
  }
}
