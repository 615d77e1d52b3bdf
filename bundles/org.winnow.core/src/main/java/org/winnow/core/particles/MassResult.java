package org.winnow.core.particles;

/**
 * What one particle's sticks show, in Hz. What could not be found is NaN.
 *
 * @param status {@link LightResult#OK}, or why the analysis stopped
 * @param unusable how many cells were left out
 * @param profileColumns how many m/z make up the summed profile
 * @param tail of the summed profile's last bins
 * @param aerosolSignal the spectrum's sum over the aerosol m/z
 */
public record MassResult(
    String status,
    int unusable,
    int profileColumns,
    Spread tail,
    Arrival arrival,
    Levels levels,
    double aerosolSignal) {

  /** The summed profile's maximum, and the flight that its time implies. */
  public record Arrival(
      double bin,
      double height,
      double snr,
      double sum,
      double time,
      double speed,
      double diameterNm) {
    static final Arrival UNKNOWN =
        new Arrival(
            Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** For a profile that no m/z has joined. */
    static final Arrival NONE =
        new Arrival(Double.NaN, 0, 0, 0, Double.NaN, Double.NaN, Double.NaN);
  }

  /** A particle whose sticks could not be had or used. */
  public static MassResult failed(String status) {
    return new MassResult(
        status, 0, 0, Spread.UNKNOWN, Arrival.UNKNOWN, Levels.UNKNOWN, Double.NaN);
  }

  public boolean isOk() {
    return status.equals(LightResult.OK);
  }
}
