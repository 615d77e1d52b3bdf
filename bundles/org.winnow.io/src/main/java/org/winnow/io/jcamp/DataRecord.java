package org.winnow.io.jcamp;

import org.winnow.io.BadFileException;
import org.winnow.io.format.Source;

/** The lines of one spectrum, decoded as they come. */
interface DataRecord {
  /** A finished spectrum. */
  record Points(String name, double[] x, double[] y) {}

  void addLine(String text, long number);

  /** Checks the points against what the header declares. */
  Points finish();

  static BadFileException damaged(Source source, long line, String what) {
    return source.fault("in line %d, %s. The file is damaged; export it again.", line, what);
  }
}
