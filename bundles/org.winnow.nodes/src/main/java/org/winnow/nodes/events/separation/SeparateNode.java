package org.winnow.nodes.events.separation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.winnow.core.BadInputException;
import org.winnow.core.events.Separation.Method;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;

/** Declares the Monte Carlo Separator. */
public final class SeparateNode {
  static final Input DENSITY =
      Input.required("density", "The KDE's table: a row for each bin, with noise and p_noise.");
  static final Input POSITIONS =
      Input.optional(
          "positions",
          "The noise expected at each detector position, from the Noise Forward Model. Of a bin's"
              + " events, those where it is highest are then removed first.");

  static final Setting<String> TRUTH =
      Setting.column("truth", "Truth column", BinSettings.EVENTS)
          .accepting(ColumnType.TEXT, ColumnType.FLAG, ColumnType.INTEGER, ColumnType.NUMBER)
          .preferring("truth")
          .help(
              "For simulated events: 'noise', 'background', false or 0 marks noise, and anything"
                  + " else a real event. With a count column, a number is the row's real events."
                  + " It is used only to measure the errors.");
  static final Setting<Method> METHOD =
      Setting.choice("method", "Draw", Method.ITERATIVE)
          .help(
              "iterative draws until each group's modelled noise is removed. single draws each"
                  + " event once, which spares weak peaks if the model is too high.");
  static final Setting<Long> SEED = Setting.seed();
  static final Setting<Integer> DRAWS =
      Setting.integer("draws", "Draws", 1)
          .within(Range.closed(1, 100_000))
          .help("More than one adds the mean and standard deviation of the recovered counts.");
  static final Setting<String> ACTIVITY =
      Setting.column("activity", "Activity column", DENSITY)
          .preferring("protons")
          .help("Splits each series into quiet and active periods along the first bin column.");
  static final Setting<Double> ACTIVE_ABOVE =
      Setting.number("active-above", "Active above", 15)
          .help("A bin with more activity is active. For FIPS, proton events in an E/q step.");
  static final Setting<Integer> QUIET_BINS =
      Setting.integer("quiet-bins", "Shortest quiet period", 64)
          .within(Range.atLeast(1))
          .unit("bins")
          .help("A shorter lull counts as active.");
  static final Setting<OptionalDouble> QUIET_THRESHOLD =
      Setting.optionalNumber("quiet-threshold", "Least S/√N when quiet")
          .within(Range.atLeast(0))
          .blankMeans("1 with an activity column, else 0")
          .help(
              "A quiet series whose signal over √events is smaller goes to noise whole. Without an"
                  + " activity column, every series is quiet. 0 turns the test off.");
  static final Setting<Double> ACTIVE_THRESHOLD =
      Setting.number("active-threshold", "Least S/√N when active", 2)
          .within(Range.atLeast(0))
          .help("The same for active periods, where the model is less certain.");

  static final Predicate<Setup> REPEATS = setup -> setup.get(DRAWS) > 1;

  private static final List<Field<Void>> EVENT_FIELDS =
      List.of(
          Field.bulk(
              "p_noise",
              ColumnType.NUMBER,
              "The bin's probability of noise; 0 outside the table, missing if the bin is unknown."),
          Field.bulk(
              "weight",
              ColumnType.NUMBER,
              "The chance of being kept as real. Summed over both ports, it gives the recovered"
                  + " counts without the scatter of a draw."),
          Field.<Void>bulk(
                  "events",
                  ColumnType.NUMBER,
                  "With a count column: this port's share of the row, which may be on both.")
              .when(setup -> setup.column(BinSettings.COUNT).isPresent()));

  static final Output<Void> REAL =
      Output.extending(BinSettings.EVENTS, "real", "The events kept as real.", EVENT_FIELDS);
  static final Output<Void> NOISE =
      Output.extending(BinSettings.EVENTS, "noise", "The events removed as noise.", EVENT_FIELDS);
  static final Output<SummaryRow> SUMMARY =
      Output.table(
              "summary",
              "One row for each group and period, and one for any events outside the table.",
              SummaryRow.fields(REPEATS, setup -> setup.column(TRUTH).isPresent()))
          .after(setup -> BinSettings.resolve(setup, DENSITY).groupColumns());
  static final Output<Void> BINS =
      Output.extending(
          DENSITY,
          "bins",
          "The density table with the recovered counts.",
          List.of(
              Field.bulk("real", ColumnType.NUMBER, "The bin's events that were kept."),
              Field.<Void>bulk("real_mean", ColumnType.NUMBER, "Their mean over repeated draws.")
                  .when(REPEATS),
              Field.<Void>bulk("real_sd", ColumnType.NUMBER, "Their standard deviation.")
                  .when(REPEATS)));

  public static final Node NODE =
      Node.named("separate", "Monte Carlo Separator", Category.EVENT_NOISE)
          .help(
              "Draws each event as real or noise, until the modelled noise is removed.",
              """
              Every event leaves unchanged on one of two ports, so the real ones can be analysed
              in all their dimensions. The totals are as good as the noise model; single events
              are not, wherever signal and noise overlap. The summary says what share to expect
              on the wrong port. Events outside the density table are kept as real.""")
          .limit(BinTable.LIMIT)
          .inputs(BinSettings.EVENTS, DENSITY, POSITIONS)
          .section("Columns", BinSettings.BIN, BinSettings.GROUP, BinSettings.COUNT, TRUTH)
          .section("Draw", METHOD, SEED, DRAWS)
          .section(
              "Active and quiet periods",
              ACTIVITY,
              ACTIVE_ABOVE,
              QUIET_BINS,
              QUIET_THRESHOLD,
              ACTIVE_THRESHOLD)
          .check(SeparateNode::check)
          .guessing(setup -> BinSettings.guesses(setup, DENSITY))
          .outputs(REAL, NOISE, SUMMARY, BINS)
          .run(run -> new SeparatorRun(run).execute());

  private SeparateNode() {}

  /** The last numeric column of this name, since the KDE appends its own. */
  static Optional<Column> findValueColumn(Setup setup, Input input, String name) {
    return setup.schema(input).columns().stream()
        .filter(column -> column.type().isNumeric() && BinSettings.stem(column).equals(name))
        .reduce((earlier, later) -> later);
  }

  /** The same for the first of the names that is there. One must be. */
  static Column valueColumn(Setup setup, Input input, String... names) {
    return Stream.of(names)
        .flatMap(name -> findValueColumn(setup, input, name).stream())
        .findFirst()
        .orElseThrow(
            () ->
                BadInputException.of(
                    "The '%s' table has no numeric column '%s'. Connect the output of that name from"
                        + " the %s.",
                    input.name(), names[0], input.equals(DENSITY) ? "KDE" : "Noise Forward Model"));
  }

  private static void check(Setup setup) {
    valueColumn(setup, DENSITY, "p_noise");
    valueColumn(setup, DENSITY, "noise", "expected");
    if (setup.isConnected(POSITIONS)) {
      valueColumn(setup, POSITIONS, "expected");
      PositionNoise.keys(setup);
    }
  }
}
