package org.winnow.core.peaks;

import java.util.function.DoubleUnaryOperator;
import org.winnow.core.stats.Robust;

/** A posterior's median, and the ends of an interval with equal probability beyond each. */
public record Interval(double median, double low, double high) {
  public static final Interval MISSING = exactly(Double.NaN);

  public static Interval exactly(double value) {
    return new Interval(value, value, value);
  }

  /** The interval that holds a share {@code level} of the draws. */
  public static Interval of(double[] draws, double level) {
    double[] work = draws.clone();
    return new Interval(
        Robust.quantileInPlace(work, work.length, 0.5),
        Robust.quantileInPlace(work, work.length, (1 - level) / 2),
        Robust.quantileInPlace(work, work.length, (1 + level) / 2));
  }

  /** The interval of a rising function of the quantity. */
  public Interval map(DoubleUnaryOperator rising) {
    return new Interval(
        rising.applyAsDouble(median), rising.applyAsDouble(low), rising.applyAsDouble(high));
  }

  public boolean covers(double value) {
    return low <= value && value <= high;
  }
}
