package org.winnow.core.spikes;

import java.util.Arrays;
import org.winnow.core.fft.RealFft;
import org.winnow.core.stats.Robust;

/** Tells a detector's time stream from a spectrum, by the form of its largest excursions. */
enum RecordKind {
  /** It has fringes or a burst. */
  OSCILLATING,
  /** Most of its peaks have a tail. */
  TAILED,
  BANDS;

  private static final int MAX_SAMPLES = 1 << 17;
  private static final int MAX_EXCURSIONS = 9;
  private static final int BASELINE = 256;
  private static final int MAX_BLOCKS = 32;
  private static final int NEAR = 48;

  /** The least height of an excursion, in typical distances from the baseline. */
  private static final double MIN_HEIGHT = 9;

  /** By how much the power of steady fringes exceeds that of the lowest frequencies. */
  private static final double FRINGE_POWER = 30;

  static RecordKind of(double[] record) {
    int start = 0;
    while (Double.isNaN(record[start])) {
      start++;
    }
    double[] y =
        Robust.withoutNaN(
            Arrays.copyOfRange(record, start, Math.min(record.length, start + MAX_SAMPLES)));
    double[] excess = lessBaseline(y);
    if (hasFringes(excess)) {
      return OSCILLATING;
    }
    double typical =
        Math.max(
            Resolution.floor(y), Robust.median(Arrays.stream(excess).map(Math::abs).toArray()));
    boolean[] seen = new boolean[y.length];
    int tailedLead = 0;
    for (int count = 0; count < MAX_EXCURSIONS; count++) {
      int peak = largestUnseen(excess, seen, MIN_HEIGHT * typical);
      if (peak < 0) {
        break;
      }
      double height = Math.abs(excess[peak]);
      if (rings(excess, peak, Math.max(0.7 * MIN_HEIGHT * typical, 0.05 * height))) {
        return OSCILLATING;
      }
      tailedLead += hasTail(y, excess, peak) ? 1 : -1;
      double foot = typical / height;
      Arrays.fill(
          seen,
          peak + 1 - reach(excess, peak, -1, foot),
          peak + reach(excess, peak, 1, foot),
          true);
    }
    return tailedLead > 0 ? TAILED : BANDS;
  }

  /** The index of the largest excursion above a level; -1 if there is none. */
  private static int largestUnseen(double[] excess, boolean[] seen, double level) {
    int peak = -1;
    double height = level;
    for (int i = 0; i < excess.length; i++) {
      if (Math.abs(excess[i]) > height && !seen[i]) {
        peak = i;
        height = Math.abs(excess[i]);
      }
    }
    return peak;
  }

  /** Whether most of the record oscillates. Bands have most of their power at low frequencies. */
  private static boolean hasFringes(double[] excess) {
    int blocks = Math.min(MAX_BLOCKS, excess.length / (BASELINE / 2) - 1);
    if (blocks < 3) {
      return false;
    }
    double[][] powers = new double[blocks][];
    for (int block = 0; block < blocks; block++) {
      int from = (excess.length - BASELINE) / (blocks - 1) * block;
      double[] tapered = new double[BASELINE];
      Arrays.setAll(tapered, i -> excess[from + i] * Math.pow(Math.sin(Math.PI * i / BASELINE), 2));
      powers[block] = RealFft.ofSize(BASELINE).power(tapered);
    }
    double[] typical = new double[BASELINE / 2];
    Arrays.setAll(
        typical,
        bin -> Robust.median(Arrays.stream(powers).mapToDouble(power -> power[bin]).toArray()));
    double low = Arrays.stream(typical, 0, 4).average().orElseThrow();
    // The last bins are left out: odd and even pixels of a CCD often differ.
    return Arrays.stream(typical, 4, typical.length - 4).max().orElseThrow() > FRINGE_POWER * low;
  }

  /** Whether the record swings both ways past a level, for more samples than spikes would. */
  private static boolean rings(double[] excess, int peak, double level) {
    int swings = 0;
    int above = 0;
    int below = 0;
    double side = 0;
    for (int i = Math.max(0, peak - NEAR); i < Math.min(excess.length, peak + NEAR); i++) {
      if (Math.abs(excess[i]) > level) {
        swings += excess[i] * side < 0 ? 1 : 0;
        side = Math.signum(excess[i]);
        above += side > 0 ? 1 : 0;
        below += side < 0 ? 1 : 0;
      }
    }
    return swings >= 2 && Math.min(above, below) >= 2 && Math.max(above, below) >= 4;
  }

  /** Whether a peak rises fast and falls slowly, and unlike a step comes back. */
  private static boolean hasTail(double[] y, double[] excess, int peak) {
    int rise = reach(excess, peak, -1, 0.25);
    int fall = reach(excess, peak, 1, 0.25);
    double lasting = y[Math.min(y.length - 1, peak + 2 * fall)] - y[Math.max(0, peak - 2 * rise)];
    return fall >= 2.5 * rise
        && reach(excess, peak, 1, 0.05) >= 6
        && Math.abs(lasting / excess[peak]) < 0.5;
  }

  /** The samples to one side until a peak has fallen to a share of its height. */
  private static int reach(double[] excess, int peak, int direction, double share) {
    int i = peak;
    while (i >= 0 && i < excess.length && excess[i] / excess[peak] > share) {
      i += direction;
    }
    return Math.abs(i - peak);
  }

  /** The baseline joins the medians of blocks with straight lines. */
  private static double[] lessBaseline(double[] y) {
    int blocks = Math.max(1, y.length / BASELINE);
    double width = (double) y.length / blocks;
    double[] medians = new double[blocks];
    Arrays.setAll(
        medians,
        b -> Robust.median(Arrays.copyOfRange(y, (int) (b * width), (int) ((b + 1) * width))));
    double[] excess = new double[y.length];
    int i = 0;
    for (int left = 0; i < y.length; left++) {
      // The first line and the last run on to the ends.
      double centre = (left + 0.5) * width;
      int end = left >= blocks - 2 ? y.length : (int) Math.ceil(centre + width);
      double slope = (medians[Math.min(blocks - 1, left + 1)] - medians[left]) / width;
      for (; i < end; i++) {
        excess[i] = y[i] - medians[left] - slope * (i - centre);
      }
    }
    return excess;
  }
}
