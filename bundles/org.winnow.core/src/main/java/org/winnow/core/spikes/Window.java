package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.winnow.core.fft.RealFft;

/**
 * A piece of record, whitened, tapered and Fourier transformed, and transients treated alike.
 * Samples that are missing or beyond the record count as zero in both.
 */
final class Window {
  private static final int MIN_SIZE = 512;
  private static final int MAX_SIZE = 1 << 15;
  private static final Map<Integer, double[]> TAPERS = new ConcurrentHashMap<>();

  /** The mean square of the taper. */
  static final double TAPER_POWER = 0.2558;

  private final Background background;
  private final int start;
  private final double[] record;
  private final RealFft fft;
  private final double[] taper;
  private final double[] data;
  private final double energy;
  private final List<double[]> scratch = new ArrayList<>();

  /** The known samples just before each sample; -1 where it is itself unknown. */
  private final int[] history;

  /** Whether every sample has the full history. */
  private final boolean unbroken;

  private final List<Integer> cuts = new ArrayList<>();

  Window(double[] record, Background background, int centre, int size) {
    this.background = background;
    start = centre - size / 2;
    this.record = record;
    fft = RealFft.ofSize(size);
    taper = TAPERS.computeIfAbsent(size, Window::nuttall);
    history = new int[size];
    int known = -1;
    for (int i = -background.predictor().order(); i < size; i++) {
      int at = start + i;
      known = at < 0 || at >= record.length || Double.isNaN(record[at]) ? -1 : known + 1;
      if (i >= 0) {
        history[i] = known;
        if (i > 0 && (known < 0) != (history[i - 1] < 0)) {
          cuts.add(known < 0 ? i - 1 : i);
        }
      }
    }
    unbroken = history[size - 1] == size - 1 + background.predictor().order();
    energy = sumOfSquaredWeights();
    data = transformed(Arrays.copyOf(background.whiten(record, start, start + size), size + 2));
  }

  /** The size at which the taper is nearly flat across a transient. */
  static int sizeFor(Transient shape) {
    return RealFft.goodSize((int) Math.max(MIN_SIZE, Math.min(MAX_SIZE, 24 * shape.duration())));
  }

  int start() {
    return start;
  }

  int size() {
    return taper.length;
  }

  int recordSize() {
    return record.length;
  }

  /** A range of the record as it is now; NaN beyond its ends. */
  double[] raw(int from, int to) {
    double[] values = new double[to - from];
    for (int i = from; i < to; i++) {
      values[i - from] = i < 0 || i >= record.length ? Double.NaN : record[i];
    }
    return values;
  }

  Background background() {
    return background;
  }

  RealFft fft() {
    return fft;
  }

  double[] data() {
    return data;
  }

  /** The taper at an index into the window; 0 where there is no sample. */
  double weight(int index) {
    return index < 0 || index >= taper.length || history[index] < 0 ? 0 : taper[index];
  }

  /** The sum of the squares of {@link #weight}. */
  double energy() {
    return energy;
  }

  /**
   * A spectrum of zeros, which lasts until this slot is asked for again. A fit needs thousands, and
   * fresh memory would cost more than their arithmetic.
   */
  double[] scratch(int slot) {
    while (scratch.size() <= slot) {
      scratch.add(new double[data.length]);
    }
    Arrays.fill(scratch.get(slot), 0);
    return scratch.get(slot);
  }

  /** The taper at a position in the record. */
  double taperAt(double position) {
    return taper[(int) Math.max(0, Math.min(taper.length - 1, position - start))];
  }

  /** The indices of the known samples that lie next to unknown ones. */
  List<Integer> cuts() {
    return cuts;
  }

  /** The spectrum of samples that begin at {@code first} in the record. */
  double[] spectrum(double[] samples, int first) {
    Predictor predictor = background.predictor();
    double[] whitened = new double[size() + 2];
    int offset = first - start;
    int order = predictor.order();
    int end = Math.min(size(), offset + samples.length + order);
    int from = Math.max(0, offset);
    if (unbroken && from < end) {
      double[] padded = new double[samples.length + 2 * order];
      System.arraycopy(samples, 0, padded, order, samples.length);
      Fir.add(predictor.filter(), padded, order + from - offset, whitened, from, end - from);
    } else {
      for (int i = from; i < end; i++) {
        whitened[i] =
            history[i] < 0 ? 0 : Fir.at(predictor.filter(history[i]), samples, i - offset);
      }
    }
    return transformed(whitened);
  }

  private double sumOfSquaredWeights() {
    double sum = Double.MIN_NORMAL;
    for (int i = 0; i < taper.length; i++) {
      sum += history[i] < 0 ? 0 : taper[i] * taper[i];
    }
    return sum;
  }

  /** Tapers and transforms in place. */
  private double[] transformed(double[] whitened) {
    for (int i = 0; i < taper.length; i++) {
      whitened[i] *= taper[i];
    }
    fft.forwardInPlace(whitened);
    return whitened;
  }

  /** Its side lobes, at -93 dB, keep a burst's band from leaking into the free frequencies. */
  private static double[] nuttall(int size) {
    double[] taper = new double[size];
    for (int i = 0; i < size; i++) {
      double angle = 2 * Math.PI * i / size;
      taper[i] =
          0.355768
              - 0.487396 * Math.cos(angle)
              + 0.144232 * Math.cos(2 * angle)
              - 0.012604 * Math.cos(3 * angle);
    }
    return taper;
  }
}
