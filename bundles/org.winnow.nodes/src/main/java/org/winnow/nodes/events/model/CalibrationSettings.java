package org.winnow.nodes.events.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.winnow.core.BadInputException;
import org.winnow.core.events.model.CalibrationOptions;
import org.winnow.core.events.model.CalibrationOptions.Lengths;
import org.winnow.core.events.model.CalibrationOptions.Window;
import org.winnow.core.events.model.Geometry;
import org.winnow.core.events.model.Geometry.Species;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.api.Texts;

/** The calibrator's description of an instrument. Whatever is blank comes from the preset. */
final class CalibrationSettings {
  /** A number that the preset gives unless the user does. */
  private record Value(Setting<OptionalDouble> setting, ToDoubleFunction<CalibrationOptions> of) {
    double in(Setup setup) {
      return setup.get(setting).orElse(of.applyAsDouble(setup.get(PRESET).options()));
    }
  }

  private static final Range FRACTION = Range.between(0, 1);
  private static final Range NOT_NEGATIVE = Range.atLeast(0);

  private static final Setting<Preset> PRESET =
      Setting.choice("preset", "Preset", Preset.FIPS)
          .help(
              "Fills the settings left blank. fips is MESSENGER's FIPS, with times in seconds and"
                  + " TOF in ns. none models only a steady background, from every step.");
  private static final Value FLIGHT_PATH =
      value(
          blank("flight-path", "Flight path", NOT_NEGATIVE, "Tracks and the tail need it.")
              .unit("cm"),
          o -> o.geometry().flightPath());
  private static final Value VOLTAGE =
      value(
          blank("post-acceleration", "Post-acceleration", NOT_NEGATIVE, "Adds to an ion's E/q.")
              .unit("kV"),
          o -> o.geometry().postAcceleration());
  private static final Value CHANNEL =
      value(
          blank("channel-width", "TOF channel width", Range.POSITIVE, "In the TOF column's unit."),
          CalibrationOptions::channelWidth);
  private static final Value PIXEL =
      value(
          blank("pixel-size", "Pixel size", Range.POSITIVE, "In the unit of x and y."),
          CalibrationOptions::pixelSize);
  private static final Setting<Optional<List<Species>>> SPECIES =
      Setting.optionalParsed("species", "Ion tracks", CalibrationSettings::species)
          .help(
              "Names with their m/q, or none. Tracks are left out of the fits. Blank is the"
                  + " preset's; for fips, "
                  + Preset.FIPS.options().geometry().species().stream()
                      .map(ion -> ion.name() + "=" + ion.massPerCharge())
                      .collect(Collectors.joining(", "))
                  + ".");
  private static final Value TRACK =
      value(
          blank("track-width", "Track half-width", FRACTION, "As a fraction of the ion's TOF."),
          o -> o.geometry().trackWidth());
  private static final Value BACKGROUND_EQ =
      value(
          blank(
                  "background-eq",
                  "Highest background E/q",
                  NOT_NEGATIVE,
                  "The steps up to here hold almost no real events.")
              .unit("keV/e"),
          CalibrationOptions::backgroundEq);
  private static final Value QUIET_RATIO =
      value(
          blank(
              "quiet-ratio",
              "Least starts per valid event",
              NOT_NEGATIVE,
              "A scan with fewer in those steps has real ions there, and is skipped. 0 keeps all."),
          CalibrationOptions::quietRatio);
  private static final Value HOTSPOT =
      value(
          blank(
              "hotspot-factor",
              "Hotspot factor",
              Range.atLeast(1),
              "Pixels this many times as bright as the usual background are the hotspot."),
          CalibrationOptions::hotspotFactor);
  private static final Value SMOOTHING =
      new Value(
          blank(
                  "smoothing",
                  "TOF smoothing",
                  NOT_NEGATIVE,
                  "The w of exp(-(TOF/w)²) for the background's shapes, in the TOF column's unit.")
              .blankMeans("cross-validated"),
          CalibrationOptions::smoothing);
  private static final Value PROTON =
      value(
          blank(
              "proton-width",
              "Proton peak half-width",
              FRACTION,
              "As a fraction of its TOF. The tail begins past it."),
          o -> o.geometry().protonWidth());
  private static final Value TAIL_END =
      value(
          blank(
                  "tail-end",
                  "End of the measured tail",
                  NOT_NEGATIVE,
                  "A power law extends the tail from here. 0 models no tail.")
              .unit("ns"),
          CalibrationOptions::tailEnd);
  private static final Setting<Optional<Window>> DESORPTION_TOF =
      Setting.optionalParsed("desorption-tof", "Desorption TOF window", CalibrationSettings::window)
          .help(
              "Two numbers around the harp emission's largest peak, or none to model no"
                  + " desorption. Blank is the preset's; for fips, 325, 375.");
  private static final Setting<Optional<Window>> DESORPTION_EQ =
      Setting.optionalParsed("desorption-eq", "Desorption E/q window", CalibrationSettings::window)
          .help("Two numbers: the steps that desorption is measured in. Blank is all of them.");
  private static final Value RATE_PERIOD = period("rate", "background rates", Lengths::rates);
  private static final Value SHAPE_PERIOD = period("shape", "background shapes", Lengths::shapes);
  private static final Value TAIL_PERIOD = period("tail", "proton tail", Lengths::tail);
  private static final Value DESORPTION_PERIOD =
      period("desorption", "desorption", Lengths::desorption);

  private CalibrationSettings() {}

  static Node.Builder declare(Node.Builder node) {
    return node.section(
            "Instrument",
            PRESET,
            FLIGHT_PATH.setting,
            VOLTAGE.setting,
            CHANNEL.setting,
            PIXEL.setting,
            SPECIES,
            TRACK.setting)
        .section(
            "Background",
            BACKGROUND_EQ.setting,
            QUIET_RATIO.setting,
            HOTSPOT.setting,
            SMOOTHING.setting)
        .section("Active sources", PROTON.setting, TAIL_END.setting, DESORPTION_TOF, DESORPTION_EQ)
        .section(
            "Periods",
            RATE_PERIOD.setting,
            SHAPE_PERIOD.setting,
            TAIL_PERIOD.setting,
            DESORPTION_PERIOD.setting);
  }

  static CalibrationOptions options(Setup setup) {
    CalibrationOptions preset = setup.get(PRESET).options();
    List<Species> ions = setup.get(SPECIES).orElse(preset.geometry().species());
    if (FLIGHT_PATH.in(setup) == 0 && (!ions.isEmpty() || TAIL_END.in(setup) > 0)) {
      throw BadInputException.of(
          "Ion tracks and the proton tail need %s. Give it, or set %s to none and %s to 0.",
          FLIGHT_PATH.setting.mention(), SPECIES.mention(), TAIL_END.setting.mention());
    }
    return new CalibrationOptions(
        new Geometry(
            FLIGHT_PATH.in(setup), VOLTAGE.in(setup), TRACK.in(setup), PROTON.in(setup), ions),
        CHANNEL.in(setup),
        PIXEL.in(setup),
        BACKGROUND_EQ.in(setup),
        QUIET_RATIO.in(setup),
        HOTSPOT.in(setup),
        SMOOTHING.in(setup),
        TAIL_END.in(setup),
        setup.get(DESORPTION_TOF).orElse(preset.desorptionTof()),
        setup.get(DESORPTION_EQ).orElse(preset.desorptionEq()),
        new Lengths(
            RATE_PERIOD.in(setup),
            SHAPE_PERIOD.in(setup),
            TAIL_PERIOD.in(setup),
            DESORPTION_PERIOD.in(setup)));
  }

  private static Setting<OptionalDouble> blank(String key, String label, Range range, String help) {
    return Setting.optionalNumber(key, label).within(range).help(help);
  }

  private static Value value(
      Setting<OptionalDouble> setting, ToDoubleFunction<CalibrationOptions> of) {
    String fips = Texts.of(of.applyAsDouble(Preset.FIPS.options()));
    return new Value(setting.blankMeans("the preset's; " + fips + " for fips"), of);
  }

  private static Value period(String key, String what, ToDoubleFunction<Lengths> of) {
    String help = "How long each estimate holds, in the time column's unit.";
    return value(
        blank(key + "-period", "Period of the " + what, Range.POSITIVE, help),
        options -> of.applyAsDouble(options.periods()));
  }

  private static List<Species> species(String text) {
    List<Species> ions = new ArrayList<>();
    for (String item : text.equalsIgnoreCase("none") ? new String[0] : text.split(",", -1)) {
      String[] parts = item.split("=", -1);
      String name = parts[0].strip();
      if (parts.length != 2
          || name.isEmpty()
          || ions.stream().anyMatch(i -> i.name().equals(name))) {
        throw new BadInputException("Give distinct names with their m/q, such as He+=4, Na+=23.");
      }
      ions.add(new Species(name, Texts.number(parts[1], Range.POSITIVE)));
    }
    return ions;
  }

  private static Window window(String text) {
    if (text.equalsIgnoreCase("none")) {
      return Window.EMPTY;
    }
    String[] ends = text.split(",", -1);
    if (ends.length != 2) {
      throw new BadInputException("Give two numbers with a comma between, such as 325, 375.");
    }
    double one = Texts.number(ends[0], Range.ANY);
    double other = Texts.number(ends[1], Range.ANY);
    return new Window(Math.min(one, other), Math.max(one, other));
  }
}
