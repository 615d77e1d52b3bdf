package org.winnow.nodes.events;

import java.util.Arrays;
import org.winnow.core.events.Axis;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.events.FipsSimulator.Origin;
import org.winnow.nodes.family.Instrument;
import org.winnow.nodes.family.Simulation;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Panel;

/** The FIPS-like instrument of Example Data. */
final class FipsExample implements FipsSimulator.Telemetry {
  static final Instrument INSTRUMENT =
      new Instrument(
          "fips",
          "Events (three days at size 1) from an orbiting time-of-flight sensor like MESSENGER's FIPS, with"
              + " ion tracks and four sources of noise. The support table has its rates.",
          Schema.of(
              Column.number("time"),
              Column.number("eq"),
              Column.number("tof"),
              Column.integer("x"),
              Column.integer("y"),
              Column.text("truth"),
              Column.text("truth_source")),
          Schema.of(Column.text("source"), Column.text("truth"), Column.integer("events")),
          Schema.of(
              Column.number("time"),
              Column.number("eq"),
              Column.number("duration"),
              Column.number("start_rate"),
              Column.number("stop_rate"),
              Column.number("proton_rate"),
              Column.number("valid_rate")),
          simulation -> new FipsExample(simulation).simulate());

  private static final int SCANS = 600;
  private static final Axis TOF = Axis.covering(20, 660, 2);

  private final Simulation simulation;
  private final long[] totals = new long[Origin.values().length];
  private final double[] eqOfStep = new double[FipsSimulator.STEPS];
  private final double[][] spectrogram = new double[FipsSimulator.STEPS][TOF.size()];
  private int step;

  private FipsExample(Simulation simulation) {
    this.simulation = simulation;
  }

  private void simulate() {
    int scans = simulation.scaled(SCANS);
    for (int scan = 0; scan < scans; scan++) {
      new FipsSimulator(scan, new Draws(simulation.seed(scan)), this).scan();
      simulation.run().monitor().progress((double) scan / scans);
    }
    Arrays.stream(Origin.values())
        .forEach(o -> simulation.truth().addRow(o.label, o.truth(), totals[o.ordinal()]));
    Panel panel = Panel.of("").x("TOF (ns)").y("E/q (keV/e)").logY();
    simulation
        .run()
        .plot(
            () ->
                Figure.of(
                    "FIPS-like events",
                    panel.logHeatMap("events", TOF.centres(), eqOfStep, spectrogram)));
  }

  @Override
  public void event(double time, double eq, double tof, FipsSimulator.Pixel pixel, Origin origin) {
    simulation.data().addRow(time, eq, tof, pixel.x(), pixel.y(), origin.truth(), origin.label);
    totals[origin.ordinal()]++;
    spectrogram[step][TOF.index(tof)]++;
  }

  @Override
  public void step(double time, double eq, double duration, long... counts) {
    double[] rates = Arrays.stream(counts).mapToDouble(count -> count / duration).toArray();
    simulation.support().addRow(time, eq, duration, rates[0], rates[1], rates[2], rates[3]);
    eqOfStep[step] = eq;
    step = (step + 1) % FipsSimulator.STEPS;
  }
}
