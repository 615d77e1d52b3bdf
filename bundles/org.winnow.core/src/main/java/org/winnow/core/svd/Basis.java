package org.winnow.core.svd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.winnow.core.stats.Sums;

/**
 * A growing set of orthonormal vectors. They are stored in slices, so that the slice in work stays
 * in the cache and the collector never rounds a long vector up to whole regions.
 */
final class Basis {
  private static final int SLICE = 2048;

  /** An overlap this small harms nothing, and skipping it saves reading a vector again. */
  private static final double HARMLESS_OVERLAP = 1e-12;

  private final int dimension;
  private final List<double[][]> vectors = new ArrayList<>();

  Basis(int dimension) {
    this.dimension = dimension;
  }

  void add(double[] vector) {
    double[][] slices = new double[(dimension + SLICE - 1) / SLICE][];
    Arrays.setAll(slices, s -> slice(vector, s));
    vectors.add(slices);
  }

  /** Removes from a vector its part within this basis, and returns the norm that is left. */
  double orthogonalise(double[] vector) {
    double norm = Math.sqrt(Sums.dot(vector, vector));
    for (int pass = 0; pass < 3; pass++) {
      double[] overlaps = overlaps(vector);
      double removed = 0;
      for (int k = 0; k < overlaps.length; k++) {
        boolean harmless = Math.abs(overlaps[k]) < HARMLESS_OVERLAP * norm;
        overlaps[k] = harmless ? 0 : -overlaps[k];
        removed += overlaps[k] * overlaps[k];
      }
      addCombination(vector, overlaps);
      if (removed <= 0.5 * norm * norm) {
        return Math.sqrt(norm * norm - removed);
      }
      norm = Math.sqrt(Sums.dot(vector, vector));
    }
    return 0;
  }

  /** Adds to {@code target} the leading vectors, each times its weight. */
  void addCombination(double[] target, double[] weights) {
    for (int s = 0; s * SLICE < dimension; s++) {
      double[] part = slice(target, s);
      for (int k = 0; k < weights.length; k++) {
        if (weights[k] != 0) {
          Vectors.addScaled(part, weights[k], vectors.get(k)[s]);
        }
      }
      System.arraycopy(part, 0, target, s * SLICE, part.length);
    }
  }

  private double[] overlaps(double[] vector) {
    double[] overlaps = new double[vectors.size()];
    for (int s = 0; s * SLICE < dimension; s++) {
      double[] part = slice(vector, s);
      int k = 0;
      for (; k + 8 <= overlaps.length; k += 8) {
        addEightOverlaps(part, s, k, overlaps);
      }
      for (; k < overlaps.length; k++) {
        overlaps[k] += Sums.dot(part, vectors.get(k)[s]);
      }
    }
    return overlaps;
  }

  /** HotSpot does not vectorise a sum, but eight of them side by side share loads and overlap. */
  private void addEightOverlaps(double[] part, int slice, int first, double[] overlaps) {
    double[] a = vectors.get(first)[slice];
    double[] b = vectors.get(first + 1)[slice];
    double[] c = vectors.get(first + 2)[slice];
    double[] d = vectors.get(first + 3)[slice];
    double[] e = vectors.get(first + 4)[slice];
    double[] f = vectors.get(first + 5)[slice];
    double[] g = vectors.get(first + 6)[slice];
    double[] h = vectors.get(first + 7)[slice];
    double withA = 0;
    double withB = 0;
    double withC = 0;
    double withD = 0;
    double withE = 0;
    double withF = 0;
    double withG = 0;
    double withH = 0;
    for (int i = 0; i < part.length; i++) {
      withA += part[i] * a[i];
      withB += part[i] * b[i];
      withC += part[i] * c[i];
      withD += part[i] * d[i];
      withE += part[i] * e[i];
      withF += part[i] * f[i];
      withG += part[i] * g[i];
      withH += part[i] * h[i];
    }
    overlaps[first] += withA;
    overlaps[first + 1] += withB;
    overlaps[first + 2] += withC;
    overlaps[first + 3] += withD;
    overlaps[first + 4] += withE;
    overlaps[first + 5] += withF;
    overlaps[first + 6] += withG;
    overlaps[first + 7] += withH;
  }

  private double[] slice(double[] vector, int index) {
    return Arrays.copyOfRange(vector, index * SLICE, Math.min(dimension, (index + 1) * SLICE));
  }
}
