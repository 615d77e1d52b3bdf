package org.winnow.core.events;

/**
 * The error measures of appendix A, which compare the recovered and true counts bin by bin. Each is
 * NaN if its denominator is 0.
 *
 * @param signalLost |ΔS/S|, equation A1
 * @param noiseRemoved |Δη/η|, equation A2
 * @param misidentified |Δf/f|, equation A3 with ΔS for its misprinted S
 */
public record SeparationErrors(double signalLost, double noiseRemoved, double misidentified) {
  public static SeparationErrors of(double[] counts, int[] removed, double[] trulyReal) {
    double lost = 0;
    double left = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      double surplus = counts[bin] - removed[bin] - trulyReal[bin];
      lost += Math.max(0, -surplus);
      left += Math.max(0, surplus);
    }
    double events = Density.total(counts);
    double signal = Density.total(trulyReal);
    return new SeparationErrors(
        lost / signal, 1 - left / (events - signal), (lost + left) / events);
  }
}
