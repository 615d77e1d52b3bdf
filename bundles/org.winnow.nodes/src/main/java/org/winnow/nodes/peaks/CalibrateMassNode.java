package org.winnow.nodes.peaks;

import java.util.List;
import java.util.stream.Stream;
import org.winnow.io.read.DataFiles;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.peaks.CalibratedPeak.Ranked;

/** Declares the Mass Calibrator. */
final class CalibrateMassNode {
  static final int MAX_PEAKS = 1_000_000;

  static final Input PEAKS_IN =
      Input.required(
          "peaks",
          "Peaks with their positions in flight time. Columns named area, fwhm, mass, position_low"
              + " and position_high are used if they are there.");
  static final Input REFERENCES =
      Input.optional(
          "references",
          "Lines that fix the scale: a 'formula' or 'mass', and a 'position'. A line is moved to"
              + " the peak that lies within a width of it. Without positions, the ions are looked"
              + " for among the peaks.");
  static final Input IONS =
      Input.optional(
          "ions",
          "Your own candidates in place of the built-in ones: a 'formula' or 'mass', and optionally"
              + " a 'name' and a prior 'weight'.");

  static final Setting<String> POSITION =
      Setting.column("position", "Position column", PEAKS_IN)
          .preferring("position", "time", "tof", "bin", "x")
          .help("The flight time, in any unit.");
  static final Setting<String> GROUP =
      Setting.column("group", "Group column", PEAKS_IN)
          .acceptingLabels()
          .preferring(
              Stream.concat(DataFiles.GROUP_NAMES.stream(), Stream.of("column", "row"))
                  .toArray(String[]::new))
          .help("Says which spectrum a peak belongs to. Each gets a scale of its own.");
  static final Setting<Double> TOLERANCE =
      Setting.number("tolerance", "Tolerance", 0.05)
          .unit("u")
          .within(Range.POSITIVE)
          .help("Ions further than this from a peak's mass are not its candidates.");
  static final Setting<Integer> CANDIDATES =
      Setting.integer("candidates", "Candidates to list", 3)
          .within(Range.closed(1, 100))
          .help("The most ions that are listed for one peak.");

  static final Output<CalibratedPeak> PEAKS =
      Output.extending(
          PEAKS_IN,
          "peaks",
          "The peaks with their masses and most probable ions.",
          List.of(
              Field.number("calibrated_mass", "In u, over the charge.", CalibratedPeak::mass),
              Field.text(
                  "ion",
                  "The most probable ion.",
                  p -> p.best().map(r -> r.ion().name()).orElse(null)),
              Field.number("ion_mass", "Its mass.", p -> p.ofBest(r -> r.ion().mass())),
              Field.number(
                  "ion_probability", "Its probability.", p -> p.ofBest(Ranked::probability)),
              Field.number(
                  "mass_error",
                  "The peak's mass less the ion's, in u.",
                  p -> p.ofBest(Ranked::error)),
              Field.number(
                  "residual", "The position less the ion's.", p -> p.ofBest(Ranked::residual)),
              Field.flag(
                  "calibrant",
                  "Whether the scale rests on this peak.",
                  CalibratedPeak::isCalibrant)));
  static final Output<Ranked> RANKED =
      Output.<Ranked>table(
              "candidates",
              "The ions that each peak may be, best first.",
              List.of(
                  Field.number("position", "The peak's.", r -> r.peak().arrival().time()),
                  Field.number("calibrated_mass", "The peak's.", r -> r.peak().mass()),
                  Field.integer("rank", "1 for the most probable ion.", Ranked::rank),
                  Field.text("ion", "The ion.", r -> r.ion().name()),
                  Field.number(
                      "ion_mass", "In u over the charge, with its electrons.", r -> r.ion().mass()),
                  Field.number(
                      "probability",
                      "Among the listed ions and an unlisted one.",
                      Ranked::probability),
                  Field.number(
                      "mass_error", "The peak's mass less the ion's, in u.", Ranked::error),
                  Field.number(
                      "ppm",
                      "The same in parts per million.",
                      r -> 1e6 * r.error() / r.ion().mass())))
          .after(setup -> setup.column(GROUP).stream().toList());
  static final Output<CalibratedGroup> SUMMARY =
      Output.<CalibratedGroup>table(
              "summary",
              "Each spectrum's scale. The first is also in the flow variables mass_a and mass_b.",
              List.of(
                  Field.number("a", "The position of mass zero.", g -> g.of(c -> c.scale().a())),
                  Field.number("a_error", "Its standard error.", g -> g.of(c -> c.errorOfA())),
                  Field.number(
                      "b", "The position's rise with sqrt(m/q).", g -> g.of(c -> c.scale().b())),
                  Field.number("b_error", "Its standard error.", g -> g.of(c -> c.errorOfB())),
                  Field.integer(
                      "lines", "The lines that the scale rests on.", CalibratedGroup::used),
                  Field.integer("rejected", "The lines that disagreed.", CalibratedGroup::rejected),
                  Field.number(
                      "rms_residual",
                      "Of the lines used, in position.",
                      g -> g.of(c -> c.scatter())),
                  Field.text(
                      "source", "references, rough scale or search.", CalibratedGroup::source),
                  Field.text("status", "ok, or why there is no scale.", CalibratedGroup::status)))
          .after(setup -> setup.column(GROUP).stream().toList());

  static final Node NODE =
      Node.named("calibrate-mass", "Mass Calibrator", Category.PEAK_FITTING)
          .help(
              "Turns flight times into masses, and ranks the ions that each peak may be.",
              """
              Fits t = a + b·sqrt(m/q) so that a wrong line does not count. The lines are the
              references, if you give any. Otherwise the peaks are identified with built-in isotopes
              and simple organic ions, or with your own list, starting from a rough scale: the
              settings, their flow variables, or the peaks' mass column. Without even that, every
              scale is tried, which needs six or more common ions.""")
          .inputs(PEAKS_IN, REFERENCES, IONS)
          .outputs(PEAKS, RANKED, SUMMARY)
          .section("Columns", POSITION, GROUP)
          .section("Rough scale", ScaleSettings.A, ScaleSettings.B)
          .section("Ions", ScaleSettings.POLARITY, TOLERANCE, CANDIDATES)
          .limit("There may be 1,000,000 peaks, and 10,000 references or ions.")
          .check(setup -> setup.requireColumn(POSITION))
          .check(ScaleSettings::check)
          .check(setup -> IonRows.check(setup, REFERENCES))
          .check(setup -> IonRows.check(setup, IONS))
          .run(run -> new CalibrationRun(run).execute());

  private CalibrateMassNode() {}
}
