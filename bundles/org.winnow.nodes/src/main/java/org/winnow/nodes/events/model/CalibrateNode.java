package org.winnow.nodes.events.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.winnow.core.events.model.Calibration;
import org.winnow.core.events.model.CalibrationOptions;
import org.winnow.core.events.model.CalibrationOptions.Window;
import org.winnow.core.events.model.Calibrator;
import org.winnow.core.events.model.Calibrator.Result;
import org.winnow.core.events.model.Housekeeping;
import org.winnow.core.events.model.Timeline;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Run;

/** Declares the Noise Calibrator. */
public final class CalibrateNode {
  private static final int FEW_BACKGROUND_EVENTS = 400;

  private static final Input EVENTS =
      Input.required("events", "One row for each event: time, TOF, and any of E/q, x and y.");
  private static final Input RATES =
      Input.required(
          "rates", "Housekeeping: a row for each time and E/q step, with its duration and rates.");
  private static final InstrumentData DATA = new InstrumentData(EVENTS, RATES);

  private static final Output<CalibrationRow> CALIBRATION =
      Output.table(
          "calibration",
          "For the Noise Forward Model: one value in each row. It can be saved and edited.",
          CalibrationRow.FIELDS);
  private static final Output<Result> SUMMARY =
      Output.table(
          "summary",
          "One row. Values are means over the periods, and missing for a source not modelled.",
          List.of(
              Field.integer(
                  "background_events",
                  "The events in quiet, low steps.",
                  r -> (long) backgroundEvents(r.calibration())),
              Field.number("background_time", "Those steps' live time.", Result::quietTime),
              Field.number(
                  "valid_rate",
                  "The background's rate of events.",
                  r -> mean(r.calibration().rates(), Calibration.Rates::valid)),
              Field.number(
                  "hotspot_fraction",
                  "The hotspot's share of them.",
                  r -> mean(r.calibration().shapes(), Calibration.Shapes::hotspotFraction)),
              Field.number(
                  "tail_exponent",
                  "The power law that extends the proton tail.",
                  r -> mean(r.calibration().tails(), tails -> tails.get(0).exponent())),
              Field.number(
                  "desorption_shift",
                  "How much later than the harp emission desorbed ions arrive.",
                  r -> mean(r.calibration().desorption(), Calibration.Desorption::shift)),
              Field.number(
                  "desorption_constant",
                  "The c of equation 16.",
                  r -> mean(r.calibration().desorption(), Calibration.Desorption::constant))));

  public static final Node NODE =
      DATA.declare(
              CalibrationSettings.declare(
                  Node.named("calibrate-noise", "Noise Calibrator", Category.EVENT_NOISE)))
          .help(
              "Measures a time-of-flight sensor's noise sources from its own events and rates.",
              """
              Background is read from the quiet scans of the lowest E/q steps, and split into a
              hotspot and the even emission of the harps. The proton tail is measured for each
              step, between the ion tracks. Induced desorption is the harp spectrum, shifted and
              scaled to follow the start rate. A source is left out if the rates lack its column.""",
              """
              If you have a separate background run, you do not need this node: give that run to
              the Noise Forward Model.""")
          .limit(
              "It takes any number of events, with at most 20 million rows of rates, 1024 E/q"
                  + " steps, 100,000 channels, 512 pixels a side, and 50 million combinations of"
                  + " period, step and channel.")
          .inputs(EVENTS, RATES)
          .check(DATA::check)
          .check(CalibrationSettings::options)
          .outputs(CALIBRATION, SUMMARY)
          .run(CalibrateNode::run);

  private CalibrateNode() {}

  private static void run(Run run) {
    if (run.table(EVENTS).rowCount() == 0) {
      return;
    }
    InstrumentData.Readings readings = DATA.readings(run);
    Housekeeping rates = readings.housekeeping();
    CalibrationOptions options = CalibrationSettings.options(run);
    Result result = Calibrator.calibrate(DATA.events(run), rates, options, run.monitor());
    Calibration calibration = result.calibration();
    new CalibrationWriter(calibration, run.writer(CALIBRATION)::add).write();
    run.writer(SUMMARY).add(result);
    InstrumentData.warnOfGaps(
        run, result.survey().incomplete(), result.survey().unmatched(), readings);
    warn(run, result, options);
    if (run.wantsPlot()) {
      run.plotPages(CalibrationPlot.pages(result));
    }
  }

  private static void warn(Run run, Result result, CalibrationOptions options) {
    Calibration calibration = result.calibration();
    double events = backgroundEvents(calibration);
    if (events < FEW_BACKGROUND_EVENTS) {
      run.warn(
          "Only %.0f background events were found, so the model is uncertain by over 5%%.", events);
    }
    if (result.lackingRates() > 0) {
      run.warn(
          "Periods without a quiet scan: %d. The model will use the nearest period's background.",
          result.lackingRates());
    }
    if (options.tailEnd() > 0 && calibration.tails().isEmpty()) {
      run.warn(
          "No proton tail is modelled: %s.",
          DATA.hasProtonRate(run) ? "none stands out" : "the rates have no proton rate");
    }
    if (!options.desorptionTof().equals(Window.EMPTY) && calibration.desorption().isEmpty()) {
      run.warn(
          "No desorption is modelled: %s.",
          DATA.hasStartRate(run)
              ? "none stands out in its window"
              : "the rates have no start rate");
    }
  }

  private static double backgroundEvents(Calibration calibration) {
    return calibration.shapes().periods().stream().mapToDouble(p -> p.value().events()).sum();
  }

  private static <T> double mean(Timeline<T> timeline, ToDoubleFunction<T> value) {
    return timeline.periods().stream()
        .mapToDouble(period -> value.applyAsDouble(period.value()))
        .average()
        .orElse(Double.NaN);
  }
}
