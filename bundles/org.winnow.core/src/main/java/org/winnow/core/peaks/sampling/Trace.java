package org.winnow.core.peaks.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The draws of several chains of equal length, and how well they have mixed. */
public final class Trace {
  /** By coordinate, chain and step. */
  private final double[][][] values;

  private final Mixing[] mixing;
  private int length;

  Trace(int dimension, int chains) {
    values = new double[dimension][chains][0];
    mixing = new Mixing[dimension];
  }

  /** The number of draws in all chains together. */
  public int size() {
    return length * values[0].length;
  }

  /** One coordinate's draws, chain after chain, in a new array. */
  public double[] pooled(int coordinate) {
    double[] pooled = new double[size()];
    for (int chain = 0; chain < values[coordinate].length; chain++) {
      System.arraycopy(values[coordinate][chain], 0, pooled, chain * length, length);
    }
    return pooled;
  }

  public Mixing mixing(int coordinate) {
    return mixing[coordinate];
  }

  /** The largest R-hat and the smallest effective size of any coordinate. */
  public Mixing worst() {
    return Arrays.stream(mixing).reduce(Mixing::worse).orElseThrow();
  }

  int length() {
    return length;
  }

  void lengthen(int steps) {
    length += steps;
    for (double[][] coordinate : values) {
      Arrays.setAll(coordinate, chain -> Arrays.copyOf(coordinate[chain], length));
    }
  }

  void set(int chain, int step, double[] point) {
    for (int i = 0; i < point.length; i++) {
      values[i][chain][step] = point[i];
    }
  }

  void diagnose() {
    Arrays.setAll(mixing, coordinate -> Mixing.of(values[coordinate]));
  }

  int slowest() {
    return IntStream.range(0, mixing.length)
        .reduce((a, b) -> mixing[b].effectiveSize() < mixing[a].effectiveSize() ? b : a)
        .orElseThrow();
  }

  /** At most so many draws, evenly spread. */
  List<double[]> points(int most) {
    int count = Math.min(most, size());
    List<double[]> points = new ArrayList<>();
    for (int p = 0; p < count; p++) {
      int draw = (int) ((long) p * size() / count);
      double[] point = new double[values.length];
      Arrays.setAll(point, i -> values[i][draw / length][draw % length]);
      points.add(point);
    }
    return points;
  }
}
