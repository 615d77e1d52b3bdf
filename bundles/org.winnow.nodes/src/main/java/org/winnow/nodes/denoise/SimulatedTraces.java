package org.winnow.nodes.denoise;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.family.Instrument;
import org.winnow.nodes.family.Simulation;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Panel;

/** Example data: spectra and pulses under white noise. */
final class SimulatedTraces {
  private static final Schema DATA =
      Schema.of(
          Column.integer("spectrum"),
          Column.number("x"),
          Column.number("y"),
          Column.number("truth"));

  static final Instrument SPECTRA =
      new Instrument(
          "noisy-spectra",
          "A Gaussian and a Lorentzian peak on a ramp, under white noise.",
          DATA,
          Schema.of(Column.integer("spectrum"), Column.number("position")),
          Schema.EMPTY,
          SimulatedTraces::spectra);

  static final Instrument SCHOTTKY =
      new Instrument(
          "schottky",
          "Single frames of a storage ring's power spectrum: three lines on a resonance.",
          DATA,
          Schema.of(Column.integer("spectrum"), Column.number("position")),
          Schema.EMPTY,
          SimulatedTraces::schottky);

  static final Instrument PULSES =
      new Instrument(
          "detector-pulses",
          "Weak negative pulses of a time-of-flight detector; x is in nanoseconds.",
          DATA,
          Schema.of(Column.integer("spectrum"), Column.number("onset"), Column.number("edge_time")),
          Schema.EMPTY,
          SimulatedTraces::pulses);

  /** The kilohertz and relative power of each Schottky line. */
  private static final double[][] LINES = {{-61, 12}, {-28, 20}, {4, 150}};

  private static final double EDGE_NS = 0.6;

  private SimulatedTraces() {}

  private static void spectra(Simulation simulation) {
    int count = simulation.scaled(3);
    for (int spectrum = 0; spectrum < count; spectrum++) {
      simulation.run().monitor().progress((double) spectrum / count);
      Draws draws = new Draws(simulation.seed(spectrum));
      double[] x = axis(1000, 0, 1);
      write(simulation, spectrum, x, SimulatedTraces::peaksOnRamp, y -> y + 0.1 * draws.normal());
      simulation.truth().addRow(spectrum, 300.0);
      simulation.truth().addRow(spectrum, 700.0);
    }
  }

  private static void schottky(Simulation simulation) {
    int count = simulation.scaled(2);
    for (int spectrum = 0; spectrum < count; spectrum++) {
      simulation.run().monitor().progress((double) spectrum / count);
      Draws draws = new Draws(simulation.seed(spectrum));
      double[] x = axis(1601, -100, 0.125);
      write(simulation, spectrum, x, SimulatedTraces::power, y -> y * draws.exponential());
      for (double[] line : LINES) {
        simulation.truth().addRow(spectrum, line[0]);
      }
    }
  }

  private static void pulses(Simulation simulation) {
    int count = simulation.scaled(4);
    for (int spectrum = 0; spectrum < count; spectrum++) {
      simulation.run().monitor().progress((double) spectrum / count);
      Draws draws = new Draws(simulation.seed(spectrum));
      double onset = draws.uniform(3, 4);
      double[] x = axis(401, 0, 0.025);
      write(simulation, spectrum, x, t -> -30 * pulse(t - onset), y -> y + 1.5 * draws.normal());
      simulation.truth().addRow(spectrum, onset, 0.8 * EDGE_NS);
    }
  }

  /** Equation 15 of Chen et al. */
  private static double peaksOnRamp(double i) {
    return Math.exp(-Math.pow(0.02 * i - 6, 2))
        + 1 / (2 + Math.pow(0.04 * i - 28, 2))
        + Math.exp(-0.001 * i);
  }

  private static double power(double kilohertz) {
    double lines = 0;
    for (double[] line : LINES) {
      lines += line[1] * Math.exp(-0.5 * Math.pow((kilohertz - line[0]) / 1.5, 2));
    }
    return (1 + lines) / (1 + Math.pow(kilohertz / 60, 2));
  }

  /** A straight leading edge, then a bell-shaped return. */
  private static double pulse(double time) {
    return time < EDGE_NS ? Math.max(0, time / EDGE_NS) : Math.exp(-Math.pow(time - EDGE_NS, 2));
  }

  private static double[] axis(int points, double first, double step) {
    double[] x = new double[points];
    Arrays.setAll(x, i -> first + i * step);
    return x;
  }

  private static void write(
      Simulation simulation,
      int spectrum,
      double[] x,
      DoubleUnaryOperator signal,
      DoubleUnaryOperator measure) {
    double[] truth = Arrays.stream(x).map(signal).toArray();
    double[] y = Arrays.stream(truth).map(measure).toArray();
    for (int i = 0; i < x.length; i++) {
      simulation.data().addRow(spectrum, x[i], y[i], truth[i]);
    }
    if (spectrum == 0) {
      Panel panel =
          Panel.of("").x("x").line("y", Ink.DATA, x, y).line("truth", Ink.TRUTH, x, truth);
      simulation.run().plot(() -> Figure.of("Example Data", panel));
    }
  }
}
