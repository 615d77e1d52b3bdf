package org.winnow.core.particles;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.winnow.core.BadInputException;

/** A set of whole numbers as users type it: "14, 16-18, 28", "all" or "none". */
public final class WholeNumbers {
  private static final Pattern ITEM = Pattern.compile("(\\d{1,15})(?:-(\\d{1,15}))?");

  private record Interval(long first, long last) {}

  private final List<Interval> intervals;

  private WholeNumbers(List<Interval> intervals) {
    this.intervals = intervals;
  }

  /** Blank text is the empty set. */
  public static WholeNumbers parse(String text) {
    String list = text.strip().replaceAll("\\s*[-\u2013]\\s*", "-");
    if (list.equalsIgnoreCase("all")) {
      return new WholeNumbers(List.of(new Interval(Long.MIN_VALUE, Long.MAX_VALUE)));
    }
    List<Interval> intervals = new ArrayList<>();
    if (!list.isEmpty() && !list.equalsIgnoreCase("none")) {
      for (String item : list.split("[,;\\s]+", 0)) {
        intervals.add(interval(item));
      }
    }
    return new WholeNumbers(intervals);
  }

  /** Whether the nearest whole number is in the set. */
  public boolean contains(double value) {
    long whole = Math.round(value);
    for (Interval interval : intervals) {
      if (interval.first <= whole && whole <= interval.last) {
        return true;
      }
    }
    return false;
  }

  private static Interval interval(String item) {
    Matcher ends = ITEM.matcher(item);
    if (ends.matches()) {
      long first = Long.parseLong(ends.group(1));
      long last = ends.group(2) == null ? first : Long.parseLong(ends.group(2));
      if (first <= last) {
        return new Interval(first, last);
      }
    }
    throw new BadInputException(
        "Give whole numbers and rising ranges, such as 14, 16-18, 28; or 'all', or 'none'.");
  }
}
