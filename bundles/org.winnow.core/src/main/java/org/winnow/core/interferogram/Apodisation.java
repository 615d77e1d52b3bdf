package org.winnow.core.interferogram;

/** A weight that falls from 1 at zero path difference towards the longest one. */
public enum Apodisation {
  BOXCAR,
  TRIANGULAR,
  HANN,
  HAPP_GENZEL,
  BLACKMAN_HARRIS,
  NORTON_BEER_WEAK,
  NORTON_BEER_MEDIUM,
  NORTON_BEER_STRONG;

  /** The weight at a share of the longest path difference, from 0 to 1. */
  double at(double share) {
    double angle = Math.PI * share;
    double u = 1 - share * share;
    return switch (this) {
      case BOXCAR -> 1;
      case TRIANGULAR -> 1 - share;
      case HANN -> 0.5 + 0.5 * Math.cos(angle);
      case HAPP_GENZEL -> 0.54 + 0.46 * Math.cos(angle);
      case BLACKMAN_HARRIS -> 0.42323 + 0.49755 * Math.cos(angle) + 0.07922 * Math.cos(2 * angle);
      case NORTON_BEER_WEAK -> 0.384093 - 0.087577 * u + 0.703484 * u * u;
      case NORTON_BEER_MEDIUM -> 0.152442 - 0.136176 * u + 0.983734 * u * u;
      case NORTON_BEER_STRONG -> 0.045335 + 0.554883 * u * u + 0.399782 * u * u * u * u;
    };
  }
}
