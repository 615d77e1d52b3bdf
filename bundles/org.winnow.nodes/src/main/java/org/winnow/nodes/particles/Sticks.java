package org.winnow.nodes.particles;

import java.util.Arrays;

/** One particle's stick values by bin and column, and each column's m/z. */
@SuppressWarnings("ArrayRecordComponent")
record Sticks(double[][] values, double[] mz) {
  /** With one column for each whole step from the first m/z. */
  static Sticks from(double firstMz, double[][] values) {
    double[] mz = new double[values.length == 0 ? 0 : values[0].length];
    Arrays.setAll(mz, column -> firstMz + column);
    return new Sticks(values, mz);
  }
}
