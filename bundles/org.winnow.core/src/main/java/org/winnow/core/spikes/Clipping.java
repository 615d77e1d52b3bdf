package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.core.stats.Robust;

/** The samples at which the recorder saturated. */
final class Clipping {
  /** The longest run of clipped samples that is interpolated. */
  private static final int MAX_BRIDGE = 32;

  private static final int CONTEXT = 1024;

  /** A flat top is clipping only this many typical steps away from the median. */
  private static final double FAR = 8;

  private final BitSet clipped;

  private Clipping(BitSet clipped) {
    this.clipped = clipped;
  }

  /** Without a level, the record's extremes count if it stays at them for two samples. */
  static Clipping of(double[] record, double level) {
    return Double.isNaN(level) ? atFlatExtremes(record) : beyond(record, -level, level);
  }

  private static Clipping atFlatExtremes(double[] record) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double flatLow = Double.NaN;
    double flatHigh = Double.NaN;
    for (int i = 0; i < record.length; i++) {
      double value = record[i];
      if (value <= low) {
        low = value;
        flatLow = i > 0 && record[i - 1] == value ? value : flatLow;
      }
      if (value >= high) {
        high = value;
        flatHigh = i > 0 && record[i - 1] == value ? value : flatHigh;
      }
    }
    return beyond(
        record,
        flatLow == low && isFar(record, low) ? low : Double.NaN,
        flatHigh == high && isFar(record, high) ? high : Double.NaN);
  }

  /** A level that is NaN clips nothing. */
  private static Clipping beyond(double[] record, double low, double high) {
    BitSet clipped = new BitSet();
    boolean any = !Double.isNaN(low) || !Double.isNaN(high);
    for (int i = 0; any && i < record.length; i++) {
      if (record[i] <= low || record[i] >= high) {
        clipped.set(i);
      }
    }
    return new Clipping(clipped);
  }

  /** The first and the last sample of each run that reaches into a range. */
  List<int[]> runs(int from, int to) {
    List<int[]> runs = new ArrayList<>();
    BitSet part = clipped.get(from, to);
    for (int i = part.nextSetBit(0); i >= 0; i = part.nextSetBit(part.nextClearBit(i))) {
      runs.add(
          new int[] {clipped.previousClearBit(from + i) + 1, clipped.nextClearBit(from + i) - 1});
    }
    return runs;
  }

  /** The state of a narrow spike whose samples have all been replaced. */
  Spike.State stateAfterReplacing(int first, int last) {
    return clipped.get(first, last + 1).isEmpty() ? Spike.State.WHOLE : Spike.State.BRIDGED;
  }

  /** The number of clipped samples that none of these narrow spikes has replaced. */
  int countLeftBy(List<Spike> spikes) {
    BitSet left = (BitSet) clipped.clone();
    for (Spike spike : spikes) {
      if (spike.state() == Spike.State.BRIDGED) {
        left.clear(spike.first(), spike.last() + 1);
      }
    }
    return left.cardinality();
  }

  /** A copy of a range in which the clipped samples are unknown. */
  double[] hidden(double[] record, int from, int to) {
    double[] values = Arrays.copyOfRange(record, from, to);
    clipped.get(from, to).stream().forEach(i -> values[i] = Double.NaN);
    return values;
  }

  /** Gives the samples that are still hidden their values back, and counts them. */
  int restore(double[] record, double[] values) {
    int[] hidden = clipped.stream().filter(i -> Double.isNaN(values[i])).toArray();
    Arrays.stream(hidden).forEach(i -> values[i] = record[i]);
    return hidden.length;
  }

  /** Interpolates the hidden samples of a subtracted spike, and says how that went. */
  Spike bridge(double[] values, Spike spike) {
    Spike.State state = Spike.State.WHOLE;
    int first = spike.first();
    for (int[] run : runs(Math.max(0, first - 1), spike.last() + 1)) {
      first = Math.min(first, run[0]);
      if (run[1] - run[0] >= MAX_BRIDGE) {
        state = Spike.State.UNREPAIRED;
      } else {
        interpolate(values, run[0], run[1]);
        state = state == Spike.State.WHOLE ? Spike.State.BRIDGED : state;
      }
    }
    double onset = first < spike.first() ? first - 0.5 : spike.onset();
    return new Spike(
        onset,
        spike.amplitude(),
        spike.significance(),
        spike.fitQuality(),
        first,
        spike.last(),
        state);
  }

  private static void interpolate(double[] values, int first, int last) {
    Background background =
        Background.of(
            values, Math.max(0, first - CONTEXT), Math.min(values.length, last + CONTEXT));
    Arrays.fill(values, first, last + 1, background.mean());
    new Bridge(values, background, first, last + 1).repair(first, last).apply(values);
  }

  private static boolean isFar(double[] record, double level) {
    int stride = 1 + record.length / 4096;
    int[] places =
        IntStream.iterate(1, i -> i < record.length, i -> i + stride)
            .filter(i -> !Double.isNaN(record[i] + record[i - 1]))
            .toArray();
    double median = Robust.median(Arrays.stream(places).mapToDouble(i -> record[i]).toArray());
    double step =
        Robust.median(
            Arrays.stream(places)
                .mapToDouble(i -> Math.abs(record[i] - record[i - 1]))
                .filter(size -> size > 0)
                .toArray());
    return Math.abs(level - median) > FAR * step;
  }
}
