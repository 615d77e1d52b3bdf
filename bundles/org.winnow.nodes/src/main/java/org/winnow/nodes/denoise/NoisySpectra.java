package org.winnow.nodes.denoise;

import java.util.Arrays;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.family.Instrument;
import org.winnow.nodes.family.Simulation;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Panel;

/** Example data: smooth spectra under white noise. */
final class NoisySpectra {
  static final Instrument INSTRUMENT =
      new Instrument(
          "noisy-spectra",
          "A Gaussian and a Lorentzian peak on a ramp, under white noise.",
          Schema.of(
              Column.integer("spectrum"),
              Column.number("x"),
              Column.number("y"),
              Column.number("truth")),
          Schema.EMPTY,
          Schema.EMPTY,
          NoisySpectra::simulate);

  private static final int POINTS = 1000;

  private NoisySpectra() {}

  private static void simulate(Simulation simulation) {
    double[] x = new double[POINTS];
    Arrays.setAll(x, i -> i);
    double[] truth = Arrays.stream(x).map(NoisySpectra::peaksOnRamp).toArray();
    for (int spectrum = 0; spectrum < simulation.scaled(3); spectrum++) {
      Draws draws = new Draws(simulation.seed(spectrum));
      double[] y = Arrays.stream(truth).map(value -> value + 0.1 * draws.normal()).toArray();
      for (int i = 0; i < POINTS; i++) {
        simulation.data().addRow(spectrum, x[i], y[i], truth[i]);
      }
      if (spectrum == 0) {
        Panel panel = Panel.of("").line("y", Ink.DATA, x, y).line("truth", Ink.TRUTH, x, truth);
        simulation.run().plot(() -> Figure.of("Example Data", panel));
      }
    }
  }

  /** Equation 15 of Chen et al. */
  private static double peaksOnRamp(double i) {
    return Math.exp(-Math.pow(0.02 * i - 6, 2))
        + 1 / (2 + Math.pow(0.04 * i - 28, 2))
        + Math.exp(-0.001 * i);
  }
}
