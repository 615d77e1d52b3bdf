package org.winnow.nodes.despike;

import java.util.ArrayList;
import java.util.List;
import org.winnow.core.BadInputException;
import org.winnow.nodes.api.Range;

/** Ranges of x, written as "1580:1600, 2650:2720". */
record ProtectedRanges(List<Range> ranges) {
  static ProtectedRanges parse(String text) {
    List<Range> ranges = new ArrayList<>();
    for (String part : text.split("[,;]")) {
      if (!part.isBlank()) {
        ranges.add(range(part));
      }
    }
    return new ProtectedRanges(ranges);
  }

  boolean contains(double x) {
    for (Range range : ranges) {
      if (range.contains(x)) {
        return true;
      }
    }
    return false;
  }

  private static Range range(String text) {
    String[] ends = text.split(":|\\.\\.", -1);
    String advice =
        "Write each range as from:to, with commas between ranges, as in 1580:1600,2650:2720.";
    if (ends.length != 2) {
      throw new BadInputException(advice);
    }
    try {
      double from = ends[0].isBlank() ? Double.NEGATIVE_INFINITY : Double.parseDouble(ends[0]);
      double to = ends[1].isBlank() ? Double.POSITIVE_INFINITY : Double.parseDouble(ends[1]);
      if (Double.isNaN(from) || Double.isNaN(to)) {
        throw new BadInputException(advice);
      }
      return Range.closed(Math.min(from, to), Math.max(from, to));
    } catch (NumberFormatException e) {
      throw new BadInputException(advice, e);
    }
  }
}
