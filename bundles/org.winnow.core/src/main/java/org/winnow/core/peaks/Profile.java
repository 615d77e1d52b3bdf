package org.winnow.core.peaks;

import org.apache.commons.math3.special.Erf;

/**
 * A distribution tabulated against the distance from a Gaussian core's centre, in units of that
 * core's FWHM. Cubic interpolation makes every shape as cheap to integrate over a bin as any other.
 */
final class Profile {
  static final int STEPS_PER_FWHM = 16;
  static final int CENTRE = 128 * STEPS_PER_FWHM;
  static final int SIZE = 2 * CENTRE + 1;
  private static final double SIGMAS_PER_STEP = Math.sqrt(8 * Math.log(2)) / STEPS_PER_FWHM;

  /** Beyond so many standard deviations, the normal distribution is 0 or 1 to rounding. */
  private static final double FAR = 10;

  private final double[] cumulative = new double[SIZE];

  /** Per step of the table. */
  private final double[] density = new double[SIZE];

  private Profile() {}

  /** The core, moved by so many sigmas. */
  static Profile gaussian(double shift) {
    Profile profile = new Profile();
    for (int i = 0; i < SIZE; i++) {
      double z = (i - CENTRE) * SIGMAS_PER_STEP - shift;
      profile.cumulative[i] = normal(z);
      profile.density[i] = SIGMAS_PER_STEP * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }
    return profile;
  }

  /** With the same FWHM as the core. */
  static Profile lorentzian() {
    Profile profile = new Profile();
    for (int i = 0; i < SIZE; i++) {
      double z = 2.0 * (i - CENTRE) / STEPS_PER_FWHM;
      profile.cumulative[i] = 0.5 + Math.atan(z) / Math.PI;
      profile.density[i] = 2 / (Math.PI * STEPS_PER_FWHM * (1 + z * z));
    }
    return profile;
  }

  /** The core convolved with an exponential of so many sigmas, to the left if negative. */
  static Profile tailed(double decay) {
    Profile profile = new Profile();
    double rate = 1 / Math.abs(decay);
    for (int i = 0; i < SIZE; i++) {
      double z = (i - CENTRE) * SIGMAS_PER_STEP * Math.signum(decay);
      double delayed = z < -FAR ? 0 : Math.exp(rate * (rate / 2 - z)) * normal(z - rate);
      profile.cumulative[i] = decay > 0 ? normal(z) - delayed : 1 - normal(z) + delayed;
      profile.density[i] = SIGMAS_PER_STEP * rate * delayed;
    }
    return profile;
  }

  static Profile mix(Profile[] parts, double[] weights) {
    Profile profile = new Profile();
    for (int part = 0; part < parts.length; part++) {
      for (int i = 0; i < SIZE && weights[part] > 0; i++) {
        profile.cumulative[i] += weights[part] * parts[part].cumulative[i];
        profile.density[i] += weights[part] * parts[part].density[i];
      }
    }
    return profile;
  }

  /** The share of the distribution below a place in the table, from 0 to below SIZE - 1. */
  double cumulative(double place) {
    int i = (int) place;
    double t = place - i;
    double rise = cumulative[i + 1] - cumulative[i];
    double cubic = density[i] + density[i + 1] - 2 * rise;
    return cumulative[i] + t * (density[i] + t * (rise - density[i] - cubic + t * cubic));
  }

  /** The derivative of {@link #cumulative}. */
  double density(double place) {
    int i = (int) place;
    double t = place - i;
    double rise = cumulative[i + 1] - cumulative[i];
    double cubic = density[i] + density[i + 1] - 2 * rise;
    return density[i] + t * (2 * (rise - density[i] - cubic) + 3 * t * cubic);
  }

  /** The place of the highest density, by a parabola through the three highest entries. */
  double summit() {
    int top = CENTRE;
    for (int i = 1; i < SIZE - 1; i++) {
      top = density[i] > density[top] ? i : top;
    }
    double before = density[top - 1];
    double after = density[top + 1];
    return top + (after - before) / (2 * (2 * density[top] - before - after));
  }

  /** Where the density falls to a share of the summit's, going left (-1) or right (1). */
  double fallsTo(double share, int direction) {
    double inside = summit();
    double level = share * density(inside);
    double outside = direction < 0 ? 0 : SIZE - 2;
    while (Math.abs(outside - inside) > 1e-9) {
      double middle = (inside + outside) / 2;
      if (density(middle) > level) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private static double normal(double z) {
    return Math.abs(z) > FAR ? (z > 0 ? 1 : 0) : Erf.erfc(-z / Math.sqrt(2)) / 2;
  }
}
