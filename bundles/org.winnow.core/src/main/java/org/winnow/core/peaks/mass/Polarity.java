package org.winnow.core.peaks.mass;

/** The sign of the ions in a spectrum. */
public enum Polarity {
  POSITIVE,
  NEGATIVE;

  String sign() {
    return this == POSITIVE ? "+" : "-";
  }
}
