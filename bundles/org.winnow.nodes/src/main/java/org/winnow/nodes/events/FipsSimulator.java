package org.winnow.nodes.events;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.winnow.core.random.Draws;

/**
 * Scans of a FIPS-like sensor in orbit, particle by particle. It shares no code with the forward
 * model, so that it can test it. An orbit is 80 scans in the magnetosphere, then 70 in solar wind.
 */
final class FipsSimulator {
  static final int STEPS = 60;
  static final double SCAN_INTERVAL = 432;

  /** What makes an event. The last four are noise. */
  enum Origin {
    PROTON("H+", 1.007),
    ALPHA("He2+", 2.001),
    OXYGEN("O6+", 2.666),
    HELIUM("He+", 4.002),
    SODIUM("Na+", 22.99),
    CALCIUM("Ca+", 39.96),
    HOTSPOT("hotspot", Double.NaN),
    HARP("harp", Double.NaN),
    TAIL("tail", Double.NaN),
    DESORPTION("desorption", Double.NaN);

    final String label;
    final double massPerCharge;

    Origin(String label, double massPerCharge) {
      this.label = label;
      this.massPerCharge = massPerCharge;
    }

    String truth() {
      return Double.isNaN(massPerCharge) ? "noise" : "real";
    }
  }

  /** Takes what the sensor sends down. */
  interface Telemetry {
    void event(double time, double eq, double tof, Pixel pixel, Origin origin);

    /** The counts of starts, stops, proton events and valid events in one step. */
    void step(double time, double eq, double duration, long... counts);
  }

  record Pixel(long x, long y) {}

  private static final double DAY = 86_400;
  private static final int ORBIT = 150;
  private static final int INSIDE = 80;
  private static final double CENTRE = 31.5;
  private static final double RADIUS = 30;

  /** Protons are all counted, but few are listed. */
  private static final double LISTED_PROTONS = 1 / 300.0;

  /** The desorbed ions' peaks: TOF and width in ns, and share. The rest is spread evenly. */
  private static final double[][] HARP_PEAKS = {
    {82, 4, 0.08}, {135, 9, 0.05}, {255, 16, 0.12}, {348, 8, 0.42}, {440, 14, 0.1}
  };

  private final Telemetry telemetry;
  private final Draws draws;
  private final int phase;
  private final double time;
  private final double duration;
  private final double day;
  private final double drift;
  private final double windEnergy;
  private final double gust;
  private final double burst;
  private final double beamAngle;

  FipsSimulator(int scan, Draws draws, Telemetry telemetry) {
    this.telemetry = telemetry;
    this.draws = draws;
    phase = scan % ORBIT;
    time = (scan + 0.5) * SCAN_INTERVAL;
    duration = phase >= 30 && phase < 50 ? 0.45 : 0.95;
    day = Math.floor(time / DAY);
    drift = 1 + 0.15 * Math.sin(2.1 * day);
    windEnergy = Math.exp(0.25 * Math.sin(scan / 37.0));
    gust = Math.exp(0.4 * draws.normal());
    burst = 0.15 + 3 * bell(phase, 22, 4) + 2 * bell(phase, 60, 6);
    beamAngle = 0.5 * Math.sin(scan / 53.0);
  }

  void scan() {
    for (int step = 0; step < STEPS; step++) {
      double exact = 13.577 * Math.pow(0.046 / 13.577, step / (STEPS - 1.0));
      step(Math.rint(exact * 1e4) / 1e4);
    }
  }

  private void step(double eq) {
    double protons = duration * rate(Origin.PROTON, eq);
    long listed = ions(Origin.PROTON, eq, protons * LISTED_PROTONS);
    long counted = listed + draws.poisson(protons * (1 - LISTED_PROTONS));
    long heavy = 0;
    for (int ion = Origin.ALPHA.ordinal(); ion <= Origin.CALCIUM.ordinal(); ion++) {
      heavy += ions(Origin.values()[ion], eq, duration * rate(Origin.values()[ion], eq));
    }
    long incident = counted + heavy;
    long starts = incident + draws.poisson(1.2 * incident);
    long noise = background(eq) + tail(eq, counted) + desorption(eq, starts);
    long strayProtons = draws.poisson(0.1 * drift * duration);
    telemetry.step(
        time,
        eq,
        duration,
        starts + draws.poisson(60 * drift * duration),
        incident + draws.poisson(0.3 * incident + 25 * drift * duration),
        counted + strayProtons,
        incident + noise + strayProtons);
  }

  /** Per second. */
  private double rate(Origin ion, double eq) {
    boolean inside = phase < INSIDE;
    double wind = inside ? 0 : gust;
    double trapped = inside ? burst : 0;
    // Cold ions, at the lowest steps, that a calibration must not take for background.
    double cold = phase >= 70 && phase < 73 && eq < 0.3 ? 9 : 0;
    return switch (ion) {
      case PROTON -> wind * 2400 * band(eq, windEnergy, 0.22) + 2.5 * band(eq, 4, 0.5);
      case ALPHA -> wind * 7 * band(eq, 2 * windEnergy, 0.2) + 0.1 * trapped * band(eq, 5, 0.5);
      case OXYGEN -> wind * band(eq, 2.67 * windEnergy, 0.2);
      case HELIUM -> (0.4 * wind + 0.4 * trapped) * band(eq, 2.5, 0.7);
      case SODIUM -> (0.1 * wind + 1.6 * trapped) * band(eq, 3.5, 0.7) + cold;
      case CALCIUM -> 1.1 * trapped * band(eq, 5, 0.6);
      case HOTSPOT, HARP, TAIL, DESORPTION -> 0;
    };
  }

  private long ions(Origin ion, double eq, double mean) {
    double spread = ion == Origin.PROTON ? 0.03 : 0.012;
    return emit(
        ion, eq, mean, () -> flightTime(ion, eq) * (1 + spread * draws.normal()), this::incident);
  }

  private long background(double eq) {
    // Some ions desorbed at the hotspot hit the side wall, and arrive early.
    DoubleSupplier early = () -> harpTime() * (draws.uniform() < 0.45 ? 0.55 : 1);
    return emit(Origin.HARP, eq, 1.15 * drift * duration, this::harpTime, this::anywhere)
        + emit(Origin.HOTSPOT, eq, 0.65 * drift * duration, early, () -> around(52, 16, 1.1));
  }

  /** A kappa-like tail from 1.2 times the peak's TOF, heavier at low energy. */
  private long tail(double eq, long protons) {
    DoubleSupplier tof =
        () -> flightTime(Origin.PROTON, eq) * (0.3 + 0.9 * Math.exp(draws.exponential() / 2.2));
    return emit(Origin.TAIL, eq, protons * 0.008 * Math.pow(eq, -0.3), tof, this::incident);
  }

  private long desorption(double eq, long starts) {
    double shift = 3 + 0.6 * Math.cos(1.3 * day);
    double yield = 0.0025 * (1 + 0.1 * Math.cos(1.7 * day));
    return emit(Origin.DESORPTION, eq, starts * yield, () -> harpTime() + shift, this::incident);
  }

  private long emit(
      Origin origin, double eq, double mean, DoubleSupplier flight, Supplier<Pixel> place) {
    long count = draws.poisson(mean);
    for (long event = 0; event < count; event++) {
      double tof = flight.getAsDouble();
      if (tof > 20 && tof < 660) {
        telemetry.event(time, eq, Math.rint(tof * 100) / 100, place.get(), origin);
      }
    }
    return count;
  }

  /** Over 7 cm, after 10.5 kV of post-acceleration; in ns. */
  private static double flightTime(Origin ion, double eq) {
    double joulesPerKilogram = (eq + 10.5) * 1.602176634e-16 / (ion.massPerCharge * 1.66053907e-27);
    return 0.07 / Math.sqrt(2 * joulesPerKilogram) * 1e9;
  }

  private double harpTime() {
    double pick = draws.uniform();
    for (double[] peak : HARP_PEAKS) {
      pick -= peak[2];
      if (pick < 0) {
        return peak[0] + peak[1] * draws.normal();
      }
    }
    return draws.uniform(20, 660);
  }

  private Pixel incident() {
    return phase < INSIDE
        ? around(CENTRE - 4, CENTRE, 11)
        : around(CENTRE + 12 * Math.sin(beamAngle), CENTRE + 12 * Math.cos(beamAngle), 5);
  }

  private Pixel anywhere() {
    return around(CENTRE, CENTRE, 45);
  }

  private Pixel around(double centreX, double centreY, double spread) {
    while (true) {
      double x = centreX + spread * draws.normal();
      double y = centreY + spread * draws.normal();
      if ((x - CENTRE) * (x - CENTRE) + (y - CENTRE) * (y - CENTRE) < RADIUS * RADIUS) {
        return new Pixel(Math.round(x), Math.round(y));
      }
    }
  }

  private static double band(double eq, double centre, double logWidth) {
    return bell(Math.log(eq / centre), 0, logWidth);
  }

  private static double bell(double value, double centre, double width) {
    return Math.exp(-(value - centre) * (value - centre) / (2 * width * width));
  }
}
