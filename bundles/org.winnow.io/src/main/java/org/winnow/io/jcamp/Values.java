package org.winnow.io.jcamp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.winnow.io.Limits;
import org.winnow.io.format.Source;

/** A growing array of numbers that refuses to pass the limit on arrays. */
final class Values {
  private final Source source;
  private double[] values = new double[256];
  private int size;

  Values(Source source) {
    this.source = source;
  }

  void add(double value) {
    if (size == values.length) {
      Limits.checkArray(size + 1, source.path().toString());
      values = Arrays.copyOf(values, Math.min(Limits.ARRAY_VALUES, 2 * size));
    }
    values[size++] = value;
  }

  int size() {
    return size;
  }

  /** Every {@code stride}-th value from {@code first}, times the factor. */
  double[] scaled(int first, int stride, double factor) {
    return IntStream.range(0, size / stride)
        .mapToDouble(i -> values[first + i * stride] * factor)
        .toArray();
  }
}
