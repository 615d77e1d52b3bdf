package org.winnow.nodes.events.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.winnow.core.BadInputException;
import org.winnow.core.events.Density;
import org.winnow.core.events.model.Projection.Dimension;
import org.winnow.core.events.model.Source;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;

/** Declares the Noise Forward Model. */
public final class ModelNode {
  static final int MAX_ROWS = 50_000_000;

  static final Input EVENTS =
      Input.required(
          "events", "A background run; or, with the other two inputs, the events to be cleaned.");
  static final Input CALIBRATION = Input.optional("calibration", "The Noise Calibrator's table.");
  static final Input RATES =
      Input.optional("rates", "Housekeeping for the events' times, as for the Noise Calibrator.");
  static final InstrumentData DATA = new InstrumentData(EVENTS, RATES);

  private static final Predicate<Setup> CALIBRATED = setup -> setup.isConnected(CALIBRATION);

  /** A row of the summary. What a background run cannot tell is NaN. */
  record Totals(double measured, double expected, double error, double[] bySource) {}

  static final Output<Void> NOISE =
      Output.<Void>table(
              "noise",
              "For the KDE: a row for each bin, with its species and its centre in each kept column.",
              noiseFields())
          .after(
              setup ->
                  CALIBRATED.test(setup)
                      ? ModelSettings.keyColumns(setup, ModelSettings.kept(setup))
                      : BackgroundRun.keyColumns(setup));
  static final Output<Void> LABELLED =
      Output.extending(
          EVENTS,
          "events",
          "For the KDE and the separator: the events on the chosen tracks, or all without tracks.",
          List.of(
              Field.<Void>bulk("species", ColumnType.TEXT, "The track that the event lies on.")
                  .when(ModelSettings::usesTracks)));
  static final Output<Void> POSITIONS =
      Output.<Void>table(
              "positions",
              "For the separator: the noise by species and pixel. Empty for a background run.",
              List.of(Field.bulk("expected", ColumnType.NUMBER, "The mean noise events there.")))
          .after(
              setup ->
                  CALIBRATED.test(setup)
                      ? ModelSettings.keyColumns(setup, ModelSettings.position(setup))
                      : List.<Column>of());
  static final Output<Totals> SUMMARY =
      Output.table("summary", "One row for each species, or one in all.", summaryFields())
          .after(setup -> ModelSettings.keyColumns(setup, List.<Dimension>of()));

  public static final Node NODE =
      DATA.declare(
              ModelSettings.declare(
                  BackgroundRun.declare(
                      Node.named("noise-model", "Noise Forward Model", Category.EVENT_NOISE))))
          .help(
              "Predicts the noise in each bin, from a background run or from a calibration.",
              """
              With one input, the events are a background run: give its live time and the
              sample's, and its histogram is scaled by their ratio.""",
              """
              With a calibration and rates, the hotspot, harp emission, proton tail and induced
              desorption are summed onto the dimensions that you keep. By default that is a time
              series for each ion's track and E/q step, and the events on the tracks come out
              with their species.""")
          .limit("It writes at most 50 million bins.")
          .inputs(EVENTS, CALIBRATION, RATES)
          .check(ModelNode::check)
          .guessing(
              setup ->
                  CALIBRATED.test(setup)
                      ? Map.of()
                      : Map.of(BackgroundRun.BIN.key(), BackgroundRun.binColumns(setup)))
          .outputs(NOISE, LABELLED, POSITIONS, SUMMARY)
          .run(
              run -> {
                if (CALIBRATED.test(run)) {
                  ModelRun.execute(run);
                } else {
                  BackgroundRun.execute(run);
                }
              });

  private ModelNode() {}

  static void checkSize(double rows, String fix) {
    if (rows > MAX_ROWS) {
      throw BadInputException.of(
          "The noise table would have %.0f rows, and the limit is %d. %s", rows, MAX_ROWS, fix);
    }
  }

  private static void check(Setup setup) {
    if (setup.isConnected(CALIBRATION) != setup.isConnected(RATES)) {
      throw new BadInputException(
          "The 'calibration' and 'rates' inputs go together. Give both, or for a background run,"
              + " neither.");
    }
    if (CALIBRATED.test(setup)) {
      CalibrationRows.checkColumns(setup.schema(CALIBRATION));
      DATA.check(setup);
    } else {
      BackgroundRun.check(setup);
    }
  }

  private static List<Field<Void>> noiseFields() {
    List<Field<Void>> fields = new ArrayList<>();
    fields.add(Field.bulk("expected", ColumnType.NUMBER, "The mean noise events in the bin."));
    for (Source source : Source.values()) {
      String help = "With a calibration: this source's part of them.";
      fields.add(Field.<Void>bulk(Setting.spell(source), ColumnType.NUMBER, help).when(CALIBRATED));
    }
    fields.add(
        Field.<Void>bulk(
                "protons",
                ColumnType.NUMBER,
                "If time is kept: the most proton events in any step of the bin's scans.")
            .when(ModelSettings::reportsProtons));
    return fields;
  }

  private static List<Field<Totals>> summaryFields() {
    Stream<Field<Totals>> common =
        Stream.of(
            Field.<Totals>number("measured", "With a calibration: the events.", Totals::measured)
                .when(CALIBRATED),
            Field.number("expected", "The modelled noise.", Totals::expected),
            Field.number(
                "expected_error",
                "Its standard error, from the counts behind the calibration or background run.",
                Totals::error),
            Field.<Totals>number(
                    "snr",
                    "(measured - expected) / expected.",
                    t -> Density.snr(t.measured, t.expected))
                .when(CALIBRATED));
    Stream<Field<Totals>> sources =
        Arrays.stream(Source.values())
            .flatMap(
                source ->
                    Stream.of(
                        Field.<Totals>number(
                            Setting.spell(source),
                            "This source's noise.",
                            t -> t.bySource[source.ordinal()]),
                        Field.<Totals>number(
                            Setting.spell(source) + "_share",
                            "Its share of the modelled noise.",
                            t -> t.bySource[source.ordinal()] / t.expected)));
    return Stream.concat(common, sources.map(field -> field.when(CALIBRATED))).toList();
  }
}
