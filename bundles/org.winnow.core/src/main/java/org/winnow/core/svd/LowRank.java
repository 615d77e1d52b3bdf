package org.winnow.core.svd;

import java.util.ArrayList;
import java.util.List;
import org.winnow.core.Monitor;
import org.winnow.core.fft.Convolution;
import org.winnow.core.fft.RealFft;
import org.winnow.core.stats.Sums;

/**
 * Steps 6 and 7. Truncating the SVD (equation 9) and averaging the anti-diagonals (equation 10) is
 * one circular filter, whose response is Σ|FFT(uᵢ)|²/m.
 */
final class LowRank {
  private final int rows;
  private final int rank;
  private final List<Component> components = new ArrayList<>();
  private final double[] kernel;
  private final double[] smooth;
  private final double sigma;
  private final double largestDropped;

  /** Keeps {@code rank} components and describes at least {@code listed}, and one dropped. */
  LowRank(Decomposition decomposition, int rank, int listed, Monitor monitor) {
    this.rows = decomposition.rows();
    this.rank = rank;
    int described = Math.min(rows, Math.max(listed, rank + 1));
    decomposition.converge(rank, described);
    kernel = kernel(decomposition, monitor);
    for (int index = rank; index < described; index++) {
      describe(decomposition, index);
    }
    largestDropped = rank == rows || decomposition.negligible(rank) ? 0 : decomposition.value(rank);

    double[] centred = decomposition.autocorrelation().centred();
    double mean = decomposition.autocorrelation().mean();
    double loss = decomposition.constantLoss(rank);
    double[] filtered = filter(centred);
    // Equation 12: the dropped squared singular values sum to m·xᵀ(x - filtered x).
    double dropped = Sums.dot(centred, Vectors.minus(centred, filtered)) / centred.length;
    sigma = Math.sqrt(Math.max(0, dropped + mean * mean * loss));
    smooth = Vectors.plus(filtered, mean * (1 - loss));
  }

  int rows() {
    return rows;
  }

  int rank() {
    return rank;
  }

  List<Component> components() {
    return components;
  }

  double[] smooth() {
    return smooth;
  }

  /** The noise estimate of equation 12. */
  double sigma() {
    return sigma;
  }

  /** The share of white noise's variance that ends in the residual. */
  double residualShare() {
    return 1 - 2.0 * rank / rows + Sums.dot(kernel, kernel);
  }

  /** Whether white noise alone could have given the largest dropped singular value. */
  boolean droppedOnlyNoise() {
    double variance = sigma * sigma * rows / Math.max(1, rows - rank);
    return largestDropped <= smooth.length * variance * Noise.edge(smooth.length, rows, rows);
  }

  double[] filter(double[] sequence) {
    return rank == 0 ? new double[sequence.length] : Convolution.circular(sequence, kernel);
  }

  private double[] describe(Decomposition decomposition, int index) {
    double[] vector = decomposition.vector(index);
    components.add(new Component(Math.sqrt(decomposition.value(index)), Vectors.nmtv(vector)));
    return vector;
  }

  private double[] kernel(Decomposition decomposition, Monitor monitor) {
    RealFft fft = RealFft.atLeast(2 * rows - 1);
    double[] response = new double[fft.size() + 2];
    // An even and an odd vector are in quadrature at every frequency, so they share a transform.
    double[] pending = new double[0];
    for (int index = 0; index < rank; index++) {
      monitor.checkCancelled();
      double[] vector = describe(decomposition, index);
      if (pending.length > 0 && decomposition.isEven(index) != decomposition.isEven(index - 1)) {
        Vectors.addScaled(pending, 1, vector);
        vector = new double[0];
      }
      addPower(response, fft, pending);
      pending = vector;
    }
    addPower(response, fft, pending);
    fft.inverseInPlace(response);
    double[] taps = new double[2 * rows - 1];
    for (int i = 0; i < taps.length; i++) {
      taps[i] = response[Math.abs(i - rows + 1)] / rows;
    }
    return taps;
  }

  private static void addPower(double[] response, RealFft fft, double[] vector) {
    if (vector.length > 0) {
      fft.addPower(vector, response);
    }
  }
}
