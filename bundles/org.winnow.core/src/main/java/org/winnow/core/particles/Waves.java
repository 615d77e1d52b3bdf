package org.winnow.core.particles;

/** Small operations on a sampled signal in which NaN marks a value that is left out. */
final class Waves {
  private Waves() {}

  /** Turns infinities into NaN, and counts all that are NaN afterwards. */
  static int markUnusable(double[] wave, int from) {
    int unusable = 0;
    for (int i = from; i < wave.length; i++) {
      if (!Double.isFinite(wave[i])) {
        wave[i] = Double.NaN;
        unusable++;
      }
    }
    return unusable;
  }

  /** The first place of the largest value from {@code from} on; -1 if there is no value. */
  static int highest(double[] wave, int from) {
    int place = -1;
    double best = Double.NEGATIVE_INFINITY;
    for (int i = from; i < wave.length; i++) {
      if (wave[i] > best) {
        best = wave[i];
        place = i;
      }
    }
    return place;
  }

  /**
   * What one pass over a wave finds.
   *
   * @param lowest the first place of the smallest value; -1 if there is no value
   * @param highest likewise, of the largest
   */
  record Survey(int unusable, int lowest, int highest) {}

  /** Also does what {@link #markUnusable} does. */
  static Survey survey(double[] wave) {
    int unusable = 0;
    int lowest = -1;
    int highest = -1;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < wave.length; i = nextOutside(wave, i + 1, low, high)) {
      double value = wave[i];
      if (!Double.isFinite(value)) {
        wave[i] = Double.NaN;
        unusable++;
        continue;
      }
      if (value < low) {
        low = value;
        lowest = i;
      }
      if (value > high) {
        high = value;
        highest = i;
      }
    }
    return new Survey(unusable, lowest, highest);
  }

  /** May stop early at a value just inside, because one comparison is faster than two. */
  private static int nextOutside(double[] wave, int from, double low, double high) {
    double middle = (low + high) / 2;
    double reach = Math.min(high - middle, middle - low);
    for (int i = from; i < wave.length; i++) {
      if (!(reach > Math.abs(wave[i] - middle))) {
        return i;
      }
    }
    return wave.length;
  }

  /** The first place in a range whose value is above the level; {@code to} if there is none. */
  static int nextAbove(double[] wave, int from, int to, double level) {
    for (int i = from; i < to; i++) {
      if (wave[i] > level) {
        return i;
      }
    }
    return to;
  }

  /** The last place whose value is above the level; -1 if there is none. */
  static int lastAbove(double[] wave, double level) {
    for (int i = wave.length - 1; i >= 0; i--) {
      if (wave[i] > level) {
        return i;
      }
    }
    return -1;
  }

  /** The sum between the points nearest to both ends, inclusive, as far as the wave reaches. */
  static double sum(double[] wave, double from, double to) {
    double sum = 0;
    long last = Math.min(wave.length - 1L, Math.round(to));
    for (int i = (int) Math.max(0, Math.round(from)); i <= last; i++) {
      sum += Double.isNaN(wave[i]) ? 0 : wave[i];
    }
    return sum;
  }

  /** Where the straight line through two points meets the level. */
  static double crossing(double[] wave, int one, int other, double level) {
    return one + (other - one) * (level - wave[one]) / (wave[other] - wave[one]);
  }
}
