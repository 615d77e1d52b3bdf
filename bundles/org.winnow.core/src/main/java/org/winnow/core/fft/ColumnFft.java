package org.winnow.core.fft;

import java.util.Arrays;

/**
 * Complex transforms down all columns of a grid at once. A butterfly then joins whole rows under
 * one twiddle factor, in loops that HotSpot vectorises. It gives up on a longer loop body, which is
 * why a butterfly is three loops.
 */
final class ColumnFft {
  private final int rows;
  private final double[] cosines;
  private final double[] sines;
  private final double[] rootAngles;

  /**
   * Splits polynomials modulo z^rows - exp(i·angle) by halves. Row r ends as the value at {@link
   * #rootAngle}(r), so the outputs are never put in order.
   */
  ColumnFft(int rows, double angle) {
    this.rows = rows;
    double[] angles = new double[2 * rows];
    angles[1] = angle;
    cosines = new double[rows];
    sines = new double[rows];
    for (int node = 1; node < rows; node++) {
      angles[2 * node] = angles[node] / 2;
      angles[2 * node + 1] = angles[node] / 2 + Math.PI;
      cosines[node] = Math.cos(angles[node] / 2);
      sines[node] = Math.sin(angles[node] / 2);
    }
    rootAngles = Arrays.copyOfRange(angles, rows, 2 * rows);
  }

  double rootAngle(int row) {
    return rootAngles[row];
  }

  void forward(double[][] re, double[][] im) {
    forward(re, im, 1, 0, rows / 2);
  }

  /** Undoes {@link #forward}, but for a factor of the number of rows. */
  void backward(double[][] re, double[][] im) {
    backward(re, im, 1, 0, rows / 2);
  }

  // Depth first, so that the later stages find their rows in the cache.
  private void forward(double[][] re, double[][] im, int node, int first, int half) {
    if (half > 0) {
      for (int row = first; row < first + half; row++) {
        rotate(re[row + half], im[row + half], cosines[node], sines[node]);
        sumAndDifference(re[row], re[row + half]);
        sumAndDifference(im[row], im[row + half]);
      }
      forward(re, im, 2 * node, first, half / 2);
      forward(re, im, 2 * node + 1, first + half, half / 2);
    }
  }

  private void backward(double[][] re, double[][] im, int node, int first, int half) {
    if (half > 0) {
      backward(re, im, 2 * node, first, half / 2);
      backward(re, im, 2 * node + 1, first + half, half / 2);
      for (int row = first; row < first + half; row++) {
        sumAndDifference(re[row], re[row + half]);
        sumAndDifference(im[row], im[row + half]);
        rotate(re[row + half], im[row + half], cosines[node], -sines[node]);
      }
    }
  }

  private static void rotate(double[] re, double[] im, double cosine, double sine) {
    for (int i = 0; i < re.length; i++) {
      double x = re[i];
      double y = im[i];
      re[i] = x * cosine - y * sine;
      im[i] = x * sine + y * cosine;
    }
  }

  private static void sumAndDifference(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      a[i] = x + y;
      b[i] = x - y;
    }
  }
}
