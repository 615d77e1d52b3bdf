package org.winnow.core.svd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.winnow.core.fft.RealFft;

/** Step 3: the rank is the first index at which smooth singular vectors give way to a rough one. */
final class NmtvRank {
  private static final double THRESHOLD = 0.1;

  /** A vector that is still this far off is rough for sure only if it is clear of the threshold. */
  private static final double DOUBTFUL_MARGIN = 0.002;

  private static final int USUAL_STEPS = 48;

  private record Measured(double value, double nmtv) {}

  private final Decomposition decomposition;
  private final List<Measured> measured = new ArrayList<>();

  private NmtvRank(Decomposition decomposition) {
    this.decomposition = decomposition;
  }

  static int of(Decomposition decomposition) {
    NmtvRank search = new NmtvRank(decomposition);
    int rank = search.rankSoFar();
    boolean surveyed = false;
    while (rank < 0) {
      if (!surveyed && decomposition.steps() >= USUAL_STEPS) {
        surveyed = true;
        refuseIfHopeless(decomposition);
      }
      decomposition.refine();
      rank = search.rankSoFar();
    }
    return rank;
  }

  /** Refuses early where the periodogram shows far more slow components than the steps can find. */
  private static void refuseIfHopeless(Decomposition decomposition) {
    int rows = decomposition.rows();
    int reach = 2 * Decomposition.mostSteps(rows);
    if (rows * THRESHOLD <= reach) {
      return;
    }
    double[] tapered = decomposition.autocorrelation().centred().clone();
    Arrays.setAll(tapered, i -> tapered[i] * Math.pow(Math.sin(Math.PI * i / tapered.length), 4));
    double[] power = RealFft.atLeast(tapered.length).power(tapered);
    double[] bands = new double[rows / 2];
    for (int bin = 0; bin < power.length; bin++) {
      bands[(int) ((long) bin * bands.length / power.length)] += power[bin];
    }
    // A sinusoid's NMTV is 2/period, which is its frequency as a share of the highest.
    int firstRough = (int) (THRESHOLD * bands.length);
    double rough = Arrays.stream(bands, firstRough, bands.length).max().orElseThrow();
    double bar = Math.max(rough, 1e-12 * Arrays.stream(bands).max().orElseThrow());
    if (2 * Arrays.stream(bands, 0, firstRough).filter(band -> band > bar).count() > reach) {
      throw Decomposition.tooManyComponents(rows);
    }
  }

  /** The rank, or -1 if the vectors are not yet good enough to tell. */
  private int rankSoFar() {
    boolean afterSmooth = false;
    for (int index = 0; index < decomposition.rows(); index++) {
      if (!decomposition.known(index, Decomposition.CLOSE)) {
        return -1;
      }
      if (decomposition.negligible(index)) {
        return index;
      }
      double nmtv = nmtv(index);
      boolean exact = decomposition.error(index) <= Decomposition.EXACT;
      if (!exact && Math.abs(nmtv - THRESHOLD) < DOUBTFUL_MARGIN) {
        measured.subList(index, measured.size()).clear();
        return -1;
      }
      if (nmtv < THRESHOLD) {
        afterSmooth = true;
      } else if (afterSmooth || !standsClear(index)) {
        return index;
      }
    }
    return decomposition.rows();
  }

  /** Rough vectors before the first smooth one are kept by the paper's rule, unless mere noise. */
  private boolean standsClear(int index) {
    Autocorrelation sequence = decomposition.autocorrelation();
    int rows = decomposition.rows();
    double rest = rows * (sequence.at(0) + sequence.length() * sequence.mean() * sequence.mean());
    for (int earlier = 0; earlier <= index; earlier++) {
      rest -= decomposition.value(earlier);
    }
    double typical = rest / (rows - index - 1);
    return index < rows - 1
        && decomposition.value(index) > typical * Noise.edge(sequence.length(), rows, rows);
  }

  /**
   * Building a vector costs as much as a step, so each is measured once while it holds its place.
   */
  private double nmtv(int index) {
    double value = decomposition.value(index);
    if (index < measured.size() && Math.abs(measured.get(index).value() - value) > 1e-6 * value) {
      measured.subList(index, measured.size()).clear();
    }
    if (index == measured.size()) {
      measured.add(new Measured(value, Vectors.nmtv(decomposition.vector(index))));
    }
    return measured.get(index).nmtv();
  }
}
