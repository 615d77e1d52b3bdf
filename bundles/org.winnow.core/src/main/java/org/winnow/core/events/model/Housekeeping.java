package org.winnow.core.events.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.events.Axis;

/** The instrument's rates for each time and E/q step, in order of time, and their scans. */
public final class Housekeeping {
  public static final int MAX_STEPS = 1024;

  /** A rate that the instrument does not report is NaN in every reading. */
  public record Reading(
      double time,
      double eq,
      double duration,
      double start,
      double stop,
      double proton,
      double valid) {}

  private final List<Reading> readings;
  private final Axis steps;
  private final double[] eqOfStep;
  private final int[] stepOfRow;
  private final int[] scanOfRow;
  private final int[][] rowsOfStep;
  private final Axis[] timesOfStep;
  private final int[][] rowAtTime;

  /** There must be a reading. */
  public Housekeeping(List<Reading> unsorted) {
    readings = unsorted.stream().sorted(Comparator.comparingDouble(Reading::time)).toList();
    steps = Axis.through(readings.stream().mapToDouble(Reading::eq).toArray());
    if (steps.size() > MAX_STEPS) {
      throw BadInputException.of(
          "The rates have %d E/q steps, and the limit is %d. Give each step's nominal value.",
          steps.size(), MAX_STEPS);
    }
    stepOfRow = readings.stream().mapToInt(reading -> steps.index(reading.eq)).toArray();
    eqOfStep = steps.centres();
    IntStream.Builder[] members = new IntStream.Builder[steps.size()];
    Arrays.setAll(members, step -> IntStream.builder());
    for (int row = 0; row < size(); row++) {
      members[stepOfRow[row]].add(row);
      eqOfStep[stepOfRow[row]] = get(row).eq;
    }
    rowsOfStep = Arrays.stream(members).map(rows -> rows.build().toArray()).toArray(int[][]::new);
    timesOfStep = Arrays.stream(rowsOfStep).map(this::times).toArray(Axis[]::new);
    rowAtTime = IntStream.range(0, steps.size()).mapToObj(this::slots).toArray(int[][]::new);
    scanOfRow = numberScans();
  }

  public int size() {
    return readings.size();
  }

  public Reading get(int row) {
    return readings.get(row);
  }

  public Axis steps() {
    return steps;
  }

  public double eq(int step) {
    return eqOfStep[step];
  }

  int step(int row) {
    return stepOfRow[row];
  }

  int[] rowsOf(int step) {
    return rowsOfStep[step];
  }

  int scan(int row) {
    return scanOfRow[row];
  }

  int scans() {
    return scanOfRow[size() - 1] + 1;
  }

  /**
   * The row of the event's step that is nearest in time; negative if the event is incomplete or in
   * a gap.
   */
  int rowOf(Events.Chunk events, int event) {
    int step = events.isComplete(event) ? steps.index(events.eq()[event]) : Axis.OUTSIDE;
    int slot = step < 0 ? Axis.OUTSIDE : timesOfStep[step].index(events.time()[event]);
    return slot < 0 ? Axis.OUTSIDE : rowAtTime[step][slot];
  }

  private Axis times(int[] rows) {
    double[] times = Arrays.stream(rows).mapToDouble(row -> get(row).time).toArray();
    return rows.length == 0 ? Axis.POINT : Axis.through(times);
  }

  private int[] slots(int step) {
    int[] rows = new int[timesOfStep[step].size()];
    Arrays.fill(rows, Axis.OUTSIDE);
    for (int row : rowsOfStep[step]) {
      int slot = timesOfStep[step].index(get(row).time);
      if (rows[slot] >= 0) {
        throw BadInputException.of(
            "The rates have two rows for time %s and E/q %s. Keep one row for each time and step,"
                + " and check that the E/q column is chosen.",
            get(row).time, get(row).eq);
      }
      rows[slot] = row;
    }
    return rows;
  }

  /** A new scan begins when a step comes round again. */
  private int[] numberScans() {
    int[] scans = new int[size()];
    int[] lastSeen = new int[steps.size()];
    Arrays.fill(lastSeen, -1);
    int scan = 0;
    for (int first = 0, end = 0; first < scans.length; first = end) {
      boolean repeats = false;
      for (; end < scans.length && get(end).time == get(first).time; end++) {
        repeats |= lastSeen[stepOfRow[end]] == scan;
      }
      scan += repeats ? 1 : 0;
      for (int row = first; row < end; row++) {
        lastSeen[stepOfRow[row]] = scan;
        scans[row] = scan;
      }
    }
    return scans;
  }
}
