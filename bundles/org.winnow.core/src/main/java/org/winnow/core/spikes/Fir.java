package org.winnow.core.spikes;

/** Direct convolution with a short filter. */
final class Fir {
  private Fir() {}

  /** One output, with samples that are zero beyond their ends. */
  static double at(double[] filter, double[] samples, int index) {
    int end = Math.min(filter.length, index + 1);
    double sum = 0;
    for (int tap = Math.max(0, index - samples.length + 1); tap < end; tap++) {
      sum += filter[tap] * samples[index - tap];
    }
    return sum;
  }

  /**
   * Adds outputs from index {@code first} on to {@code sums} from {@code offset} on. All their
   * samples must exist. It goes two taps at a time, since a loop over a few taps costs more to
   * start than to run.
   */
  static void add(
      double[] filter, double[] samples, int first, double[] sums, int offset, int count) {
    for (int tap = 0; tap < filter.length; tap += 2) {
      boolean paired = tap + 1 < filter.length;
      double near = filter[tap];
      double far = paired ? filter[tap + 1] : 0;
      int start = first - tap;
      double previous = paired ? samples[start - 1] : 0;
      for (int i = 0; i < count; i++) {
        double sample = samples[start + i];
        sums[offset + i] += near * sample + far * previous;
        previous = sample;
      }
    }
  }
}
