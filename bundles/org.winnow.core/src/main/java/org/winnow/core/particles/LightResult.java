package org.winnow.core.particles;

/**
 * What one light trace shows. Positions count samples from 0; what could not be found is NaN.
 *
 * @param status {@link #OK}, or why the analysis stopped
 * @param unusable how many samples were left out
 */
public record LightResult(
    String status,
    int unusable,
    Chopper chopper,
    Spread baseline,
    Pulse pulse,
    Flight flight,
    Levels levelsA,
    Levels levelsB) {

  public static final String OK = "ok";
  public static final String NO_DIP = "no chopper dip";
  public static final String TOO_SHORT = "too short for its baseline";

  /** The edges of the dip that the chopper's slit leaves in the trace. */
  public record Chopper(double begin, double end) {
    static final Chopper UNKNOWN = new Chopper(Double.NaN, Double.NaN);

    public double width() {
      return end - begin;
    }

    public double centre() {
      return (begin + end) / 2;
    }
  }

  /** The highest sample: its place, its height above the baseline, and its time in seconds. */
  public record Pulse(double point, double height, double time, double snr, double sum) {
    static final Pulse UNKNOWN =
        new Pulse(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  /** The flight to the laser, and when and in which bin the particle is due at the vaporizer. */
  public record Flight(
      double time, double speed, double diameterNm, double arrival, double arrivalBin) {
    static final Flight UNKNOWN =
        new Flight(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    static Flight of(double time, Acquisition acquisition) {
      double speed = time > 0 ? acquisition.laserDistance() / time : Double.NaN;
      double arrival = acquisition.vaporizerDistance() / speed;
      double diameter = acquisition.size().diameterNm(speed);
      return new Flight(time, speed, diameter, arrival, acquisition.binAt(arrival));
    }
  }

  /** A particle whose trace could not be had. */
  public static LightResult failed(String status) {
    return failed(status, 0, Chopper.UNKNOWN);
  }

  static LightResult failed(String status, int unusable, Chopper chopper) {
    return new LightResult(
        status,
        unusable,
        chopper,
        Spread.UNKNOWN,
        Pulse.UNKNOWN,
        Flight.UNKNOWN,
        Levels.UNKNOWN,
        Levels.UNKNOWN);
  }

  public boolean isOk() {
    return status.equals(OK);
  }
}
