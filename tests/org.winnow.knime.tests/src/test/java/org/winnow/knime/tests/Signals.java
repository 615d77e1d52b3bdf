package org.winnow.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Noisy test signals. */
final class Signals {
  private Signals() {}

  /** Two peaks on a slow wave, in white noise. */
  static double[] spectrum(int length, long seed) {
    Random random = new Random(seed);
    double[] y = new double[length];
    for (int i = 0; i < length; i++) {
      double t = (double) i / length;
      double peaks = 5 * bell((t - 0.3) / 0.02) + 3 * bell((t - 0.7) / 0.05);
      y[i] = peaks + 0.3 * Math.sin(9 * t) + 0.3 * random.nextGaussian();
    }
    return y;
  }

  /** Writes one spectrum in the columns time and signal. */
  static void write(Path file, double[] y) throws IOException {
    StringBuilder csv = new StringBuilder("time,signal\n");
    for (int i = 0; i < y.length; i++) {
      csv.append(0.25 * i).append(',').append(y[i]).append('\n');
    }
    Files.writeString(file, csv);
  }

  private static double bell(double z) {
    return Math.exp(-z * z / 2);
  }
}
