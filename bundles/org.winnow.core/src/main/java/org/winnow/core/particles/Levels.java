package org.winnow.core.particles;

/**
 * How a signal crosses a level.
 *
 * @param pulses the number of rising crossings
 * @param first the position of the first crossing in either direction, between points; NaN if none
 * @param sum of the signal, from ten points before the first crossing to ten after the last
 */
public record Levels(double level, int pulses, double first, double last, double sum) {
  static final Levels UNKNOWN = new Levels(Double.NaN, 0, Double.NaN, Double.NaN, Double.NaN);

  private static final int MARGIN = 10;

  /** Of the wave from a place on, where every rise counts. */
  static Levels of(double[] wave, int from, double level) {
    return of(wave, from, from, wave.length, level, 0);
  }

  /**
   * @param begin with {@code end}, a range outside which nothing lies above the level
   * @param hysteresis how far below the level the signal must fall before a rise counts anew
   */
  static Levels of(double[] wave, int from, int begin, int end, double level, double hysteresis) {
    int pulses = 0;
    double first = Double.NaN;
    double last = Double.NaN;
    int fall = -1;
    for (int rise = Waves.nextAbove(wave, begin, end, level); rise < end; ) {
      double up = crossingBefore(wave, from, rise, level);
      boolean anew = fall < 0 || nextBelow(wave, fall, rise, level - hysteresis) < rise;
      pulses += anew && !Double.isNaN(up) ? 1 : 0;
      fall = nextBelow(wave, rise, wave.length, level);
      double down = fall < wave.length ? crossingBefore(wave, from, fall, level) : up;
      first = Double.isNaN(first) ? (Double.isNaN(up) ? down : up) : first;
      last = down;
      rise = Waves.nextAbove(wave, fall, end, level);
    }
    double sum = Double.isNaN(first) ? Double.NaN : Waves.sum(wave, first - MARGIN, last + MARGIN);
    return new Levels(level, pulses, first, last, sum);
  }

  public boolean isKnown() {
    return !Double.isNaN(level);
  }

  private static int nextBelow(double[] wave, int from, int to, double level) {
    for (int i = from; i < to; i++) {
      if (wave[i] <= level) {
        return i;
      }
    }
    return to;
  }

  /** Between a point and the last value before it; NaN if there is none. */
  private static double crossingBefore(double[] wave, int from, int point, double level) {
    int before = point - 1;
    while (before >= from && Double.isNaN(wave[before])) {
      before--;
    }
    return before < from ? Double.NaN : Waves.crossing(wave, before, point, level);
  }
}
