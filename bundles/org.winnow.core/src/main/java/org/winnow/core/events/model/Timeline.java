package org.winnow.core.events.model;

import java.util.Comparator;
import java.util.List;

/** Values that each hold for a period. A time outside them all takes the nearest. */
public record Timeline<T>(List<Period<T>> periods) {
  /** From the start up to, but not including, the end. */
  public record Period<T>(double start, double end, T value) {}

  public Timeline {
    periods = periods.stream().sorted(Comparator.comparingDouble(Period::start)).toList();
  }

  public static <T> Timeline<T> empty() {
    return new Timeline<T>(List.of());
  }

  public boolean isEmpty() {
    return periods.isEmpty();
  }

  /** The value at a time. There must be a period. */
  public T at(double time) {
    return periods.get(nearest(time)).value;
  }

  boolean covers(double time) {
    Period<T> period = periods.get(nearest(time));
    return period.start <= time && time <= period.end;
  }

  private int nearest(double time) {
    int low = 0;
    int high = periods.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (periods.get(middle).start <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    boolean next =
        low + 1 < periods.size() && periods.get(low + 1).start - time < time - periods.get(low).end;
    return next ? low + 1 : low;
  }
}
