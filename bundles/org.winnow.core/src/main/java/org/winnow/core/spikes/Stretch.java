package org.winnow.core.spikes;

import java.util.List;
import java.util.stream.IntStream;

/** The samples of a record, from one index up to another, that share one background. */
record Stretch(int from, int to) {
  static final int MAX_LENGTH = 1 << 18;

  /** The fewest equal stretches that cover a record, less those with no known sample. */
  static List<Stretch> covering(double[] record) {
    int count = (record.length - 1) / MAX_LENGTH + 1;
    long length = record.length;
    return IntStream.range(0, count)
        .mapToObj(i -> new Stretch((int) (i * length / count), (int) ((i + 1) * length / count)))
        .filter(stretch -> stretch.hasKnownSample(record))
        .toList();
  }

  /** The longest stretch of a record that is as nearly centred on a sample as its ends allow. */
  static Stretch around(int centre, int recordLength) {
    int from = Math.max(0, Math.min(centre - MAX_LENGTH / 2, recordLength - MAX_LENGTH));
    return new Stretch(from, Math.min(recordLength, from + MAX_LENGTH));
  }

  private boolean hasKnownSample(double[] record) {
    return IntStream.range(from, to).anyMatch(i -> !Double.isNaN(record[i]));
  }
}
