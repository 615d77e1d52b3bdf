package org.winnow.nodes.events;

import java.util.List;
import org.winnow.nodes.events.model.CalibrateNode;
import org.winnow.nodes.events.model.ModelNode;
import org.winnow.nodes.events.separation.KdeNode;
import org.winnow.nodes.events.separation.SeparateNode;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.family.Family;

/** The family of nodes for event noise, with its examples. */
public final class EventNoise {
  public static final Family FAMILY =
      new Family(
          "Event noise",
          List.of(CalibrateNode.NODE, ModelNode.NODE, KdeNode.NODE, SeparateNode.NODE),
          List.of(FipsExample.INSTRUMENT),
          List.of(
              DemoStep.example("fips-events", FipsExample.INSTRUMENT).set("size", 0.25),
              DemoStep.of(
                      "fips-calibration",
                      "calibrate-noise",
                      "The four sources, measured from the events and rates alone.")
                  .input("events", "fips-events/data")
                  .input("rates", "fips-events/support"),
              DemoStep.of("fips-noise", "noise-model", "The model explains all but the ion tracks.")
                  .set("species", "He2+,He+,Na+,Ca+")
                  .input("events", "fips-events/data")
                  .input("calibration", "fips-calibration/calibration")
                  .input("rates", "fips-events/support"),
              DemoStep.of("fips-density", "kde", "A time series for each species and E/q step.")
                  .input("events", "fips-noise/events")
                  .input("noise", "fips-noise/noise"),
              DemoStep.of("fips-separated", "separate", "The ions recovered at each E/q.")
                  .input("events", "fips-noise/events")
                  .input("density", "fips-density/density")
                  .input("positions", "fips-noise/positions")));

  private EventNoise() {}
}
