package org.winnow.nodes.events.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.core.Monitor;
import org.winnow.core.events.Axis;
import org.winnow.core.events.model.Calibration;
import org.winnow.core.events.model.Events;
import org.winnow.core.events.model.ForwardModel;
import org.winnow.core.events.model.Geometry;
import org.winnow.core.events.model.Housekeeping;
import org.winnow.core.events.model.Projection;
import org.winnow.core.events.model.Projection.Dimension;
import org.winnow.core.events.model.Source;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

/** The forward model's plot: measured beside modelled, after the paper's figure 9. */
final class ModelPlot {
  private static final int MAX_COLUMNS = 256;

  private final Geometry geometry;
  private final double[] eq;
  private final double[] tof;
  private final double[][] measured;
  private final double[][] modelled;
  private final double[][] bySource;

  ModelPlot(
      Calibration calibration,
      Housekeeping rates,
      ForwardModel model,
      Events events,
      Monitor monitor) {
    geometry = calibration.geometry();
    Axis steps = rates.steps();
    Axis channels = calibration.channels();
    int merged = (channels.size() + MAX_COLUMNS - 1) / MAX_COLUMNS;
    eq = steps.centres();
    tof = new double[(channels.size() + merged - 1) / merged];
    Arrays.setAll(
        tof, i -> channels.centre(0) + (i * merged + (merged - 1) / 2.0) * channels.width());
    measured = new double[eq.length][tof.length];
    modelled = new double[eq.length][tof.length];
    bySource = new double[Source.values().length][tof.length];
    events.forEach(
        monitor,
        chunk -> {
          for (int event = 0; event < chunk.size(); event++) {
            int channel = channels.index(chunk.tof()[event]);
            if (channel >= 0 && model.covers(chunk, event)) {
              measured[steps.index(chunk.eq()[event])][channel / merged]++;
            }
          }
        });
    model.project(
        Projection.onto(Projection.EVERYWHERE, Dimension.EQ, Dimension.TOF),
        monitor,
        block -> {
          for (int channel = 0; channel < block.size(); channel++) {
            modelled[steps.index(block.eq())][channel / merged] += block.expected(channel);
            for (int source = 0; source < bySource.length; source++) {
              bySource[source][channel / merged] += block.bySource()[source][channel];
            }
          }
        });
  }

  Page page(List<String> species, double[] events, double[][] totals) {
    Panel spectrum =
        Panel.of("All steps")
            .x("TOF")
            .y("events")
            .logY()
            .yRange(0.5, Double.NaN)
            .histogram("measured", Ink.DATA, tof, summed(measured));
    Panel shares = Panel.of("Sources").y("events");
    for (Source source : Source.values()) {
      int index = source.ordinal();
      Ink ink = Ink.series(index + 2);
      double[] amounts = Arrays.stream(totals).mapToDouble(total -> total[index]).toArray();
      spectrum = spectrum.line("", ink, tof, bySource[index]);
      shares = shares.stackedBars(Setting.spell(source), ink, species, amounts);
    }
    double[] rest = new double[events.length];
    Arrays.setAll(rest, i -> Math.max(0, events[i] - Arrays.stream(totals[i]).sum()));
    Page page = Page.of();
    if (eq.length > 1) {
      page = page.row(spectrogram("Measured", measured), spectrogram("Modelled noise", modelled));
    }
    return page.row(
        spectrum.line("modelled noise", Ink.NOISE, tof, summed(modelled)),
        shares.stackedBars("signal", Ink.DATA, species, rest));
  }

  /** Both spectrograms are held to the model's range, so that their colours agree. */
  private Panel spectrogram(String title, double[][] counts) {
    double[][] shown = new double[eq.length][];
    double highest = Arrays.stream(modelled).flatMapToDouble(Arrays::stream).max().orElse(1);
    Arrays.setAll(
        shown,
        step ->
            Arrays.stream(counts[step])
                .map(count -> count < 0.5 ? 0 : Math.max(1, Math.min(highest, count)))
                .toArray());
    Panel panel = Panel.of(title).x("TOF").y("E/q").logHeatMap("events", tof, eq, shown);
    for (Geometry.Species ion : geometry.species()) {
      double[] times =
          Arrays.stream(eq).map(e -> geometry.flightTime(ion.massPerCharge(), e)).toArray();
      int top = eq.length - 1;
      panel = panel.label(ion.name(), times[top], eq[top]);
      // Lines over the measured events would hide the tracks themselves.
      panel = counts == modelled ? panel.dashed("", Ink.NOISE, times, eq) : panel;
    }
    return eq[0] > 0 ? panel.logY() : panel;
  }

  private double[] summed(double[][] counts) {
    return IntStream.range(0, tof.length)
        .mapToDouble(column -> Arrays.stream(counts).mapToDouble(step -> step[column]).sum())
        .toArray();
  }
}
