package org.winnow.nodes.peaks;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.winnow.core.peaks.mass.MassScale;
import org.winnow.nodes.spectra.Spectrum;

/** Converts between a spectrum's points, the fitter's consecutive bins, x and mass. */
final class BinAxis {
  private static final Pattern MASS_NAME = Pattern.compile("(m/?z|m/q|mass|amu)([^a-z].*)?");

  /** A step in x this many times those about it means that rows were removed. */
  private static final double GAP_RATIO = 2.5;

  private final Spectrum spectrum;
  private final @Nullable MassScale scale;

  /** Each point's bin. */
  private final int[] bins;

  private int jumps;

  BinAxis(Spectrum spectrum, Optional<MassScale> scale) {
    this.spectrum = spectrum;
    this.scale = isMass() ? null : scale.orElse(null);
    bins = new int[spectrum.size()];
    // The bins that jumps add are limited, so that memory follows the table.
    long spare = 4L * bins.length + 100_000;
    for (int i = 1; i < bins.length; i++) {
      int samples = spectrum.sample(i) - spectrum.sample(i - 1);
      double usual =
          Math.max(Math.min(step(i - 1), step(i - 2)), Math.min(step(i + 1), step(i + 2)));
      double ratio = step(i) / usual;
      long added = usual > 0 && ratio > GAP_RATIO ? Math.round(samples * (ratio - 1)) : 0;
      jumps += added > 0 ? 1 : 0;
      added = Math.min(added, spare / 2);
      spare -= added;
      bins[i] = bins[i - 1] + samples + (int) added;
    }
  }

  /** How often x skips some bins. */
  int jumps() {
    return jumps;
  }

  /** The counts by bin, NaN where there is no point. */
  double[] counts() {
    double[] counts = new double[bins[bins.length - 1] + 1];
    Arrays.fill(counts, Double.NaN);
    for (int i = 0; i < bins.length; i++) {
      counts[bins[i]] = spectrum.y()[i];
    }
    return counts;
  }

  /** Values by bin, at the spectrum's points. */
  double[] atPoints(double[] byBin) {
    return Arrays.stream(bins).mapToDouble(bin -> byBin[bin]).toArray();
  }

  /** The first point at or after a bin. */
  int pointFrom(int bin) {
    int found = Arrays.binarySearch(bins, bin);
    return found < 0 ? -found - 1 : found;
  }

  double x(double bin) {
    if (bins.length == 1) {
      return spectrum.xAt(bin);
    }
    int left = Math.max(0, Math.min(bins.length - 2, pointFrom((int) Math.floor(bin) + 1) - 1));
    return spectrum.xAt(left + (bin - bins[left]) / (bins[left + 1] - bins[left]));
  }

  /** The size of a bin in x, over a line's width so that a rounded axis does no harm. */
  double xPerBin(double bin, double fwhm) {
    double reach = Math.max(2, fwhm);
    return (x(bin + reach) - x(bin - reach)) / (2 * reach);
  }

  /** NaN without a mass scale. */
  double mass(double bin) {
    return scale != null ? scale.mass(x(bin)) : isMass() ? x(bin) : Double.NaN;
  }

  /** The bin of a mass, which without a scale is an x; NaN outside the spectrum. */
  double binOfMass(double mass) {
    double index = spectrum.indexAt(scale != null ? scale.time(mass) : mass);
    if (!(index >= 0 && index <= bins.length - 1)) {
      return Double.NaN;
    }
    int left = (int) index;
    return bins[left] + (index - left) * (bins[Math.min(bins.length - 1, left + 1)] - bins[left]);
  }

  private boolean isMass() {
    return MASS_NAME.matcher(spectrum.axisName().toLowerCase(Locale.ROOT).strip()).matches();
  }

  /** The step in x for each sample, up to a point; 0 beyond the ends. */
  private double step(int point) {
    return point < 1 || point >= spectrum.size() ? 0 : spectrum.step(point);
  }
}
