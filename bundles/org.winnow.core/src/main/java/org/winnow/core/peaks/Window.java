package org.winnow.core.peaks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A stretch of a spectrum that is fitted as one model, or several that known lines tie together.
 * Under wide lines the bins are summed into cells, which loses under 1% of the information. A gap
 * is a cell without exposure.
 */
final class Window {
  private static final double CELLS_PER_FWHM = 8;

  /** Keeps the logarithm finite where a model expects nothing. */
  private static final double LEAST_INTENSITY = 1e-9;

  /** The bins from one up to another, under a background of their own. */
  record Stretch(int from, int to) {
    boolean holds(double position) {
      return position >= from - 0.5 && position < to - 0.5;
    }

    /** The position on a scale from -1 to 1. */
    double scaled(double position) {
      return (2 * position + 1 - from - to) / (to - from);
    }
  }

  final List<Stretch> stretches;
  final DeadTime deadTime;
  final int binsPerCell;
  final double[] edges;
  final double[] sizes;
  final double[] counts;

  /** The live share of each cell. */
  final double[] live;

  /** The ions that lines of other windows put into each cell. */
  final double[] spill;

  Window(Counts spectrum, List<Stretch> stretches, double narrowestFwhm) {
    this.stretches = stretches;
    deadTime = spectrum.deadTime();
    binsPerCell = (int) Math.max(1, narrowestFwhm / CELLS_PER_FWHM);
    int[] starts = cellStarts(spectrum);
    int cells = starts.length - 1;
    edges = Arrays.stream(starts).mapToDouble(start -> start - 0.5).toArray();
    sizes = new double[cells];
    counts = new double[cells];
    live = new double[cells];
    for (int cell = 0; cell < cells; cell++) {
      sizes[cell] = starts[cell + 1] - starts[cell];
      if (holds(starts[cell])) {
        counts[cell] = spectrum.sum(starts[cell], starts[cell + 1]);
        live[cell] = spectrum.exposure(starts[cell], starts[cell + 1]) / sizes[cell];
      }
    }
    spill = new double[cells];
    Arrays.fill(spill, LEAST_INTENSITY);
  }

  private Window(Window other, List<Stretch> stretches, double[] spill) {
    this.stretches = stretches;
    deadTime = other.deadTime;
    binsPerCell = other.binsPerCell;
    edges = other.edges;
    sizes = other.sizes;
    counts = other.counts;
    live = other.live;
    this.spill = spill;
  }

  /** This window under the tails of lines that are fitted elsewhere. */
  Window under(List<Line> others, LineShape shape) {
    double[] tails = new double[cells()];
    Arrays.fill(tails, LEAST_INTENSITY);
    others.forEach(line -> shape.add(edges, line, tails));
    return new Window(this, stretches, tails);
  }

  /** This window of one stretch, with another background from a cell on. */
  Window cutAt(int cell) {
    Stretch whole = stretches.get(0);
    int bin = (int) Math.ceil(edges[cell]);
    return new Window(
        this, List.of(new Stretch(whole.from(), bin), new Stretch(bin, whole.to())), spill);
  }

  int cells() {
    return counts.length;
  }

  double start() {
    return edges[0];
  }

  double end() {
    return edges[cells()];
  }

  double centre(int cell) {
    return (edges[cell] + edges[cell + 1]) / 2;
  }

  /** The first cell that begins at or after a bin. */
  int cellFrom(int bin) {
    int found = Arrays.binarySearch(edges, bin - 0.5);
    return Math.min(cells(), found < 0 ? -found - 1 : found);
  }

  boolean holds(double position) {
    for (Stretch stretch : stretches) {
      if (stretch.holds(position)) {
        return true;
      }
    }
    return false;
  }

  private int[] cellStarts(Counts spectrum) {
    IntStream.Builder starts = IntStream.builder();
    int start = -1;
    for (Stretch stretch : stretches) {
      // A stretch may begin where the last one ended.
      for (int bin = Math.max(stretch.from(), start + 1); bin <= stretch.to(); bin++) {
        if (bin == stretch.from()
            || bin == stretch.to()
            || bin - start == binsPerCell
            || spectrum.isMissing(bin) != spectrum.isMissing(start)) {
          start = bin;
          starts.add(bin);
        }
      }
    }
    return starts.build().toArray();
  }
}
