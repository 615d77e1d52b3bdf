package org.winnow.core.fft;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Complex transforms down all columns of a grid at once. A butterfly then joins whole rows under
 * one twiddle factor, in a loop that HotSpot vectorises. It does not vectorise a higher radix or
 * the transposed butterfly, which is why both directions use the same one.
 */
final class ColumnFft {
  /** Points on the unit circle. */
  private record Turns(double[] cosines, double[] sines) {
    static Turns of(int count, IntToDoubleFunction angle) {
      Turns turns = new Turns(new double[count], new double[count]);
      Arrays.setAll(turns.cosines, i -> Math.cos(angle.applyAsDouble(i)));
      Arrays.setAll(turns.sines, i -> Math.sin(angle.applyAsDouble(i)));
      return turns;
    }
  }

  private final int rows;
  private final double[] rootAngles;
  private final Turns splitting;
  private final Turns joining;
  private final Turns untwisting;

  /**
   * Splits polynomials modulo z^rows - exp(i·angle) by halves. Row r ends as the value at {@link
   * #rootAngle}(r), so the outputs are never put in order.
   */
  ColumnFft(int rows, double angle) {
    this.rows = rows;
    double[] angles = new double[2 * rows];
    angles[1] = angle;
    for (int node = 1; node < rows; node++) {
      angles[2 * node] = angles[node] / 2;
      angles[2 * node + 1] = angles[node] / 2 + Math.PI;
    }
    rootAngles = Arrays.copyOfRange(angles, rows, 2 * rows);
    splitting = Turns.of(rows, node -> angles[node] / 2);
    joining = Turns.of(rows / 2, k -> -2 * Math.PI * k / rows);
    untwisting = Turns.of(angle == 0 ? 0 : rows, row -> -angle * row / rows);
  }

  double rootAngle(int row) {
    return rootAngles[row];
  }

  void forward(double[][] re, double[][] im) {
    split(re, im, 1, 0, rows / 2);
  }

  /** Undoes {@link #forward}, but for a factor of the number of rows. */
  void backward(double[][] re, double[][] im) {
    join(re, im, 0, rows / 2, 1);
    for (int row = 1; row < untwisting.sines.length; row++) {
      rotate(re[row], im[row], untwisting.cosines[row], untwisting.sines[row]);
    }
  }

  // Depth first, so that the later stages find their rows in the cache.
  private void split(double[][] re, double[][] im, int node, int first, int half) {
    double cosine = splitting.cosines[node];
    double sine = splitting.sines[node];
    for (int row = first; row < first + half; row++) {
      butterfly(re[row], im[row], re[row + half], im[row + half], cosine, sine);
    }
    if (half > 1) {
      split(re, im, 2 * node, first, half / 2);
      split(re, im, 2 * node + 1, first + half, half / 2);
    }
  }

  /** Decimation in time, since the rows come in bit-reversed order. */
  private void join(double[][] re, double[][] im, int first, int half, int stride) {
    if (half > 1) {
      join(re, im, first, half / 2, 2 * stride);
      join(re, im, first + half, half / 2, 2 * stride);
    }
    for (int row = first; row < first + half; row++) {
      double cosine = joining.cosines[(row - first) * stride];
      double sine = joining.sines[(row - first) * stride];
      butterfly(re[row], im[row], re[row + half], im[row + half], cosine, sine);
    }
  }

  /** Replaces a and b by a + w·b and a - w·b. */
  private static void butterfly(
      double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cosine, double sine) {
    for (int i = 0; i < aRe.length; i++) {
      double x = bRe[i];
      double y = bIm[i];
      double turnedRe = x * cosine - y * sine;
      double turnedIm = x * sine + y * cosine;
      double re = aRe[i];
      double im = aIm[i];
      aRe[i] = re + turnedRe;
      bRe[i] = re - turnedRe;
      aIm[i] = im + turnedIm;
      bIm[i] = im - turnedIm;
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
}
