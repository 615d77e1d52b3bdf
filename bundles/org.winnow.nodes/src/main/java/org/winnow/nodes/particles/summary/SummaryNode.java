package org.winnow.nodes.particles.summary;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.winnow.core.BadInputException;
import org.winnow.core.particles.ParticleCategory;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.api.Category;
import org.winnow.nodes.api.Input;
import org.winnow.nodes.api.Node;
import org.winnow.nodes.api.Range;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.particles.common.Columns;
import org.winnow.nodes.particles.common.ParticleRows;
import org.winnow.nodes.particles.common.UnixTime;

/** Declares and runs the LS Summary. */
public final class SummaryNode {
  static final Input PARTICLES = Input.required("particles", "The LS Categorizer's particles.");
  static final Input SPECTRA =
      Input.optional("spectra", "The LS Analyzer's spectra, for the mean spectra and the image.");
  static final List<String> SPECTRUM_COLUMNS =
      List.of(Columns.PARTICLE, Columns.MZ, Columns.SIGNAL);

  static final Setting<OptionalDouble> FROM =
      Setting.parsed("from", "From", "", UnixTime::parse)
          .blankMeans("the first particle")
          .help(
              "The start of the time range for all outputs, such as 2010-10-15 13:30, in UTC unless it has an offset; or Unix seconds.");
  static final Setting<OptionalDouble> TO =
      Setting.parsed("to", "To", "", UnixTime::parse)
          .blankMeans("past the last particle")
          .help("The range's end, which is not part of it.");
  static final Setting<OptionalDouble> INTERVAL =
      Setting.optionalNumber("interval", "Interval")
          .unit("s")
          .within(Range.POSITIVE)
          .help("The width of the time bins. By default a round one that makes about 30 at most.");
  static final Setting<Integer> BINS_PER_DECADE =
      Setting.integer("bins-per-decade", "Size bins per decade", 16)
          .within(Range.closed(1, 1000))
          .help("Bins are equal in the logarithm of the diameter.");
  static final Setting<OptionalDouble> MIN_SIZE =
      Setting.optionalNumber("min-size", "Smallest diameter")
          .unit("nm")
          .within(Range.POSITIVE)
          .help(
              "The size bins begin with the one that holds it. By default the least of the particles that are not rotten.");
  static final Setting<OptionalDouble> MAX_SIZE =
      Setting.optionalNumber("max-size", "Largest diameter")
          .unit("nm")
          .within(Range.POSITIVE)
          .help("Likewise, where they end.");

  static final Setting<String> CATEGORY =
      column("category", "Category", Columns.CATEGORY).accepting(ColumnType.TEXT);
  static final Setting<String> TIME = column("time", "Time in Unix seconds", Columns.TIME);
  static final Setting<String> DIAMETER = column("diameter", "Diameter in nm", Columns.DIAMETER);
  static final Setting<String> SIGNAL = column("signal", "Aerosol signal", Columns.AEROSOL_SIGNAL);
  static final List<Setting<String>> COLUMNS = List.of(CATEGORY, TIME, DIAMETER, SIGNAL);

  public static final Node NODE =
      SummaryTables.declare(Node.named("ls-summary", "LS Summary", Category.LIGHT_SCATTERING))
          .help(
              "Counts categorized particles over time and size, and averages their mass spectra.",
              """
              The collection efficiency is the share of single, clearly seen particles that gave
              ions: prompt, delayed and early over those and null. Counts are of recorded particles;
              they are not corrected for the chopper's duty cycle or the sample flow.""",
              """
              Every output covers the same time range. To summarize any other selection, filter the
              particles first; the spectra need no filtering.""")
          .limit(
              String.format(
                  Locale.ROOT,
                  "It takes up to %,d particles, %,d bins of time or size, and an image of %,d cells.",
                  ParticleRows.MAX_PARTICLES,
                  Grid.MAX_BINS,
                  SpectrumTotals.MAX_CELLS))
          .inputs(PARTICLES, SPECTRA)
          .section("Time", FROM, TO, INTERVAL)
          .section("Size", BINS_PER_DECADE, MIN_SIZE, MAX_SIZE)
          .section("Columns", COLUMNS.toArray(Setting<?>[]::new))
          .check(SummaryNode::check)
          .guessing(setup -> Columns.guesses(setup, COLUMNS))
          .run(SummaryNode::summarize);

  private SummaryNode() {}

  private static void check(Setup setup) {
    if (Columns.chosen(setup, CATEGORY).isEmpty()) {
      throw BadInputException.of(
          "The input has no column '%s'. Run the LS Categorizer first, or set %s.",
          Columns.CATEGORY, CATEGORY.mention());
    }
    checkOrder(setup, FROM, TO);
    checkOrder(setup, MIN_SIZE, MAX_SIZE);
    if (setup.isConnected(SPECTRA)) {
      requireColumn(setup, PARTICLES, Columns.PARTICLE);
      SPECTRUM_COLUMNS.forEach(name -> requireColumn(setup, SPECTRA, name));
    }
  }

  private static void checkOrder(
      Setup setup, Setting<OptionalDouble> low, Setting<OptionalDouble> high) {
    if (setup.get(low).orElse(Double.NaN) >= setup.get(high).orElse(Double.NaN)) {
      throw BadInputException.of(
          "%s must be less than %s. Change one of them.", low.mention(), high.mention());
    }
  }

  private static void requireColumn(Setup setup, Input input, String name) {
    if (setup.schema(input).find(name).isEmpty()) {
      throw BadInputException.of(
          "The '%s' table has no column '%s'. Keep it as the LS Analyzer writes it.",
          input.name(), name);
    }
  }

  private static void summarize(Run run) {
    var census = new Census(run);
    run.monitor().progress(0.3);
    var breakdown = new Breakdown(census, run);
    var spectra = new SpectrumTotals(run, breakdown);
    run.monitor().progress(0.8);
    warnOfMissing(run, census, spectra);
    if (census.size() > 0) {
      SummaryTables.write(run, breakdown, spectra);
      run.plot(() -> SummaryPlot.of(breakdown, spectra));
    } else if (run.table(PARTICLES).rowCount() > census.uncategorized()) {
      run.warn("No particle lies between %s and %s.", FROM.mention(), TO.mention());
    }
  }

  private static void warnOfMissing(Run run, Census census, SpectrumTotals spectra) {
    Predicate<ParticleCategory> seen = category -> category != ParticleCategory.ROTTEN;
    long unsized =
        Arrays.stream(census.categories, 0, census.size()).filter(seen).count()
            - census.values(census.diameters, seen).count();
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("without a category", census.uncategorized());
    counts.put("without a time", census.untimed());
    counts.put("without a diameter", unsized);
    counts.put("missing or infinite in the spectra", spectra.leftOut());
    counts.values().removeIf(count -> count == 0);
    if (!counts.isEmpty()) {
      run.warn(
          "Rows were left out of the results that need what they lack: %s.",
          counts.entrySet().stream()
              .map(each -> each.getValue() + " " + each.getKey())
              .collect(Collectors.joining("; ")));
    }
  }

  private static Setting<String> column(String key, String label, String usual) {
    return Setting.column(key, label, PARTICLES)
        .preferring(usual)
        .help("By default " + usual + ".");
  }
}
