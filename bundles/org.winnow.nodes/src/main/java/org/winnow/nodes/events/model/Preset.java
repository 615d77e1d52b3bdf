package org.winnow.nodes.events.model;

import java.util.List;
import org.winnow.core.events.model.CalibrationOptions;
import org.winnow.core.events.model.CalibrationOptions.Lengths;
import org.winnow.core.events.model.CalibrationOptions.Window;
import org.winnow.core.events.model.Geometry;
import org.winnow.core.events.model.Geometry.Species;

/** The values that the calibrator's blank settings take. */
enum Preset {
  FIPS,
  NONE;

  private static final double DAY = 86_400;
  private static final double ENDLESS = Double.POSITIVE_INFINITY;
  private static final List<Species> IONS =
      List.of(
          new Species("He2+", 2.001),
          new Species("O6+", 2.666),
          new Species("He+", 4.002),
          new Species("Na+", 22.99),
          new Species("Ca+", 39.96));

  CalibrationOptions options() {
    boolean fips = this == FIPS;
    return new CalibrationOptions(
        fips ? new Geometry(7, 10.5, 0.04, 0.2, IONS) : new Geometry(0, 0, 0.04, 0.2, List.of()),
        /* channelWidth= */ 1,
        /* pixelSize= */ 1,
        /* backgroundEq= */ fips ? 0.25 : ENDLESS,
        /* quietRatio= */ 10,
        /* hotspotFactor= */ 3,
        /* smoothing= */ Double.NaN,
        /* tailEnd= */ fips ? 200 : 0,
        /* desorptionTof= */ fips ? new Window(325, 375) : Window.EMPTY,
        /* desorptionEq= */ Window.ALL,
        fips
            ? new Lengths(DAY, 50 * DAY, 10 * DAY, DAY)
            : new Lengths(ENDLESS, ENDLESS, ENDLESS, ENDLESS));
  }
}
