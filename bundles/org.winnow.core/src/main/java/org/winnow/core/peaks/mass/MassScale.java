package org.winnow.core.peaks.mass;

/** The paper's equation 1: the flight time is a + b·sqrt(m/q). */
public record MassScale(double a, double b) {
  /** The scale on which two masses arrive at two times. */
  static MassScale through(double time, double mass, double otherTime, double otherMass) {
    double b = (otherTime - time) / (Math.sqrt(otherMass) - Math.sqrt(mass));
    return new MassScale(time - b * Math.sqrt(mass), b);
  }

  public double time(double mass) {
    return a + b * Math.sqrt(mass);
  }

  /** NaN before the time of mass zero. */
  public double mass(double time) {
    double root = (time - a) / b;
    return root < 0 ? Double.NaN : root * root;
  }
}
