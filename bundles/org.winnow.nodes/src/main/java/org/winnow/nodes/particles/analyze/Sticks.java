package org.winnow.nodes.particles.analyze;

import java.util.Arrays;
import org.winnow.core.particles.StickMatrix;

/** One particle's stick values by bin and column, and each column's m/z. */
@SuppressWarnings("ArrayRecordComponent")
record Sticks(StickMatrix values, double[] mz) {
  /** The m/z of columns that rise in steps of 1. */
  static double[] wholeSteps(double firstMz, int columns) {
    double[] mz = new double[columns];
    Arrays.setAll(mz, column -> firstMz + column);
    return mz;
  }
}
