package org.winnow.nodes.events.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.winnow.core.events.model.Calibration;
import org.winnow.core.events.model.Calibration.Shapes;
import org.winnow.core.events.model.Calibrator;
import org.winnow.core.events.model.Geometry;
import org.winnow.core.events.model.Timeline;
import org.winnow.nodes.events.bins.Maps;
import org.winnow.nodes.plot.Ink;
import org.winnow.nodes.plot.Page;
import org.winnow.nodes.plot.Panel;

/** The calibrator's plot, after the paper's figures 5, 6 and 7, and then the drifts in time. */
final class CalibrationPlot {
  private static final double SHOWN_PAST_FIT = 1.5;

  private CalibrationPlot() {}

  static List<Page> pages(Calibrator.Result result) {
    Calibration calibration = result.calibration();
    Shapes shapes = calibration.shapes().periods().get(0).value();
    double[] tof = calibration.channels().centres();
    List<Panel> panels = new ArrayList<>();
    if (calibration.pixels().size() > 1) {
      panels.add(map("Harp emission", calibration, shapes.harp().position()));
      panels.add(map("Hotspot", calibration, shapes.hotspot().position()));
    }
    panels.add(
        Panel.of("Background spectra")
            .x("TOF")
            .y("share per channel")
            .line("harp", Ink.BACKGROUND, tof, shapes.harp().tof())
            .line("hotspot", Ink.HIGHLIGHT, tof, shapes.hotspot().tof()));
    if (!calibration.tails().isEmpty()) {
      double lastKnot =
          calibration.tails().periods().get(0).value().stream()
              .mapToDouble(tail -> tail.tof()[tail.tof().length - 1])
              .max()
              .orElseThrow();
      panels.add(tail(result.rawTail(), tof, calibration.geometry(), lastKnot));
    }
    List<Panel> drifts = new ArrayList<>();
    drifts.add(drift("Background rate", calibration.rates(), Calibration.Rates::valid));
    if (!calibration.desorption().isEmpty()) {
      drifts.add(
          drift("Desorption shift", calibration.desorption(), Calibration.Desorption::shift));
      drifts.add(
          drift("Desorption constant", calibration.desorption(), Calibration.Desorption::constant));
    }
    return List.of(Page.grid(2, panels).titled("Shapes"), Page.grid(1, drifts).titled("Drifts"));
  }

  private static Panel map(String title, Calibration calibration, double[] values) {
    return Maps.linear(Panel.of(title).x("x").y("y"), "share", calibration.pixels(), values);
  }

  private static Panel tail(
      Calibrator.RawTail tail, double[] tof, Geometry geometry, double lastKnot) {
    double[] centres =
        geometry.species().stream()
            .mapToDouble(ion -> geometry.flightTime(ion.massPerCharge(), tail.eq()))
            .toArray();
    return Panel.of(String.format(Locale.ROOT, "Proton tail at E/q %.3g", tail.eq()))
        .x("TOF")
        .y("events per proton")
        .logX()
        .logY()
        .xRange(geometry.protonTime(tail.eq()), SHOWN_PAST_FIT * lastKnot)
        .spans(
            "ion tracks",
            Ink.SECONDARY,
            Arrays.stream(centres).map(time -> time * (1 - geometry.trackWidth())).toArray(),
            Arrays.stream(centres).map(time -> time * (1 + geometry.trackWidth())).toArray())
        .points("less other sources", Ink.DATA, tof, tail.measured())
        .line("model", Ink.NOISE, tof, tail.modelled());
  }

  private static <T> Panel drift(String title, Timeline<T> timeline, ToDoubleFunction<T> value) {
    double[] time =
        timeline.periods().stream()
            .flatMapToDouble(p -> DoubleStream.of(p.start(), p.end()))
            .toArray();
    double[] values = new double[time.length];
    Arrays.setAll(values, i -> value.applyAsDouble(timeline.periods().get(i / 2).value()));
    return Panel.of(title).x("time").line("", Ink.RESULT, time, values);
  }
}
