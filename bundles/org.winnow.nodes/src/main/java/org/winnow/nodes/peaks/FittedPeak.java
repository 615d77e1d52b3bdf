package org.winnow.nodes.peaks;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.winnow.core.peaks.Interval;
import org.winnow.core.peaks.KnownLine;
import org.winnow.core.peaks.Peak;
import org.winnow.core.peaks.WindowFit;

/** A peak in its spectrum's units. Peaks and windows are numbered from 1. */
record FittedPeak(FittedSpectrum owner, int number, int windowNumber, WindowFit window, Peak peak) {
  /** One draw from a peak's posterior. */
  record Draw(FittedPeak of, int index) {
    double position() {
      return of.owner.axis().x(of.peak.samples().position()[index]);
    }

    double area() {
      return of.peak.samples().area()[index];
    }

    double fwhm() {
      return of.xPerBin() * of.peak.samples().fwhm()[index];
    }
  }

  Interval position() {
    return peak.position().map(owner.axis()::x);
  }

  Interval mass() {
    return peak.position().map(owner.axis()::mass);
  }

  Interval fwhm() {
    return peak.fwhm().map(bins -> bins * xPerBin());
  }

  @Nullable String name() {
    KnownLine known = peak.known();
    return known == null ? null : owner.lines().name(known.id());
  }

  /**
   * The posterior of this area over its reference's. Draws of one window belong together, and those
   * of different windows are independent, so pairing them samples the joint model.
   */
  Interval ratio() {
    KnownLine known = peak.known();
    int reference = known == null ? -1 : owner.lines().entries().get(known.id()).reference();
    if (reference < 0) {
      return Interval.MISSING;
    }
    for (Peak other : owner.fit().peaks()) {
      KnownLine candidate = other.known();
      if (candidate != null && candidate.id() == reference) {
        double[] ratios = new double[peak.samples().size()];
        Arrays.setAll(ratios, i -> peak.samples().area()[i] / other.samples().area()[i]);
        return Interval.of(ratios, owner.options().sampling().level());
      }
    }
    return Interval.MISSING;
  }

  private double xPerBin() {
    return owner.axis().xPerBin(peak.position().median(), peak.fwhm().median());
  }
}
