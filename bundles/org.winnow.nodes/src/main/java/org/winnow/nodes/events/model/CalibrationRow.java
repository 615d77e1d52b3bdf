package org.winnow.nodes.events.model;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.winnow.nodes.api.Field;

/** A row of the calibration table. A coordinate that its quantity does not depend on is NaN. */
record CalibrationRow(
    Quantity quantity,
    @Nullable String name,
    double start,
    double end,
    double eq,
    double tof,
    double x,
    double y,
    double value) {

  /** Users keep these tables, so every version must stay readable. */
  static final int FORMAT_VERSION = 1;

  /** The table spells them in lower case. */
  enum Quantity {
    FORMAT_VERSION,
    FLIGHT_PATH,
    POST_ACCELERATION,
    TRACK_WIDTH,
    PROTON_WIDTH,
    SPECIES,
    AXIS_FIRST,
    AXIS_WIDTH,
    AXIS_BINS,
    VALID_RATE,
    START_RATE,
    STOP_RATE,
    PROTON_RATE,
    DESORPTION_SHIFT,
    DESORPTION_CONSTANT,
    HOTSPOT_FRACTION,
    BACKGROUND_EVENTS,
    TAIL,
    TAIL_EXPONENT,
    HOTSPOT_TOF,
    HARP_TOF,
    HOTSPOT_POSITION,
    HARP_POSITION;

    String spelling() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static final List<Field<CalibrationRow>> FIELDS =
      List.of(
          Field.text("quantity", "What the value is.", row -> row.quantity.spelling()),
          Field.text("name", "The species or axis.", CalibrationRow::name),
          Field.number("start", "When the value's period begins.", CalibrationRow::start),
          Field.number("end", "When it ends.", CalibrationRow::end),
          Field.number("eq", "The E/q step of a tail.", CalibrationRow::eq),
          Field.number(
              "tof", "The channel of a shape, or the knot of a tail.", CalibrationRow::tof),
          Field.number("x", "The pixel of a shape.", CalibrationRow::x),
          Field.number("y", "The pixel of a shape.", CalibrationRow::y),
          Field.number("value", "The calibrated value.", CalibrationRow::value));
}
