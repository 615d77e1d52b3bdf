package org.winnow.core.peaks;

import org.jspecify.annotations.Nullable;

/** A line of a model. Position and width are in bins, and the area is ions before dead time. */
record Line(double position, double area, double fwhm, @Nullable KnownLine known) {
  Line(double position, double area, double fwhm) {
    this(position, area, fwhm, null);
  }

  boolean isFree() {
    return known == null;
  }
}
