package org.winnow.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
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

  /** Writes a label with COSIMA's keyword for the shots, and its table beside it. */
  static void writePds3(Path label, double[] bins, double[] counts, int shots) throws IOException {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < bins.length; i++) {
      rows.append(String.format(Locale.ROOT, "%9.0f %8.0f\r\n", bins[i], counts[i]));
    }
    Files.writeString(label.resolveSibling("SPECTRUM.TAB"), rows);
    String column =
        """
        OBJECT = COLUMN
        NAME = %s
        DATA_TYPE = ASCII_INTEGER
        START_BYTE = %d
        BYTES = 9
        END_OBJECT = COLUMN
        """;
    Files.writeString(
        label,
        """
        PDS_VERSION_ID = PDS3
        RECORD_TYPE = FIXED_LENGTH
        RECORD_BYTES = 20
        ROSETTA:COSIMA_SPECTRUM_SHOTS = %d
        ^TABLE = "SPECTRUM.TAB"
        OBJECT = TABLE
        INTERCHANGE_FORMAT = ASCII
        ROWS = %d
        ROW_BYTES = 20
        COLUMNS = 2
        %s%sEND_OBJECT = TABLE
        END
        """
            .formatted(
                shots, bins.length, column.formatted("BIN", 1), column.formatted("COUNTS", 10)));
  }

  private static double bell(double z) {
    return Math.exp(-z * z / 2);
  }
}
