package org.winnow.core.events.model;

import java.util.List;
import org.winnow.core.events.Axis;

/**
 * Where ions fall in E/q and time of flight.
 *
 * @param flightPath in cm; 0 if it is not known, and then there are no tracks and no tail
 * @param postAcceleration in kV
 * @param trackWidth a track's half-width, as a fraction of its time of flight
 * @param protonWidth the same for the proton peak, where its tail begins
 */
public record Geometry(
    double flightPath,
    double postAcceleration,
    double trackWidth,
    double protonWidth,
    List<Species> species) {

  /** The species of a point on no track. */
  public static final int NO_TRACK = -1;

  /** The time in which 1 u with 1 keV flies 1 cm, in ns. */
  private static final double UNIT_FLIGHT_TIME = 22.76422;

  private static final double PROTON_MASS = 1.007276;

  /** An ion, with its mass per charge in u/e. */
  public record Species(String name, double massPerCharge) {}

  public Geometry {
    species = List.copyOf(species);
  }

  /** In ns, for an E/q in keV/e. */
  public double flightTime(double massPerCharge, double eq) {
    return UNIT_FLIGHT_TIME * flightPath * Math.sqrt(massPerCharge / (eq + postAcceleration));
  }

  public double protonTime(double eq) {
    return flightTime(PROTON_MASS, eq);
  }

  /** For each channel, the nearest species whose track holds its centre, or {@link #NO_TRACK}. */
  int[] tracks(double eq, Axis channels) {
    int[] owners = new int[channels.size()];
    double[] times = species.stream().mapToDouble(s -> flightTime(s.massPerCharge, eq)).toArray();
    for (int channel = 0; channel < owners.length; channel++) {
      owners[channel] = NO_TRACK;
      double nearest = trackWidth;
      for (int ion = 0; ion < times.length; ion++) {
        double distance = Math.abs(channels.centre(channel) / times[ion] - 1);
        if (distance <= nearest) {
          nearest = distance;
          owners[channel] = ion;
        }
      }
    }
    return owners;
  }
}
