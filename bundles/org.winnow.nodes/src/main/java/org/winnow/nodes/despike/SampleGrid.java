package org.winnow.nodes.despike;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.winnow.nodes.spectra.Spectrum;

/** A spectrum on its even grid of samples, where the points that were left out are NaN. */
record SampleGrid(Spectrum spectrum) {
  /** Neighbouring steps of a rounded or curved axis differ by less than this factor. */
  private static final double UNEVEN = 1.8;

  int size() {
    return sample(spectrum.size() - 1) + 1;
  }

  boolean hasGaps() {
    return size() > spectrum.size();
  }

  /** The place of one of the spectrum's points. */
  int sample(int point) {
    return spectrum.sample(point) - spectrum.sample(0);
  }

  /** A new array of the values. */
  double[] values() {
    double[] values = new double[size()];
    Arrays.fill(values, Double.NaN);
    for (int point = 0; point < spectrum.size(); point++) {
      values[sample(point)] = spectrum.y()[point];
    }
    return values;
  }

  /** Those of the grid's values that belong to the spectrum's points. */
  double[] atPoints(double[] values) {
    return hasGaps()
        ? IntStream.range(0, spectrum.size()).mapToDouble(point -> values[sample(point)]).toArray()
        : values;
  }

  /** The fractional point at a place on the grid. */
  double point(double place) {
    int left = 0;
    int right = spectrum.size() - 1;
    while (right - left > 1) {
      int middle = (left + right) >>> 1;
      if (sample(middle) <= place) {
        left = middle;
      } else {
        right = middle;
      }
    }
    return left + (place - sample(left)) / Math.max(1, sample(right) - sample(left));
  }

  double x(double place) {
    return spectrum.xAt(point(place));
  }

  /** Whether the step of x jumps anywhere, as it does where rows were removed. */
  boolean isUneven() {
    return spectrum.isUneven(UNEVEN);
  }
}
