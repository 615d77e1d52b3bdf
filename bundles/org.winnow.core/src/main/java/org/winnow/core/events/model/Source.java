package org.winnow.core.events.model;

/** The sources of noise, with the paper's equation for each. */
public enum Source {
  /** Field emission from a few pixels, equation 11. */
  HOTSPOT,
  /** Emission from the wire harps, all over the detector, equation 12. */
  HARP,
  /** Protons that lost energy in the foil, equation 13. */
  TAIL,
  /** Desorption induced by incident particles, equation 16. */
  DESORPTION
}
