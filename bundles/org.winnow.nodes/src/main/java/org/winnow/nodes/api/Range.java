package org.winnow.nodes.api;

import java.util.ArrayList;
import java.util.List;

/** The values that a numeric setting allows. An open range excludes its ends. */
public record Range(double low, double high, boolean open) {
  public static final Range ANY = atLeast(Double.NEGATIVE_INFINITY);
  public static final Range POSITIVE = between(0, Double.POSITIVE_INFINITY);

  public static Range closed(double low, double high) {
    return new Range(low, high, false);
  }

  public static Range between(double low, double high) {
    return new Range(low, high, true);
  }

  public static Range atLeast(double low) {
    return closed(low, Double.POSITIVE_INFINITY);
  }

  public boolean contains(double value) {
    return open ? low < value && value < high : low <= value && value <= high;
  }

  /** Such as "at least 2 and at most 10"; empty if any value will do. */
  public String describe() {
    List<String> ends = new ArrayList<>();
    if (Double.isFinite(low)) {
      ends.add((open ? "above " : "at least ") + Texts.of(low));
    }
    if (Double.isFinite(high)) {
      ends.add((open ? "below " : "at most ") + Texts.of(high));
    }
    return String.join(" and ", ends);
  }
}
