package org.winnow.core.events;

import java.util.Arrays;

/** The split of a time series into quiet and active periods, section IV B. */
public final class QuietTimes {
  private QuietTimes() {}

  /**
   * Marks the runs of at least {@code shortest} steps in which the activity stays at or below the
   * limit. A series that never exceeds it is quiet however short. Steps of NaN are skipped.
   */
  public static boolean[] find(double[] activity, double limit, int shortest) {
    boolean[] quiet = new boolean[activity.length];
    int start = 0;
    int calm = 0;
    for (int step = 0; step <= activity.length; step++) {
      if (step == activity.length || activity[step] > limit) {
        Arrays.fill(quiet, start, step, calm >= shortest || step - start == activity.length);
        start = step + 1;
        calm = 0;
      } else if (!Double.isNaN(activity[step])) {
        calm++;
      }
    }
    return quiet;
  }
}
