package org.winnow.nodes.events.model;

import static java.lang.Double.NaN;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.winnow.core.events.Axis;
import org.winnow.core.events.Grid;
import org.winnow.core.events.model.Calibration;
import org.winnow.core.events.model.Calibration.Shapes;
import org.winnow.core.events.model.Calibration.Tail;
import org.winnow.core.events.model.Geometry;
import org.winnow.core.events.model.Timeline.Period;
import org.winnow.nodes.events.model.CalibrationRow.Quantity;

/** Writes a calibration as rows, with the few numbers that users edit before the long shapes. */
record CalibrationWriter(Calibration calibration, Consumer<CalibrationRow> out) {
  void write() {
    Geometry geometry = calibration.geometry();
    constant(Quantity.FORMAT_VERSION, null, CalibrationRow.FORMAT_VERSION);
    constant(Quantity.FLIGHT_PATH, null, geometry.flightPath());
    constant(Quantity.POST_ACCELERATION, null, geometry.postAcceleration());
    constant(Quantity.TRACK_WIDTH, null, geometry.trackWidth());
    constant(Quantity.PROTON_WIDTH, null, geometry.protonWidth());
    geometry.species().forEach(ion -> constant(Quantity.SPECIES, ion.name(), ion.massPerCharge()));
    axis("tof", calibration.channels());
    axis("x", calibration.pixels().first());
    axis("y", calibration.pixels().second());
    for (var period : calibration.rates().periods()) {
      during(period, Quantity.VALID_RATE, period.value().valid());
      during(period, Quantity.START_RATE, period.value().start());
      during(period, Quantity.STOP_RATE, period.value().stop());
      during(period, Quantity.PROTON_RATE, period.value().proton());
    }
    for (var period : calibration.desorption().periods()) {
      during(period, Quantity.DESORPTION_SHIFT, period.value().shift());
      during(period, Quantity.DESORPTION_CONSTANT, period.value().constant());
    }
    for (var period : calibration.shapes().periods()) {
      during(period, Quantity.HOTSPOT_FRACTION, period.value().hotspotFraction());
      during(period, Quantity.BACKGROUND_EVENTS, period.value().events());
    }
    calibration.tails().periods().forEach(this::tails);
    calibration.shapes().periods().forEach(this::shapes);
  }

  private void constant(Quantity quantity, @Nullable String name, double value) {
    out.accept(new CalibrationRow(quantity, name, NaN, NaN, NaN, NaN, NaN, NaN, value));
  }

  private void axis(String name, Axis axis) {
    constant(Quantity.AXIS_FIRST, name, axis.centre(0));
    constant(Quantity.AXIS_WIDTH, name, axis.width());
    constant(Quantity.AXIS_BINS, name, axis.size());
  }

  private void during(Period<?> period, Quantity quantity, double value) {
    if (!Double.isNaN(value)) {
      at(period, quantity, NaN, NaN, value);
    }
  }

  private void at(Period<?> period, Quantity quantity, double eq, double tof, double value) {
    out.accept(
        new CalibrationRow(quantity, null, period.start(), period.end(), eq, tof, NaN, NaN, value));
  }

  private void tails(Period<List<Tail>> period) {
    for (Tail tail : period.value()) {
      for (int knot = 0; knot < tail.tof().length; knot++) {
        at(period, Quantity.TAIL, tail.eq(), tail.tof()[knot], tail.density()[knot]);
      }
      at(period, Quantity.TAIL_EXPONENT, tail.eq(), NaN, tail.exponent());
    }
  }

  private void shapes(Period<Shapes> period) {
    spectrum(period, Quantity.HOTSPOT_TOF, period.value().hotspot().tof());
    spectrum(period, Quantity.HARP_TOF, period.value().harp().tof());
    map(period, Quantity.HOTSPOT_POSITION, period.value().hotspot().position());
    map(period, Quantity.HARP_POSITION, period.value().harp().position());
  }

  private void spectrum(Period<?> period, Quantity quantity, double[] values) {
    for (int channel = 0; channel < values.length; channel++) {
      if (values[channel] > 0) {
        at(period, quantity, NaN, calibration.channels().centre(channel), values[channel]);
      }
    }
  }

  private void map(Period<?> period, Quantity quantity, double[] values) {
    Grid pixels = calibration.pixels();
    for (int pixel = 0; pixel < values.length; pixel++) {
      if (values[pixel] > 0) {
        double x = pixels.first().centre(pixel / pixels.columns());
        double y = pixels.second().centre(pixel % pixels.columns());
        out.accept(
            new CalibrationRow(
                quantity, null, period.start(), period.end(), NaN, NaN, x, y, values[pixel]));
      }
    }
  }
}
