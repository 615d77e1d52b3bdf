package org.winnow.nodes.spectra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.winnow.core.random.Seeds;

/**
 * One spectrum as an analysis sees it: at least one point, all finite, in ascending order of x.
 * Arrays are shared; do not change them.
 */
public final class Spectrum {
  private final String name;
  private final String axisName;
  private final String valueName;
  private final double @Nullable [] x;
  private final double[] y;
  private final int @Nullable [] samples;

  Spectrum(
      String name,
      String axisName,
      String valueName,
      double @Nullable [] x,
      double[] y,
      int @Nullable [] samples) {
    this.name = name;
    this.axisName = axisName;
    this.valueName = valueName;
    this.x = x;
    this.y = y;
    this.samples = samples;
  }

  /** The group, column or row that it came from; empty if the table is one spectrum. */
  public String name() {
    return name;
  }

  /** The label of the x axis. */
  public String axisName() {
    return axisName;
  }

  /** The label of the y axis. */
  public String valueName() {
    return valueName;
  }

  public int size() {
    return y.length;
  }

  public double[] y() {
    return y;
  }

  /** Whether there is an x column. If not, x counts samples from 0. */
  public boolean hasAxis() {
    return x != null;
  }

  public double x(int index) {
    return x != null ? x[index] : sample(index);
  }

  /** Every x. Without an x column, each call makes a new array. */
  public double[] x() {
    if (x != null) {
      return x;
    }
    double[] counted = new double[y.length];
    Arrays.setAll(counted, this::sample);
    return counted;
  }

  /** The x at a fractional index, linear between points and beyond the ends. */
  public double xAt(double index) {
    if (size() == 1) {
      return x(0) + index;
    }
    int left = (int) Math.max(0, Math.min(size() - 2, Math.floor(index)));
    return x(left) + (index - left) * (x(left + 1) - x(left));
  }

  /** The inverse of {@link #xAt}. */
  public double indexAt(double position) {
    if (size() == 1) {
      return position - x(0);
    }
    int left = 0;
    int right = size() - 1;
    while (right - left > 1) {
      int middle = (left + right) >>> 1;
      if (x(middle) <= position) {
        left = middle;
      } else {
        right = middle;
      }
    }
    double step = x(right) - x(left);
    return step > 0 ? left + (position - x(left)) / step : left;
  }

  /** The point's place among all the samples, those left out included. It jumps at a gap. */
  public int sample(int index) {
    return samples == null ? index : samples[index];
  }

  /** The rise of x for each sample, from the point before to this one. */
  public double step(int index) {
    return (x(index) - x(index - 1)) / (sample(index) - sample(index - 1));
  }

  /** Whether neighbouring steps ever differ by more than a factor, as where rows were removed. */
  public boolean isUneven(double factor) {
    if (!hasAxis() || size() < 3) {
      return false;
    }
    double before = step(1);
    for (int index = 2; index < size(); index++) {
      double step = step(index);
      if (step > factor * before || factor * step < before) {
        return true;
      }
      before = step;
    }
    return false;
  }

  /** This spectrum's own random stream, the same whatever else is in the batch. */
  public long seed(long nodeSeed) {
    return Seeds.derive(nodeSeed, name);
  }
}
