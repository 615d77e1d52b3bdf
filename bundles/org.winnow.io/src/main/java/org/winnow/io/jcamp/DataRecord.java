package org.winnow.io.jcamp;

/** The lines of one spectrum, decoded as they come. */
interface DataRecord {
  /** A finished spectrum. */
  record Points(String name, double[] x, double[] y) {}

  void addLine(String text, long number);

  /** Checks the points against what the header declares. */
  Points finish();
}
