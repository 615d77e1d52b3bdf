package org.winnow.core.particles;

import org.jspecify.annotations.Nullable;

/**
 * The three thresholds that sort particles.
 *
 * @param leastSignal in Hz
 * @param tolerance how far the ratio of the found to the expected arrival may lie from 1
 */
public record CategoryRules(double leastSnr, double leastSignal, double tolerance) {
  /** What is known of a particle; NaN where it is not. Times are in seconds from the chopper. */
  public record Evidence(
      double lightTime,
      double lightSnr,
      double pulses,
      double signal,
      double expectedArrival,
      double arrival) {

    public double ratio() {
      return expectedArrival > 0 ? arrival / expectedArrival : Double.NaN;
    }

    public double difference() {
      return arrival - expectedArrival;
    }
  }

  /** The test that settled a particle's category. */
  public enum Reason {
    LIGHT_UNKNOWN(null, "no result for the light"),
    NO_DIP(ParticleCategory.ROTTEN, LightResult.NO_DIP),
    TOO_SHORT(ParticleCategory.ROTTEN, "trace " + LightResult.TOO_SHORT),
    LIGHT_TOO_LATE(ParticleCategory.ROTTEN, "light maximum after the timing limits"),
    LIGHT_TOO_EARLY(ParticleCategory.ROTTEN, "light maximum before the timing limits"),
    WEAK_LIGHT(ParticleCategory.ROTTEN, "light S/N below the threshold"),
    BEFORE_CHOPPER(ParticleCategory.ROTTEN, "light maximum before the chopper"),
    SEVERAL_PULSES(ParticleCategory.COINCIDENT, "more than one light pulse"),
    MASS_UNKNOWN(null, "no result for the mass spectrum"),
    WEAK_IONS(ParticleCategory.NULL, "aerosol signal below the threshold"),
    NO_IONS(ParticleCategory.NULL, "no aerosol signal"),
    ARRIVAL_UNKNOWN(null, "no arrival time"),
    LATE_IONS(ParticleCategory.DELAYED, "ions later than expected"),
    EARLY_IONS(ParticleCategory.EARLY, "ions earlier than expected"),
    ON_TIME(ParticleCategory.PROMPT, "ions when expected");

    private final @Nullable ParticleCategory category;
    private final String text;

    Reason(@Nullable ParticleCategory category, String text) {
      this.category = category;
      this.text = text;
    }

    /** Null if a value that the tests need is missing. */
    public @Nullable ParticleCategory category() {
      return category;
    }

    public String text() {
      return text;
    }
  }

  /** Applies the tests in their published order; the first that holds wins. */
  public Reason judge(Evidence particle, TimingLimits limits) {
    double time = particle.lightTime();
    if (Double.isNaN(time) || Double.isNaN(particle.lightSnr())) {
      return Reason.LIGHT_UNKNOWN;
    } else if (time > limits.high()) {
      return Reason.LIGHT_TOO_LATE;
    } else if (time < limits.low()) {
      return Reason.LIGHT_TOO_EARLY;
    } else if (particle.lightSnr() < leastSnr) {
      return Reason.WEAK_LIGHT;
    } else if (time <= 0) {
      return Reason.BEFORE_CHOPPER;
    } else if (Double.isNaN(particle.pulses())) {
      return Reason.LIGHT_UNKNOWN;
    }
    return particle.pulses() > 1 ? Reason.SEVERAL_PULSES : judgeIons(particle);
  }

  private Reason judgeIons(Evidence particle) {
    double ratio = particle.ratio();
    if (Double.isNaN(particle.signal())) {
      return Reason.MASS_UNKNOWN;
    } else if (particle.signal() < leastSignal) {
      return Reason.WEAK_IONS;
    } else if (Double.isNaN(ratio)) {
      return particle.signal() == 0 ? Reason.NO_IONS : Reason.ARRIVAL_UNKNOWN;
    } else if (ratio > 1 + tolerance) {
      return Reason.LATE_IONS;
    }
    return ratio < 1 - tolerance ? Reason.EARLY_IONS : Reason.ON_TIME;
  }
}
