package org.winnow.core.svd;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.winnow.core.random.Draws;
import org.winnow.core.stats.Sums;

/** The Lanczos recurrence for the even or the odd eigenvectors. The caller does the products. */
final class Lanczos {
  /**
   * An approximate eigenpair.
   *
   * @param residual the norm of T·u - value·u, or 0 once that is round-off
   * @param gap the distance to the nearest other value of the same symmetry
   */
  record Ritz(Lanczos source, int index, double value, double residual, double gap) {
    /** About the angle between this vector and the true one. */
    double error() {
      return residual == 0 ? 0 : residual / gap;
    }

    /** The most that the eigenvalue is likely to be. */
    double ceiling() {
      return value + residual * Math.min(1, 10 * error());
    }
  }

  private static final int STEPS_TO_EXPLORE = 4;

  private final int dimension;
  private final double roundOff;
  private final double firstShift;
  private final Basis basis;
  private final Draws draws = new Draws(1);
  private final double[] diagonal;
  private final double[] beside;
  private double[] previous;
  private double[] current;
  private double[] product;
  private int steps;
  private int restarts;
  private int stepsSinceRestart;
  private @Nullable Tridiagonal solved;

  /** Works on the matrix plus {@code firstShift} times the projector on {@code start}. */
  Lanczos(double[] start, double firstShift, double roundOff, int mostSteps) {
    this.dimension = start.length;
    this.firstShift = firstShift;
    this.roundOff = roundOff;
    basis = new Basis(dimension);
    diagonal = new double[Math.min(dimension, mostSteps)];
    beside = new double[diagonal.length];
    previous = new double[dimension];
    product = new double[dimension];
    current = start;
    Vectors.scale(current, 1 / Math.sqrt(Sums.dot(start, start)));
  }

  int steps() {
    return steps;
  }

  int dimension() {
    return dimension;
  }

  boolean exhausted() {
    return steps == dimension;
  }

  /** False just after a restart, when a large eigenvalue may not have shown itself yet. */
  boolean explored() {
    return exhausted() || stepsSinceRestart >= STEPS_TO_EXPLORE || restarts >= STEPS_TO_EXPLORE;
  }

  /** The vector that the caller must multiply in place before {@link #advance}. */
  double[] operand() {
    System.arraycopy(current, 0, product, 0, dimension);
    return product;
  }

  void advance() {
    if (exhausted()) {
      return;
    }
    basis.add(current);
    Vectors.addScaled(product, steps == 0 ? 0 : -beside[steps - 1], previous);
    double alpha = Sums.dot(product, current);
    Vectors.addScaled(product, -alpha, current);
    diagonal[steps] = steps == 0 ? alpha + firstShift : alpha;
    steps++;
    stepsSinceRestart++;
    solved = null;
    if (exhausted()) {
      return;
    }
    double norm = basis.orthogonalise(product);
    if (norm > roundOff) {
      beside[steps - 1] = norm;
    } else {
      // The basis spans an invariant subspace: go on in a new direction, uncoupled from it.
      Arrays.setAll(product, i -> draws.uniform(-1, 1));
      norm = basis.orthogonalise(product);
      restarts++;
      stepsSinceRestart = 0;
    }
    Vectors.scale(product, 1 / norm);
    double[] spare = previous;
    previous = current;
    current = product;
    product = spare;
  }

  /** The approximations so far, largest first. */
  Ritz[] ritzPairs() {
    Ritz[] pairs = new Ritz[steps];
    Tridiagonal last = Tridiagonal.solve(diagonal, beside, steps, steps - 1);
    double[] values = last.values();
    for (int i = 0; i < steps; i++) {
      double residual = Math.abs(beside[steps - 1] * last.vectors()[i][0]);
      double above = i > 0 ? values[i - 1] - values[i] : Double.POSITIVE_INFINITY;
      double below = i + 1 < steps ? values[i] - values[i + 1] : Math.abs(values[i]);
      double gap = Math.min(above, below);
      pairs[i] = new Ritz(this, i, values[i], residual > roundOff ? residual : 0, gap);
    }
    return pairs;
  }

  /** The first half of an approximate eigenvector. */
  double[] half(int index) {
    double[] half = new double[dimension];
    basis.addCombination(half, coordinates()[index]);
    return half;
  }

  /** The share of the start vector's energy that lies outside the leading {@code count} vectors. */
  double startOutside(int count) {
    double[][] coordinates = coordinates();
    double share = 0;
    for (int i = count; i < steps; i++) {
      share += coordinates[i][0] * coordinates[i][0];
    }
    return share;
  }

  private double[][] coordinates() {
    if (solved == null) {
      solved = Tridiagonal.solve(diagonal, beside, steps, 0);
    }
    return solved.vectors();
  }
}
