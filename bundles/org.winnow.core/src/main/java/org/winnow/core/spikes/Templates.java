package org.winnow.core.spikes;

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

  /**
   * Those of another transient behind the same response. Exponentials that stay are not transformed
   * again.
   */
  Templates reshaped(Transient other) {
    Templates reshaped = new Templates(window, other);
    termsByFirstSample.forEach(
        (first, terms) -> {
          double[][] kept = reshaped.termsAt(first);
          for (int term = 0; term < Math.min(terms.length, kept.length); term++) {
            kept[term] = other.time(term) == shape.time(term) ? terms[term] : null;
          }
        });
    return reshaped;
  }

  /**
   * Adds multiples of a unit spike's spectrum and of its derivative by the onset, and returns the
   * sum.
   */
  double[] add(double[] sum, double onset, double value, double slope) {
    int first = Transient.first(onset);
    double[][] terms = termsAt(first);
    for (int term = 0; term < terms.length; term++) {
      if (terms[term] == null) {
        terms[term] =
            window.spectrum(shape.term(term, window.start() + window.size() - first), first);
      }
      double factor = shape.weight(term, first - onset) * (value + slope / shape.time(term));
      WindowSpectra.addMultiple(sum, factor, terms[term]);
    }
    return sum;
  }

  /** Keeps an onset where the record can still show its spike. */
  double confine(double onset) {
    double earliest = Math.max(window.start(), -1 - shape.peakTime());
    double latest = Math.min(window.start() + window.size() - 2, window.recordSize() - 1.05);
    return Math.max(earliest, Math.min(latest, onset));
  }

  /** A term is null until it is needed. */
  private double[][] termsAt(int first) {
    return termsByFirstSample.computeIfAbsent(first, key -> new double[shape.terms()][]);
  }
}
