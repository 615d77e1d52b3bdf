package org.winnow.core.svd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.random.Draws;
import org.winnow.core.svd.Lanczos.Ritz;

/**
 * The leading eigenpairs of X·Xᵀ, found as far as they are asked for. The eigenvalues are the
 * squared singular values of X, and the eigenvectors its left singular vectors (equation 4).
 */
final class Decomposition {
  /** The angle within which a vector that enters the result is known. */
  static final double EXACT = 1e-8;

  /** The angle within which a vector that is only reported is known. */
  static final double CLOSE = 1e-3;

  private static final int FIRST_STEPS = 8;

  private final Autocorrelation autocorrelation;
  private final int rows;
  private final int mostSteps;
  private final Monitor monitor;
  private final Toeplitz matrix;
  private final double roundOff;
  private final Lanczos even;
  private final Lanczos odd;
  private List<Ritz> pairs = List.of();

  Decomposition(Autocorrelation autocorrelation, int rows, Monitor monitor) {
    this.autocorrelation = autocorrelation;
    this.rows = rows;
    this.monitor = monitor;
    mostSteps = mostSteps(rows);
    matrix = new Toeplitz(autocorrelation, rows);
    roundOff = 2 * Math.ulp(1.0) * matrix.norm();
    // The mean adds n·mean²·11ᵀ. Starting from the constant vector confines that to one element
    // of the tridiagonal matrix, so no product ever meets it.
    double[] constant = new double[(rows + 1) / 2];
    Arrays.fill(constant, 1);
    constant[constant.length - 1] = rows % 2 == 0 ? 1 : Math.sqrt(0.5);
    double mean = autocorrelation.mean();
    double shift = mean * mean * autocorrelation.length() * rows;
    even = new Lanczos(constant, shift, roundOff, mostSteps);
    Draws draws = new Draws(0);
    double[] scattered = new double[rows / 2];
    Arrays.setAll(scattered, i -> draws.uniform(-1, 1));
    odd = new Lanczos(scattered, 0, roundOff, mostSteps);
    refine();
  }

  /** The limit on Lanczos steps, each of which stores {@code rows} values. */
  static int mostSteps(int rows) {
    return Math.min(SvdDenoiser.MOST_STEPS, SvdDenoiser.MOST_STORED_VALUES / rows);
  }

  Autocorrelation autocorrelation() {
    return autocorrelation;
  }

  int rows() {
    return rows;
  }

  int steps() {
    return even.steps();
  }

  boolean exhausted() {
    return even.exhausted();
  }

  /** The number of approximate eigenpairs so far. */
  int size() {
    return pairs.size();
  }

  double value(int index) {
    return Math.max(0, pairs.get(index).value());
  }

  double error(int index) {
    return pairs.get(index).error();
  }

  /** Whether an eigenvalue is round-off, and its vector therefore arbitrary. */
  boolean negligible(int index) {
    return value(index) <= 16 * roundOff;
  }

  boolean isEven(int index) {
    return pairs.get(index).source() == even;
  }

  double[] vector(int index) {
    Ritz pair = pairs.get(index);
    double[] half = pair.source().half(pair.index());
    double[] full = new double[rows];
    if (isEven(index)) {
      Toeplitz.unfold(half, new double[odd.dimension()], full);
    } else {
      Toeplitz.unfold(new double[even.dimension()], half, full);
    }
    return full;
  }

  /** The share of a constant that the leading {@code rank} vectors fail to pass. */
  double constantLoss(int rank) {
    return even.startOutside(
        (int) pairs.stream().limit(rank).filter(p -> p.source() == even).count());
  }

  /** Whether a pair is known within an angle, and no unfinished one can overtake it. */
  boolean known(int index, double angle) {
    if (index >= pairs.size() || !even.explored() || !odd.explored()) {
      return false;
    }
    Ritz pair = pairs.get(index);
    for (Ritz rival : pairs.subList(index + 1, pairs.size())) {
      if (rival.source() != pair.source()) {
        return pair.error() <= angle && rival.ceiling() <= pair.value() + roundOff;
      }
    }
    return pair.error() <= angle && (pair.source() == even ? odd : even).exhausted();
  }

  /** Refines until the first {@code kept} pairs are exact and the first {@code listed} close. */
  void converge(int kept, int listed) {
    int index = 0;
    while (index < Math.min(rows, Math.max(kept, listed))) {
      if (known(index, index < kept ? EXACT : CLOSE)) {
        index++;
      } else {
        refine();
        index = 0;
      }
    }
  }

  /** Takes some more steps. */
  void refine() {
    if (steps() >= mostSteps) {
      throw tooManyComponents(rows);
    }
    int target = Math.min(mostSteps, Math.max(FIRST_STEPS, steps() + Math.max(4, steps() / 7)));
    while (steps() < target && !exhausted()) {
      monitor.progress(steps() / (steps() + 50.0));
      matrix.multiply(even.operand(), odd.operand());
      even.advance();
      odd.advance();
    }
    List<Ritz> merged = new ArrayList<>(List.of(even.ritzPairs()));
    merged.addAll(List.of(odd.ritzPairs()));
    merged.sort(Comparator.comparingDouble(pair -> -pair.value()));
    pairs = merged;
  }

  static BadInputException tooManyComponents(int rows) {
    return BadInputException.of(
        "With %d rows this spectrum needs more components than the limit of %d Lanczos steps can"
            + " find. Use fewer rows or a lower rank, or leave both automatic.",
        rows, mostSteps(rows));
  }
}
