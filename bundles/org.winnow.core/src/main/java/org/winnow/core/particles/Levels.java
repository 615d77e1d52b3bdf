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

  /**
   * @param hysteresis how far below the level the signal must fall before a rise counts anew
   */
  static Levels of(double[] wave, int from, double level, double hysteresis) {
    int pulses = 0;
    double first = Double.NaN;
    double last = Double.NaN;
    double rearm = level - hysteresis;
    boolean armed = true;
    boolean above = false;
    int previous = -1;
    for (int i = from; i < wave.length; i++) {
      if (Double.isNaN(wave[i])) {
        continue;
      }
      if (wave[i] > level != above) {
        above = !above;
        if (previous >= 0) {
          last = Waves.crossing(wave, previous, i, level);
          first = Double.isNaN(first) ? last : first;
          pulses += above && armed ? 1 : 0;
        }
        armed = false;
      }
      if (!armed && wave[i] <= rearm) {
        armed = true;
      }
      previous = i;
    }
    double sum = Double.isNaN(first) ? Double.NaN : Waves.sum(wave, first - MARGIN, last + MARGIN);
    return new Levels(level, pulses, first, last, sum);
  }

  public boolean isKnown() {
    return !Double.isNaN(level);
  }
}
