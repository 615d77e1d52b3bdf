package org.winnow.core.events.model;

import org.winnow.core.BadInputException;
import org.winnow.core.events.model.Timeline.Period;

/** Equal periods that cover the data. A remainder of less than half a period joins the last. */
record Periods(double origin, double length, int count, double last) {
  static final int MAX_COUNT = 100_000;

  /**
   * @param length infinite for a single period
   * @param alignment the first period starts on a multiple of this, if it is finite
   */
  static Periods over(Housekeeping rates, double length, double alignment) {
    double first = rates.get(0).time();
    double last = rates.get(rates.size() - 1).time();
    double origin =
        Double.isFinite(alignment)
            ? Math.min(first, Math.floor(first / alignment) * alignment)
            : first;
    double count = Math.max(1, Math.rint((last - origin) / length));
    if (count > MAX_COUNT) {
      throw BadInputException.of(
          "A period of %s cuts the data into %.0f pieces, and the limit is %d. Give the periods in"
              + " the unit of the time column.",
          length, count, MAX_COUNT);
    }
    return new Periods(origin, length, (int) count, last);
  }

  int index(double time) {
    return (int) Math.min(count - 1, (time - origin) / length);
  }

  <T> Period<T> period(int index, T value) {
    double end = Double.isFinite(length) ? origin + (index + 1) * length : last;
    return new Period<>(
        index == 0 ? origin : origin + index * length,
        index == count - 1 ? Math.max(last, end) : end,
        value);
  }
}
