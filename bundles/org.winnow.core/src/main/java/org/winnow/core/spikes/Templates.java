package org.winnow.core.spikes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The spectra of one transient at any onset in one window. */
final class Templates {
  private final Window window;
  private final Transient shape;

  /** Between two samples, the onset only changes the factors of the exponentials. */
  private final Map<Integer, double[][]> termsByFirstSample = new HashMap<>();

  Templates(Window window, Transient shape) {
    this.window = window;
    this.shape = shape;
  }

  Window window() {
    return window;
  }

  Transient shape() {
    return shape;
  }

  /** The spectrum of a spike of amplitude 1. */
  double[] value(double onset) {
    double[] sum = new double[window.size() + 2];
    add(sum, onset, 1, 0);
    return sum;
  }

  /** The derivative of a spike's spectrum by its onset. */
  double[] slope(double onset, double amplitude) {
    double[] sum = new double[window.size() + 2];
    add(sum, onset, 0, amplitude);
    return sum;
  }

  /** Adds multiples of the spectrum and of its derivative. */
  void add(double[] sum, double onset, double value, double slope) {
    int first = Transient.first(onset);
    double[][] terms = termsByFirstSample.computeIfAbsent(first, this::terms);
    for (int term = 0; term < terms.length; term++) {
      double factor = shape.weight(term, first - onset) * (value + slope / shape.time(term));
      double[] spectrum = terms[term];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += factor * spectrum[i];
      }
    }
  }

  /** Keeps an onset where the record can still show its spike. */
  double confine(double onset) {
    double earliest = Math.max(window.start(), -1 - shape.peakTime());
    double latest = Math.min(window.start() + window.size() - 2, window.recordSize() - 1.05);
    return Math.max(earliest, Math.min(latest, onset));
  }

  private double[][] terms(int first) {
    double[][] terms = new double[shape.terms()][];
    int room = window.start() + window.size() - first;
    Arrays.setAll(terms, term -> window.spectrum(shape.term(term, room), first));
    return terms;
  }
}
