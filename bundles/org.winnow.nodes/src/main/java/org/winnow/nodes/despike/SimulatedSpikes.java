package org.winnow.nodes.despike;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.family.Instrument;
import org.winnow.nodes.family.Simulation;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Panel;

/** Example data: interferograms and Raman spectra, hit by cosmic rays. */
final class SimulatedSpikes {
  private static final Schema SPIKES =
      Schema.of(Column.integer("spectrum"), Column.number("position"), Column.number("amplitude"));

  static final Instrument INTERFEROGRAMS =
      new Instrument(
          "interferogram",
          "A far-infrared bolometer's interferogram with a burst of 1000 times the noise; opd is in cm. Its spikes decay in 6 samples and rise in 1, and one lies inside the burst.",
          columns("opd", "signal"),
          SPIKES,
          Schema.EMPTY,
          SimulatedSpikes::interferograms);
  static final Instrument RAMAN =
      new Instrument(
          "raman",
          "Raman spectra with shot noise, a band only 6 samples wide, and spikes of 1 to 5 samples; shift is in 1/cm.",
          columns("shift", "counts"),
          SPIKES,
          Schema.EMPTY,
          SimulatedSpikes::raman);

  private static final int SCAN = 4096;
  private static final double STEP_CM = 0.005;
  private static final double NOISE_VOLTS = 0.001;
  private static final double DECAY = 6;
  private static final double RISE = 1;

  /** The centre and spread, in cycles per sample, and the weight of the band and of its lines. */
  private static final double[][] EMISSION = {
    {0.12, 0.012, 0.93}, {0.108, 3e-4, 0.02}, {0.119, 2e-4, 0.035}, {0.133, 3e-4, 0.015}
  };

  /** The sample and the volts of each spike, before scatter. */
  private static final double[][] HITS = {
    {620, 0.7}, {1400, 0.03}, {2046, 0.2}, {2900, -0.12}, {3500, 0.45}
  };

  private static final int PIXELS = 1340;

  /** The pixel, width at half height and counts of each band. */
  private static final double[][] BANDS = {
    {260, 18, 1800}, {505, 6, 5000}, {530, 9, 1200}, {900, 45, 900}, {1120, 12, 2400}
  };

  /** The pixel and the counts of each spike, before scatter. The first is one pixel wide. */
  private static final double[][] STRIKES = {
    {488, 2500}, {140, 600}, {700, 3500}, {915, 1500}, {1250, 900}
  };

  private SimulatedSpikes() {}

  private static Schema columns(String x, String y) {
    return Schema.of(
        Column.integer("spectrum"), Column.number(x), Column.number(y), Column.number("truth"));
  }

  private static void interferograms(Simulation simulation) {
    double[] x = IntStream.range(0, SCAN).mapToDouble(i -> (i - SCAN / 2) * STEP_CM).toArray();
    double[] truth =
        IntStream.range(0, SCAN).mapToDouble(i -> fringes(i - SCAN / 2 - 0.3)).toArray();
    double peak = transientAt(Math.log(DECAY / RISE) * DECAY * RISE / (DECAY - RISE));
    int count = simulation.scaled(2);
    for (int scan = 0; scan < count; scan++) {
      simulation.run().monitor().progress((double) scan / count);
      Draws draws = new Draws(simulation.seed(scan));
      double[] y =
          Arrays.stream(truth).map(value -> value + NOISE_VOLTS * draws.normal()).toArray();
      for (double[] hit : HITS) {
        double onset = hit[0] + draws.uniform(-1, 1) * (Math.abs(hit[0] - SCAN / 2) < 10 ? 4 : 150);
        double amplitude = hit[1] * draws.uniform(0.7, 1.3);
        Arrays.setAll(y, i -> y[i] + amplitude / peak * transientAt(i - onset));
        simulation.truth().addRow(scan, (onset - SCAN / 2) * STEP_CM, amplitude);
      }
      write(simulation, scan, x, y, truth);
    }
  }

  private static void raman(Simulation simulation) {
    double[] x = IntStream.range(0, PIXELS).mapToDouble(i -> 300 + 1.25 * i).toArray();
    double[] truth = IntStream.range(0, PIXELS).mapToDouble(SimulatedSpikes::scattered).toArray();
    int count = simulation.scaled(3);
    for (int spectrum = 0; spectrum < count; spectrum++) {
      simulation.run().monitor().progress((double) spectrum / count);
      Draws draws = new Draws(simulation.seed(spectrum));
      double[] y = Arrays.stream(truth).map(draws::poisson).toArray();
      for (int strike = 0; strike < STRIKES.length; strike++) {
        int first = (int) STRIKES[strike][0] + draws.index(8);
        double amplitude = Math.rint(STRIKES[strike][1] * draws.uniform(0.7, 1.3));
        for (int i = 0; i <= strike; i++) {
          y[first + i] +=
              i == strike / 2 ? amplitude : Math.rint(amplitude * draws.uniform(0.3, 0.9));
        }
        simulation.truth().addRow(spectrum, x[first], amplitude);
      }
      write(simulation, spectrum, x, y, truth);
    }
  }

  private static double fringes(double offset) {
    return Arrays.stream(EMISSION)
        .mapToDouble(
            line ->
                line[2]
                    * Math.cos(2 * Math.PI * line[0] * offset)
                    * Math.exp(-2 * Math.pow(Math.PI * line[1] * offset, 2)))
        .sum();
  }

  private static double transientAt(double time) {
    return time <= 0 ? 0 : Math.exp(-time / DECAY) - Math.exp(-time / RISE);
  }

  private static double scattered(int pixel) {
    double fluorescence = 100 + 60 * Math.sin(Math.PI * pixel / PIXELS);
    return fluorescence
        + Arrays.stream(BANDS)
            .mapToDouble(band -> band[2] / (1 + Math.pow(2 * (pixel - band[0]) / band[1], 2)))
            .sum();
  }

  private static void write(
      Simulation simulation, int spectrum, double[] x, double[] y, double[] truth) {
    long[] numbers = new long[x.length];
    Arrays.fill(numbers, spectrum);
    simulation.data().write(Cells.of(numbers), Cells.of(x), Cells.of(y), Cells.of(truth));
    if (spectrum == 0) {
      List<Column> columns = simulation.data().columns();
      Panel panel =
          Panel.of("")
              .x(columns.get(1).name())
              .line(columns.get(2).name(), Ink.NOISE, x, y)
              .line("truth", Ink.TRUTH, x, truth);
      simulation.run().plot(() -> Figure.of("Example Data", panel));
    }
  }
}
