package org.winnow.core.events;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Ascending bins, known by their centres. A bin reaches halfway to its neighbours, except across a
 * hole. A value on an edge belongs to the upper bin.
 */
public final class Axis {
  /** The index of a value that is in no bin. */
  public static final int OUTSIDE = -1;

  /** The single bin, at 0, of a dimension that the data lack. */
  public static final Axis POINT = regular(0, 1, 1);

  /** In bin widths. It keeps a value on an edge in the same bin whatever its unit. */
  private static final double NUDGE = 1e-6;

  private static final double LATTICE_TOLERANCE = 1e-4;
  private static final int MAX_SLOTS_PER_BIN = 4;
  private static final double HOLE_RATIO = 1.75;

  private final int size;
  private final double first;
  private final double width;
  private final double perWidth;
  private final @Nullable Uneven uneven;

  private record Uneven(double[] centres, double[] lower, double[] upper) {
    int index(double value) {
      int found = Arrays.binarySearch(lower, value);
      int bin = found >= 0 ? found : -found - 2;
      return bin >= 0 && value <= upper[bin] ? bin : OUTSIDE;
    }
  }

  private Axis(int size, double first, double width, @Nullable Uneven uneven) {
    this.size = size;
    this.first = first;
    this.width = width;
    this.perWidth = 1 / width;
    this.uneven = uneven;
  }

  public static Axis regular(double firstCentre, double width, int size) {
    return new Axis(size, firstCentre, width, null);
  }

  /** The bins centred on multiples of the width that hold the values from low to high. */
  public static Axis covering(double low, double high, double width) {
    double start = Math.floor(low / width + 0.5 + NUDGE);
    double end = Math.floor(high / width + 0.5 + NUDGE);
    return regular(start * width, width, (int) (end - start + 1));
  }

  /**
   * The bins centred on one or more finite values, in any order and with repeats. If they lie on a
   * lattice, its vacant places become bins too. A lone bin has no width.
   */
  public static Axis through(double[] values) {
    double[] centres = distinct(values);
    int last = centres.length - 1;
    if (last == 0) {
      return regular(centres[0], centres[0] == 0 ? 1e-300 : 1e-12 * Math.abs(centres[0]), 1);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < last; i++) {
      double gap = centres[i + 1] - centres[i];
      least = gap < least ? gap : least;
    }
    double span = centres[last] - centres[0];
    double steps = Math.rint(span / least);
    return steps < (double) MAX_SLOTS_PER_BIN * centres.length && isLattice(centres, span / steps)
        ? regular(centres[0], span / steps, (int) steps + 1)
        : new Axis(centres.length, centres[0], span / last, uneven(centres));
  }

  /** The values in ascending order, without repeats. It may return its argument. */
  public static double[] distinct(double[] values) {
    int rising = 1;
    while (rising < values.length && values[rising - 1] < values[rising]) {
      rising++;
    }
    if (rising >= values.length) {
      return values;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int kept = 1;
    for (double value : sorted) {
      if (value != sorted[kept - 1]) {
        sorted[kept++] = value;
      }
    }
    return Arrays.copyOf(sorted, kept);
  }

  public int size() {
    return size;
  }

  /** The mean distance between centres. */
  public double width() {
    return width;
  }

  public double centre(int bin) {
    return uneven == null ? first + bin * width : uneven.centres[bin];
  }

  public double[] centres() {
    double[] centres = new double[size];
    Arrays.setAll(centres, this::centre);
    return centres;
  }

  /** The value's bin, or {@link #OUTSIDE}, as for NaN. */
  public int index(double value) {
    if (uneven != null) {
      return uneven.index(value);
    }
    int bin = regularIndex(value);
    if (bin >= 0 && bin < size) {
      return bin;
    }
    boolean onLastEdge = bin == size && (value - first) * perWidth + 0.5 <= size + NUDGE;
    return onLastEdge ? size - 1 : OUTSIDE;
  }

  /**
   * Puts the {@link #index} of {@code count} values, from {@code start} on, at the front of the
   * bins.
   *
   * @return how many of them are outside
   */
  public int indices(double[] values, int start, int count, int[] bins) {
    int end = uneven == null ? size : 0;
    int outside = 0;
    for (int i = 0; i < count; i++) {
      int bin = regularIndex(values[start + i]);
      if (bin >= 0 && bin < end) {
        bins[i] = bin;
      } else {
        bins[i] = index(values[start + i]);
        outside += bins[i] == OUTSIDE ? 1 : 0;
      }
    }
    return outside;
  }

  /** Out of range for a value in no bin. The cast is of one bin more, so that NaN gives -1. */
  private int regularIndex(double value) {
    return (int) ((value - first) * perWidth + (1.5 + NUDGE)) - 1;
  }

  private static boolean isLattice(double[] centres, double width) {
    double perWidth = 1 / width;
    int adjacent = 0;
    for (int i = 1; i < centres.length; i++) {
      double place = (centres[i] - centres[0]) * perWidth;
      if (Math.abs(place - Math.rint(place)) > LATTICE_TOLERANCE) {
        return false;
      }
      adjacent += centres[i] - centres[i - 1] < 1.5 * width ? 1 : 0;
    }
    return 2 * adjacent >= centres.length;
  }

  private static Uneven uneven(double[] centres) {
    int last = centres.length - 1;
    double[] lower = new double[last + 1];
    double[] upper = new double[last + 1];
    lower[0] = centres[0] - (0.5 + NUDGE) * (centres[1] - centres[0]);
    upper[last] = centres[last] + (0.5 + NUDGE) * (centres[last] - centres[last - 1]);
    for (int i = 0; i < last; i++) {
      double gap = centres[i + 1] - centres[i];
      double before = i > 0 ? centres[i] - centres[i - 1] : gap;
      double after = i + 1 < last ? centres[i + 2] - centres[i + 1] : gap;
      boolean hole = gap > HOLE_RATIO * Math.max(before, after);
      upper[i] = centres[i] + (hole ? before : gap) / 2;
      lower[i + 1] = centres[i + 1] - (0.5 + NUDGE) * (hole ? after : gap);
    }
    return new Uneven(centres, lower, upper);
  }
}
