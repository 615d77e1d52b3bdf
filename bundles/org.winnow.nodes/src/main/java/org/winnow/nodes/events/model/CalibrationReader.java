package org.winnow.nodes.events.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.winnow.core.BadInputException;
import org.winnow.core.events.Axis;
import org.winnow.core.events.Grid;
import org.winnow.core.events.model.Calibration;
import org.winnow.core.events.model.Calibration.Desorption;
import org.winnow.core.events.model.Calibration.Rates;
import org.winnow.core.events.model.Calibration.Shape;
import org.winnow.core.events.model.Calibration.Shapes;
import org.winnow.core.events.model.Calibration.Tail;
import org.winnow.core.events.model.Geometry;
import org.winnow.core.events.model.Geometry.Species;
import org.winnow.core.events.model.Survey;
import org.winnow.core.events.model.Timeline;
import org.winnow.core.events.model.Timeline.Period;
import org.winnow.io.table.Table;
import org.winnow.nodes.events.model.CalibrationRow.Quantity;
import org.winnow.nodes.events.model.CalibrationRows.Entry;

/** Reads a calibration table that may have been edited: rows in any order, shapes of any sum. */
final class CalibrationReader {
  private final CalibrationRows all;
  private final Axis channels;
  private final Grid pixels;

  private CalibrationReader(CalibrationRows all) {
    this.all = all;
    channels = axis("tof", Survey.MAX_CHANNELS);
    pixels = new Grid(axis("x", Survey.MAX_PIXELS_A_SIDE), axis("y", Survey.MAX_PIXELS_A_SIDE));
  }

  static Calibration read(Table table) {
    return new CalibrationReader(CalibrationRows.read(table)).calibration();
  }

  private Calibration calibration() {
    Timeline<Rates> rates =
        timeline(
            all.of(
                Quantity.VALID_RATE, Quantity.START_RATE, Quantity.STOP_RATE, Quantity.PROTON_RATE),
            CalibrationReader::rates);
    Timeline<Shapes> shapes =
        timeline(
            all.of(
                Quantity.HOTSPOT_FRACTION,
                Quantity.BACKGROUND_EVENTS,
                Quantity.HOTSPOT_TOF,
                Quantity.HARP_TOF,
                Quantity.HOTSPOT_POSITION,
                Quantity.HARP_POSITION),
            this::shapes);
    if (rates.isEmpty() || shapes.isEmpty()) {
      throw new BadInputException(
          "The calibration lacks the background's 'valid_rate' or its shapes. Use the Noise"
              + " Calibrator's whole table; to turn the background off, set the rate to 0.");
    }
    return new Calibration(
        geometry(),
        channels,
        pixels,
        rates,
        shapes,
        timeline(all.of(Quantity.TAIL, Quantity.TAIL_EXPONENT), CalibrationReader::tails),
        timeline(
            all.of(Quantity.DESORPTION_SHIFT, Quantity.DESORPTION_CONSTANT),
            rows ->
                new Desorption(
                    rows.value(Quantity.DESORPTION_SHIFT, 0),
                    rows.require(Quantity.DESORPTION_CONSTANT).row().value())));
  }

  private Geometry geometry() {
    List<Species> ions = new ArrayList<>();
    for (Entry entry : all.of(Quantity.SPECIES).entries()) {
      String name = Objects.toString(entry.row().name(), "");
      if (name.isEmpty() || ions.stream().anyMatch(ion -> ion.name().equals(name))) {
        throw entry.error("needs a name that no other species has");
      }
      ions.add(new Species(name, entry.row().value()));
    }
    CalibrationRows ionic = all.of(Quantity.SPECIES, Quantity.TAIL);
    double path = all.require(Quantity.FLIGHT_PATH).row().value();
    if (path == 0 && !ionic.entries().isEmpty()) {
      throw ionic.entries().get(0).error("needs a 'flight_path' above 0");
    }
    return new Geometry(
        path,
        all.require(Quantity.POST_ACCELERATION).row().value(),
        all.require(Quantity.TRACK_WIDTH).row().value(),
        all.require(Quantity.PROTON_WIDTH).row().value(),
        ions);
  }

  private Axis axis(String name, int limit) {
    CalibrationRows rows = all.where(row -> name.equals(row.name()));
    if (rows.entries().isEmpty()) {
      throw BadInputException.of(
          "The calibration has no rows for the axis '%s'. Use the Noise Calibrator's whole table.",
          name);
    }
    Entry width = rows.require(Quantity.AXIS_WIDTH);
    Entry bins = rows.require(Quantity.AXIS_BINS);
    double size = bins.row().value();
    if (width.row().value() == 0) {
      throw width.error("must be above 0");
    }
    if (size < 1 || size > limit + 1 || size != Math.rint(size)) {
      throw bins.error("must be a whole number from 1 to " + limit);
    }
    return Axis.regular(
        rows.require(Quantity.AXIS_FIRST).row().value(), width.row().value(), (int) size);
  }

  private static Rates rates(CalibrationRows rows) {
    return new Rates(
        rows.require(Quantity.VALID_RATE).row().value(),
        rows.value(Quantity.START_RATE, Double.NaN),
        rows.value(Quantity.STOP_RATE, Double.NaN),
        rows.value(Quantity.PROTON_RATE, Double.NaN));
  }

  private Shapes shapes(CalibrationRows rows) {
    Entry fraction = rows.require(Quantity.HOTSPOT_FRACTION);
    double hot = fraction.row().value();
    if (hot > 1) {
      throw fraction.error("is above 1. Give the hotspot's share of the background, from 0 to 1");
    }
    Shape hotspot = shape(rows, Quantity.HOTSPOT_TOF, Quantity.HOTSPOT_POSITION);
    Shape harp = shape(rows, Quantity.HARP_TOF, Quantity.HARP_POSITION);
    if ((hot > 0 && isBlank(hotspot)) || (hot < 1 && isBlank(harp))) {
      throw fraction.error("gives a share to a source without a TOF or position shape. Add them");
    }
    return new Shapes(hot, hotspot, harp, rows.value(Quantity.BACKGROUND_EVENTS, Double.NaN));
  }

  private static boolean isBlank(Shape shape) {
    return Arrays.stream(shape.tof()).sum() == 0 || Arrays.stream(shape.position()).sum() == 0;
  }

  private Shape shape(CalibrationRows rows, Quantity tof, Quantity position) {
    return new Shape(
        spread(rows.of(tof), channels.size(), row -> channels.index(row.tof())),
        spread(rows.of(position), pixels.size(), row -> pixels.index(row.x(), row.y())));
  }

  private static double[] spread(
      CalibrationRows rows, int size, ToIntFunction<CalibrationRow> bin) {
    double[] values = new double[size];
    for (Entry entry : rows.entries()) {
      int index = bin.applyAsInt(entry.row());
      if (index < 0) {
        throw entry.error("lies off its axis. Correct its tof, x or y, or widen the axis");
      }
      values[index] += entry.row().value();
    }
    return Calibration.normalised(values);
  }

  private static List<Tail> tails(CalibrationRows rows) {
    List<Tail> tails = new ArrayList<>();
    split(rows, entry -> entry.require(entry.row().eq(), "eq"))
        .forEach((eq, step) -> tails.add(tail(eq, step)));
    return tails;
  }

  private static Tail tail(double eq, CalibrationRows rows) {
    Entry exponent = rows.require(Quantity.TAIL_EXPONENT);
    var knots = split(rows.of(Quantity.TAIL), entry -> entry.require(entry.row().tof(), "tof"));
    if (knots.isEmpty() || knots.keySet().iterator().next() <= 0) {
      throw exponent.error("needs 'tail' rows of its period and E/q, each with a tof above 0");
    }
    return new Tail(
        eq,
        knots.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        knots.values().stream().mapToDouble(knot -> knot.value(Quantity.TAIL, 0)).toArray(),
        exponent.row().value());
  }

  private static <T> Timeline<T> timeline(CalibrationRows rows, Function<CalibrationRows, T> read) {
    List<Period<T>> periods = new ArrayList<>();
    split(rows, entry -> entry.require(entry.row().start(), "start"))
        .forEach(
            (start, own) -> {
              double end =
                  own.entries().stream()
                      .map(entry -> entry.require(entry.row().end(), "end"))
                      .max(Comparator.naturalOrder())
                      .orElseThrow();
              periods.add(new Period<>(start, end, read.apply(own)));
            });
    return new Timeline<>(periods);
  }

  /** The rows by a coordinate, in its ascending order. */
  private static Map<Double, CalibrationRows> split(
      CalibrationRows rows, ToDoubleFunction<Entry> coordinate) {
    Map<Double, CalibrationRows> parts = new TreeMap<>();
    for (Entry entry : rows.entries()) {
      parts
          .computeIfAbsent(
              coordinate.applyAsDouble(entry), unused -> new CalibrationRows(new ArrayList<>()))
          .entries()
          .add(entry);
    }
    return parts;
  }
}
