package org.winnow.nodes.particles;

import java.util.Arrays;
import org.winnow.core.particles.StickMatrix;

/** One particle's stick values by bin and column, and each column's m/z. */
@SuppressWarnings("ArrayRecordComponent")
record Sticks(StickMatrix values, double[] mz) {
  /** With one column for each whole step from the first m/z. */
  static Sticks from(double firstMz, int columns, StickMatrix values) {
    double[] mz = new double[columns];
    Arrays.setAll(mz, column -> firstMz + column);
    return new Sticks(values, mz);
  }
}
