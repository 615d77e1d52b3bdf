package org.winnow.nodes.peaks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.winnow.core.peaks.ShotSimulator;
import org.winnow.core.peaks.ShotSimulator.Source;
import org.winnow.core.peaks.mass.Formula;
import org.winnow.core.peaks.mass.MassScale;
import org.winnow.core.peaks.mass.Polarity;
import org.winnow.core.random.Draws;
import org.winnow.io.table.Cells;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.family.Instrument;
import org.winnow.nodes.family.Simulation;
import org.winnow.nodes.plot.Figure;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Panel;

/** Example data: the positive secondary ions of a mineral grain with some organic matter. */
final class SimulatedCosima {
  static final Instrument INSTRUMENT =
      new Instrument(
          "cosima",
          "A time-of-flight spectrum like COSIMA's, simulated ion by ion with dead time. The"
              + " support table lists known lines for magnesium's isotope ratios, and flow"
              + " variables give the shots and a rough mass scale.",
          Schema.of(Column.integer("spectrum"), Column.number("bin"), Column.number("counts")),
          Schema.of(
              Column.integer("spectrum"),
              Column.text("formula"),
              Column.number("mass"),
              Column.number("position"),
              Column.number("area")),
          Schema.of(Column.text("formula"), Column.text("reference")),
          SimulatedCosima::simulate);

  private static final MassScale SCALE = new MassScale(4000, 1600);

  /** As from the on-board software: about a bin out. */
  private static final MassScale ROUGH_SCALE = new MassScale(4000.4, 1600.1);

  private static final int FIRST_BIN = 5000;
  private static final int BINS = 17_000;
  private static final int SHOTS = 60_000;
  private static final double FWHM = 2.5;
  private static final double BACKGROUND = 0.05;

  /** Each ion, and how many of them reach the detector. */
  private static final List<Map.Entry<String, Integer>> IONS =
      List.of(
          Map.entry("1H", 9000),
          Map.entry("12C", 1500),
          Map.entry("CH3", 2400),
          Map.entry("19F", 110),
          Map.entry("23Na", 30_000),
          Map.entry("24Mg", 7900),
          Map.entry("C2", 600),
          Map.entry("25Mg", 1000),
          Map.entry("C2H", 250),
          Map.entry("26Mg", 1100),
          Map.entry("C2H2", 700),
          Map.entry("27Al", 2000),
          Map.entry("C2H3", 3500),
          Map.entry("28Si", 6000),
          Map.entry("C2H5", 2600),
          Map.entry("39K", 4000),
          Map.entry("40Ca", 1800),
          Map.entry("C3H5", 3000),
          Map.entry("53Cr", 60),
          Map.entry("C4H5", 400),
          Map.entry("56Fe", 2800),
          Map.entry("SiC3H9", 1200),
          Map.entry("C7H7", 300),
          Map.entry("113In", 540),
          Map.entry("115In", 12_000));

  private SimulatedCosima() {}

  private static void simulate(Simulation simulation) {
    int count = simulation.scaled(1);
    double[] bins = IntStream.range(FIRST_BIN, FIRST_BIN + BINS).asDoubleStream().toArray();
    for (int spectrum = 0; spectrum < count; spectrum++) {
      List<Source> sources = new ArrayList<>(List.of(Source.flat(BINS, BACKGROUND)));
      for (Map.Entry<String, Integer> ion : IONS) {
        double mass = Formula.massOverCharge(ion.getKey(), Polarity.POSITIVE);
        double area = ion.getValue();
        sources.add(Source.gaussian(SCALE.time(mass) - FIRST_BIN, FWHM, area));
        simulation.truth().addRow(spectrum, ion.getKey() + "+", mass, SCALE.time(mass), area);
      }
      simulation.run().monitor().progress((spectrum + 0.5) / count);
      Draws draws = new Draws(simulation.seed(spectrum));
      double[] counts =
          ShotSimulator.counts(BINS, sources, SHOTS, FitSettings.COSIMA_DEAD_TIME, draws);
      long number = spectrum;
      long[] numbers = LongStream.generate(() -> number).limit(BINS).toArray();
      simulation.data().write(Cells.of(numbers), Cells.of(bins), Cells.of(counts));
      if (spectrum == 0) {
        Panel panel = Panel.of("Spectrum 0").x("bin").y("counts").logY();
        simulation
            .run()
            .plot(() -> Figure.of("Example Data", panel.sticks("", Ink.RESULT, bins, counts)));
      }
    }
    for (String formula : List.of("24Mg+", "C2+", "25Mg+", "C2H+", "26Mg+", "C2H2+")) {
      simulation.support().addRow(formula, formula.matches("2[56]Mg.") ? "24Mg+" : null);
    }
    simulation.run().publish(FitSettings.SHOTS_VARIABLE, SHOTS);
    ScaleSettings.publish(simulation.run(), ROUGH_SCALE);
  }
}
