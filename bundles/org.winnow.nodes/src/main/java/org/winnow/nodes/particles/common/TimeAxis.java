package org.winnow.nodes.particles.common;

/** A plot's axis of real time: minutes, hours or days after a stated moment. */
public record TimeAxis(double start, double unit, String label) {
  private static final double MINUTE = 60;
  private static final double HOUR = 3600;
  private static final double DAY = 86_400;

  /** For a range in Unix seconds. It counts from a whole minute. */
  public static TimeAxis of(double from, double to) {
    double unit = to - from > 3 * DAY ? DAY : to - from > 3 * HOUR ? HOUR : MINUTE;
    double start = Math.floor(from / MINUTE) * MINUTE;
    String moment =
        String.valueOf(UnixTime.text(start)).replace('T', ' ').replace(":00.000Z", " UTC");
    return new TimeAxis(
        start,
        unit,
        (unit == DAY ? "days" : unit == HOUR ? "hours" : "minutes") + " after " + moment);
  }

  public double position(double seconds) {
    return (seconds - start) / unit;
  }
}
