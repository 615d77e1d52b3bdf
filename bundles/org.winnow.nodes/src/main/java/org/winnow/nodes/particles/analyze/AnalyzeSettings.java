package org.winnow.nodes.particles.analyze;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import org.winnow.core.particles.LightOptions;
import org.winnow.core.particles.LightOptions.PulseTime;
import org.winnow.core.particles.MassOptions;
import org.winnow.core.particles.MassOptions.SpectrumRule;
import org.winnow.core.particles.WholeNumbers;
import org.winnow.io.particles.Constant;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;

/** The LS Analyzer's inputs and settings. */
final class AnalyzeSettings {
  enum Halves {
    BOTH,
    LIGHT,
    MASS
  }

  enum Profiles {
    NONE,
    SUMMED,
    ALL
  }

  static final Input INDEX =
      Input.required(
          "index",
          "The LS Indexer's table, whole or filtered. With traces and sticks from tables, any table"
              + " with one row for each particle.");
  static final Input TRACES =
      Input.optional(
          "traces",
          "Light traces to use instead of the files': a 'particle' column, and values in order, as"
              + " rows, columns or a list.");
  static final Input STICKS =
      Input.optional(
          "sticks",
          "Sticks to use instead of the files': 'particle', 'bin', 'mz' and a value; or 'particle'"
              + " and one row for each bin, with its m/z as columns or a list.");

  static final Setting<Halves> HALVES =
      Setting.choice("halves", "Analyse", Halves.BOTH)
          .help(
              "Both the light and the mass spectra, or one alone. The other's data are not read.");
  static final Setting<String> FOLDER =
      Setting.path("folder", "Folder", Setting.Kind.FOLDER)
          .blankMeans("found from the index")
          .help("Where the indexed files are now, if they have moved without the workflow.");
  static final Setting<String> TRACE_COLUMNS = values("trace-columns", "Trace values", TRACES);
  static final Setting<String> STICK_COLUMNS = values("stick-columns", "Stick values", STICKS);

  private static final Setting<Double> VOLTS =
      light(Setting.number("volts-per-unit", "Volts per unit", 1))
          .help("Multiplies the traces: for a digitiser's counts, or -1 for an inverted signal.");
  private static final Setting<Double> CHOPPER_RISE =
      light(Setting.number("chopper-rise", "Chopper edge", 0.5))
          .unit("V")
          .within(Range.POSITIVE)
          .help("How far above the trace's minimum the chopper's edges lie.");
  private static final Setting<OptionalInt> BASELINE_GAP =
      light(Setting.optionalInteger("baseline-gap", "Gap before the baseline"))
          .unit("samples")
          .within(Range.atLeast(0))
          .help(
              "From the chopper's end. By default the published 5, or more while the trace is still rising out of the dip.");
  private static final Setting<Integer> BASELINE_SAMPLES =
      light(Setting.integer("baseline-samples", "Baseline samples", 100))
          .within(Range.atLeast(2))
          .help("The length of the baseline.");
  private static final Setting<Double> FRACTION =
      light(Setting.number("fraction-of-max", "Method A: fraction of the maximum", 0.75))
          .within(Range.between(0, 1))
          .help("The level at which method A counts pulses.");
  private static final Setting<Double> MULTIPLE =
      light(Setting.number("multiple-of-sd", "Method B: multiple of the noise", 5))
          .within(Range.POSITIVE)
          .help("The level at which method B counts pulses, in baseline standard deviations.");
  private static final Setting<Double> HYSTERESIS =
      light(Setting.number("hysteresis", "Hysteresis", 4))
          .within(Range.atLeast(0))
          .help(
              "How many baseline standard deviations the trace must fall below a level before a new"
                  + " pulse counts. With 0, as published, noise splits pulses.");
  private static final Setting<PulseTime> PULSE_TIME =
      light(Setting.choice("pulse-time", "Time of the pulse", PulseTime.CENTROID))
          .help(
              "What velocity, diameter and arrival come from: the centre of the pulse's upper half,"
                  + " or its highest sample, as published.");

  private static final Setting<Double> HERTZ =
      mass(Setting.number("hz-per-unit", "Hz per unit", 1))
          .within(Range.POSITIVE)
          .help("Turns the sticks' values into Hz.");
  private static final Setting<Boolean> DUTY_CYCLE =
      mass(Setting.flag("duty-cycle", "Correct the duty cycle", true))
          .help("Multiplies each stick by the square root of 28 over its m/z.");
  private static final Setting<Integer> BIN_OFFSET =
      mass(Setting.integer("bin-offset", "Bin offset", 0))
          .within(Range.atLeast(0))
          .help("The first flight-time bin that is looked at, from 0.");
  static final Setting<Integer> BASELINE_BINS =
      mass(Setting.integer("baseline-bins", "Baseline bins", 25))
          .within(Range.atLeast(2))
          .help("The length of each m/z's two baselines: one from the offset, and one at the end.");
  private static final Setting<Double> PROFILE_THRESHOLD =
      mass(Setting.number("profile-threshold", "Threshold for the summed profile", 5))
          .within(Range.atLeast(0))
          .help(
              "The S/N that an m/z must exceed to join the profile, and the level at which its pulses are counted.");
  private static final Setting<Double> SPECTRUM_THRESHOLD =
      mass(Setting.number("spectrum-threshold", "Threshold for the spectrum", 3))
          .within(Range.atLeast(0))
          .help("The level, in baseline standard deviations, that puts an m/z in the spectrum.");
  private static final Setting<SpectrumRule> SPECTRUM_RULE =
      mass(Setting.choice("spectrum-rule", "Rule for the spectrum", SpectrumRule.ABOVE))
          .help(
              "Within two bins of the profile's maximum, an m/z must lie above its level, or cross"
                  + " it, as published. Crossing loses strong, broad pulses.");
  private static final Setting<Double> NOISE_FLOOR =
      mass(Setting.number("noise-floor", "Least baseline noise", 0))
          .unit("Hz")
          .within(Range.atLeast(0))
          .help(
              "A floor under each m/z's standard deviation. With 0, one ion over an empty baseline counts.");
  private static final Setting<WholeNumbers> BACKGROUND =
      mass(Setting.parsed(
              "background-mz", "Background m/z", "14, 16-18, 28, 32, 40", WholeNumbers::parse))
          .blankMeans("none")
          .help("Left out of the spectra. The default is air and water.");
  private static final Setting<Optional<WholeNumbers>> AEROSOL =
      mass(Setting.optionalParsed("aerosol-mz", "Aerosol m/z", WholeNumbers::parse))
          .blankMeans("all but the background")
          .help(
              "What makes up the summed profile and the aerosol signal, such as '30, 41-48'; 'all' screens nothing.");

  static final Setting<Boolean> MZ_DETAILS =
      mass(Setting.flag("mz-details", "Details of every m/z", false))
          .help(
              "Gives the spectra a row for every m/z, zeros too, with its baselines and maximum.");
  static final Setting<Profiles> PROFILES =
      Setting.choice("profiles", "Zeroed profiles", Profiles.NONE)
          .help(
              "summed writes the light trace and the summed profile; all adds every m/z, which is a row for each stick value.");
  static final Setting<Optional<WholeNumbers>> VIEW =
      Setting.optionalParsed("view", "Particles to view", WholeNumbers::parse)
          .blankMeans("the first " + ParticlePages.USUAL_PAGES)
          .help(
              "Particle numbers, such as '7, 100-120'. The view holds up to "
                  + ParticlePages.MAX_PAGES
                  + ".");

  private static final Map<Constant, Setting<OptionalDouble>> OVERRIDES =
      new EnumMap<>(Constant.class);

  static {
    for (Constant constant : Constant.values()) {
      OVERRIDES.put(
          constant,
          Setting.optionalNumber(Setting.spell(constant), constant.label())
              .unit(constant.unit())
              .within(allowed(constant))
              .blankMeans("column " + constant.column())
              .help(constant.meaning() + " A number here holds for every particle."));
    }
  }

  private AnalyzeSettings() {}

  static Node.Builder declare(Node.Builder node) {
    return node.inputs(INDEX, TRACES, STICKS)
        .section("Data", HALVES, FOLDER)
        .section(
            "Light",
            VOLTS,
            CHOPPER_RISE,
            BASELINE_GAP,
            BASELINE_SAMPLES,
            FRACTION,
            MULTIPLE,
            HYSTERESIS,
            PULSE_TIME)
        .section(
            "Mass spectra",
            HERTZ,
            DUTY_CYCLE,
            BIN_OFFSET,
            BASELINE_BINS,
            PROFILE_THRESHOLD,
            SPECTRUM_THRESHOLD,
            SPECTRUM_RULE,
            NOISE_FLOOR,
            BACKGROUND,
            AEROSOL)
        .section("Output", MZ_DETAILS, PROFILES, VIEW)
        .section("Constants", OVERRIDES.values().toArray(Setting<?>[]::new))
        .section("Tables instead of files", TRACE_COLUMNS, STICK_COLUMNS);
  }

  static Setting<OptionalDouble> override(Constant constant) {
    return Objects.requireNonNull(OVERRIDES.get(constant));
  }

  static Range allowed(Constant constant) {
    return switch (constant) {
      case DATA_DELAY, MZ_START, VL -> Range.ANY;
      default -> Range.POSITIVE;
    };
  }

  static boolean wantsLight(Setup setup) {
    return setup.get(HALVES) != Halves.MASS;
  }

  static boolean wantsMass(Setup setup) {
    return setup.get(HALVES) != Halves.LIGHT;
  }

  static LightOptions lightOptions(Setup setup) {
    return new LightOptions(
        setup.get(VOLTS),
        setup.get(CHOPPER_RISE),
        setup.get(BASELINE_GAP),
        setup.get(BASELINE_SAMPLES),
        setup.get(FRACTION),
        setup.get(MULTIPLE),
        setup.get(HYSTERESIS),
        setup.get(PULSE_TIME));
  }

  static MassOptions massOptions(Setup setup) {
    DoublePredicate background = setup.get(BACKGROUND)::contains;
    return new MassOptions(
        setup.get(HERTZ),
        setup.get(DUTY_CYCLE),
        setup.get(BIN_OFFSET),
        setup.get(BASELINE_BINS),
        setup.get(PROFILE_THRESHOLD),
        setup.get(SPECTRUM_THRESHOLD),
        setup.get(NOISE_FLOOR),
        setup.get(SPECTRUM_RULE),
        setup.get(AEROSOL).<DoublePredicate>map(list -> list::contains).orElse(background.negate()),
        background);
  }

  private static Setting<String> values(String key, String label, Input input) {
    return Setting.columns(key, label, input)
        .accepting(ColumnType.NUMBER, ColumnType.INTEGER, ColumnType.LIST)
        .help(
            "The columns of the '"
                + input.name()
                + "' table that hold values. By default a list"
                + " column, or else all numbers but particle, sample, bin, mz and time.");
  }

  private static <T> Setting<T> light(Setting<T> setting) {
    return setting.enabledWhen(HALVES, halves -> halves != Halves.MASS);
  }

  private static <T> Setting<T> mass(Setting<T> setting) {
    return setting.enabledWhen(HALVES, halves -> halves != Halves.LIGHT);
  }
}
