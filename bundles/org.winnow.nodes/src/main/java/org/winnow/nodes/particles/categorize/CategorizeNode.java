package org.winnow.nodes.particles.categorize;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.winnow.core.BadInputException;
import org.winnow.core.particles.CategoryRules.Evidence;
import org.winnow.core.particles.CategoryRules.Reason;
import org.winnow.core.particles.ParticleCategory;
import org.winnow.core.particles.TimingLimits;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.particles.common.Columns;
import org.winnow.nodes.particles.common.ParticleRows;

/** Declares the LS Categorizer. */
public final class CategorizeNode {
  record Judged(Evidence evidence, Reason reason) {}

  static final Input PARTICLES =
      Input.required("particles", "The LS Analyzer's particles, with both halves.");

  static final Setting<Double> MIN_SNR =
      Setting.number("min-snr", "Least light S/N", 3)
          .within(Range.atLeast(0))
          .help(
              "A particle with weaker light is rotten. Pure noise usually passes 3, being a maximum over many samples; 5 stops it.");
  static final Setting<Double> MIN_SIGNAL =
      Setting.number("min-signal", "Least aerosol signal", 100)
          .unit("Hz")
          .within(Range.atLeast(0))
          .help("A particle with less is null.");
  static final Setting<Double> TOLERANCE =
      Setting.number("ratio-tolerance", "Tolerance of the arrival ratio", 0.2)
          .within(Range.atLeast(0))
          .help(
              "How far the found arrival over the expected one may lie from 1 for a prompt particle.");
  static final Setting<TimingLimits.Method> TIMING =
      Setting.choice("timing", "Timing limits", TimingLimits.Method.MEAN)
          .help(
              "Around the mean time of the light maximum, as published; around the median, which"
                  + " outliers cannot widen; or none, which judges each particle by itself.");
  static final Setting<Double> SIGMAS =
      Setting.number("timing-sigmas", "Width of the limits", 3)
          .within(Range.POSITIVE)
          .enabledWhen(TIMING, method -> method != TimingLimits.Method.NONE)
          .help("In standard deviations to either side.");
  static final Setting<String> GROUP =
      Setting.columns("group", "Limits for each group of", PARTICLES)
          .acceptingLabels()
          .blankMeans("all particles together")
          .help(
              "Columns, such as file or ltof_distance_m, whose values each get their own limits.");

  static final Setting<String> LIGHT_TIME =
      column("light-time", "Time of the light maximum", Columns.LIGHT_TIME, "");
  static final Setting<String> LIGHT_SNR = column("light-snr", "Light S/N", Columns.LIGHT_SNR, "");
  static final Setting<String> PULSES =
      column(
          "pulses",
          "Number of pulses",
          Columns.PULSES,
          " ls_levels_b finds weak second particles too.");
  static final Setting<String> SIGNAL =
      column("signal", "Aerosol signal", Columns.AEROSOL_SIGNAL, "");
  static final Setting<String> EXPECTED =
      column("expected-arrival", "Expected arrival", Columns.EXPECTED_ARRIVAL, "");
  static final Setting<String> ARRIVAL = column("arrival", "Found arrival", Columns.ARRIVAL, "");
  static final List<Setting<String>> COLUMNS =
      List.of(LIGHT_TIME, LIGHT_SNR, PULSES, SIGNAL, EXPECTED, ARRIVAL);

  static final Output<Judged> CATEGORIZED =
      Output.extending(
          PARTICLES,
          "particles",
          "The particles with their categories.",
          List.of(
              Field.text(
                  Columns.CATEGORY,
                  "rotten, coincident, null, delayed, early or prompt; missing if a value that is needed is.",
                  j ->
                      Optional.ofNullable(j.reason.category())
                          .map(ParticleCategory::label)
                          .orElse(null)),
              Field.text("reason", "The test that settled the category.", j -> j.reason.text()),
              Field.number(
                  "arrival_ratio",
                  "The found arrival over the expected one.",
                  j -> j.evidence.ratio()),
              Field.number(
                  "arrival_difference_s",
                  "The found arrival less the expected one.",
                  j -> j.evidence.difference())));
  static final Output<TimingLimits> LIMITS =
      Output.<TimingLimits>table(
              "limits",
              "The timing limits of each group, after the group's columns.",
              List.of(
                  Field.integer(
                      "particles", "How many have a light maximum.", TimingLimits::particles),
                  Field.number("center_s", "The mean or median of its time.", TimingLimits::centre),
                  Field.number(
                      "spread_s",
                      "Its standard deviation, or the robust equivalent.",
                      TimingLimits::spread),
                  Field.number(
                      "low_s", "An earlier maximum makes a particle rotten.", TimingLimits::low),
                  Field.number("high_s", "So does a later one.", TimingLimits::high)))
          .after(setup -> setup.columns(GROUP));

  public static final Node NODE =
      Node.named("ls-categorize", "LS Categorizer", Category.LIGHT_SCATTERING)
          .help(
              "Sorts particles into rotten, coincident, null, delayed, early and prompt.",
              """
              The first test that holds wins. Rotten: the light maximum lies outside the timing
              limits or is too weak, or the trace has no chopper dip or baseline. Coincident: there
              is more than one light pulse. Null: the aerosol signal is too small. Delayed or early:
              the ions come too long after or before the time that the light predicts. All others
              are prompt.""",
              "It works on the table alone, so changing a threshold never rereads the files.")
          .limit(
              String.format(
                  Locale.ROOT,
                  "Timing limits take up to %,d particles.",
                  ParticleRows.MAX_PARTICLES))
          .inputs(PARTICLES)
          .section("Thresholds", MIN_SNR, MIN_SIGNAL, TOLERANCE)
          .section("Timing", TIMING, SIGMAS, GROUP)
          .section("Columns", COLUMNS.toArray(Setting<?>[]::new))
          .outputs(CATEGORIZED, LIMITS)
          .check(CategorizeNode::check)
          .guessing(setup -> Columns.guesses(setup, COLUMNS))
          .streamsWhen(setup -> setup.get(TIMING) == TimingLimits.Method.NONE)
          .run(run -> new Categorization(run).execute());

  private CategorizeNode() {}

  private static void check(Setup setup) {
    for (Setting<String> setting : COLUMNS) {
      if (Columns.chosen(setup, setting).isEmpty()) {
        throw BadInputException.of(
            "The input has no column '%s'. Run the LS Analyzer with both halves first, or set %s.",
            setting.preferred().get(0), setting.mention());
      }
    }
  }

  private static Setting<String> column(String key, String label, String usual, String hint) {
    return Setting.column(key, label, PARTICLES)
        .preferring(usual)
        .help("By default " + usual + "." + hint);
  }
}
