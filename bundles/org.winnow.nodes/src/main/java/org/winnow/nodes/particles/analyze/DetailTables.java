package org.winnow.nodes.particles.analyze;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.winnow.core.particles.LightResult;
import org.winnow.core.particles.MassAnalysis;
import org.winnow.core.particles.ZeroedSticks;
import org.winnow.io.table.Column;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Output;
import org.winnow.nodes.api.Run;
import org.winnow.nodes.particles.analyze.AnalyzeSettings.Profiles;
import org.winnow.nodes.particles.common.Columns;

/** The LS Analyzer's tables with many rows for each particle, and some particles' rows of them. */
final class DetailTables {
  private static final List<String> KINDS = List.of("light", "sum", "mz");
  private static final Field<Void> PARTICLE =
      Field.bulk(Columns.PARTICLE, ColumnType.INTEGER, "The particle's number.");

  static final Output<Void> SPECTRA =
      Output.table(
          "spectra",
          "Each particle's mass spectrum: one row for each m/z that has a signal.",
          List.of(
              PARTICLE,
              Field.bulk(Columns.MZ, ColumnType.NUMBER, "The m/z."),
              Field.bulk(
                  Columns.SIGNAL,
                  ColumnType.NUMBER,
                  "Its zeroed profile, summed within 2 bins of the summed profile's maximum."),
              detail("baseline_first_hz", ColumnType.NUMBER, "the mean of its first bins."),
              detail("baseline_last_hz", ColumnType.NUMBER, "the mean of its last bins."),
              detail(
                  "baseline_sd_hz", ColumnType.NUMBER, "the standard deviation of its first bins."),
              detail("max_hz", ColumnType.NUMBER, "its zeroed maximum."),
              detail("max_bin", ColumnType.INTEGER, "that maximum's bin."),
              detail("snr", ColumnType.NUMBER, "that maximum over the standard deviation."),
              detail("in_profile", ColumnType.FLAG, "whether it is part of the summed profile.")));

  static final Output<Void> PROFILES =
      Output.table(
          "profiles",
          "Signals over time with their baselines removed. Empty unless asked for.",
          List.of(
              PARTICLE,
              Field.bulk(
                  "profile",
                  ColumnType.TEXT,
                  "'light' for the trace, 'sum' for the summed profile, or 'mz'."),
              Field.bulk(Columns.MZ, ColumnType.NUMBER, "The m/z of an 'mz' profile."),
              Field.bulk("point", ColumnType.INTEGER, "The sample or bin, from 0."),
              Field.bulk("flight_time_s", ColumnType.NUMBER, "Its time after the chopper."),
              Field.bulk(
                  "value", ColumnType.NUMBER, "In volts for the light, and otherwise in Hz.")));

  /** The columns and the settings, fetched once on the node's own thread. */
  record Plan(List<Column> spectra, List<Column> profiles, boolean details, Profiles kinds) {
    static Plan of(Run run) {
      return new Plan(
          run.writer(SPECTRA).columns(),
          run.writer(PROFILES).columns(),
          run.get(AnalyzeSettings.MZ_DETAILS),
          run.get(AnalyzeSettings.PROFILES));
    }
  }

  private final Plan plan;
  final GrowingBatch spectra;
  final GrowingBatch profiles;

  DetailTables(Plan plan) {
    this.plan = plan;
    spectra = new GrowingBatch(plan.spectra, List.of());
    profiles = new GrowingBatch(plan.profiles, KINDS);
  }

  void addLight(Particle particle, double[] zeroed, LightResult light) {
    if (plan.kinds != Profiles.NONE) {
      double step = particle.acquisition().sampleTime();
      addProfile(
          particle,
          "light",
          Double.NaN,
          zeroed,
          point -> (point - light.chopper().centre()) * step);
    }
  }

  void addMass(Particle particle, MassAnalysis mass) {
    ZeroedSticks sticks = mass.sticks();
    double[] spectrum = mass.spectrum();
    for (int column = 0; column < spectrum.length; column++) {
      if (plan.details) {
        addDetails(particle, sticks, column, spectrum[column]);
      } else if (spectrum[column] != 0) {
        spectra.add((double) particle.number(), sticks.axis().mz(column), spectrum[column]);
      }
    }
    IntToDoubleFunction time = particle.acquisition()::timeOfBin;
    if (plan.kinds != Profiles.NONE) {
      addProfile(particle, "sum", Double.NaN, mass.profile(), time);
    }
    for (int column = 0; plan.kinds == Profiles.ALL && column < spectrum.length; column++) {
      addProfile(particle, "mz", sticks.axis().mz(column), sticks.profile(column), time);
    }
  }

  private void addDetails(Particle particle, ZeroedSticks sticks, int column, double signal) {
    int top = sticks.maximumBin(column);
    spectra.add(
        (double) particle.number(),
        sticks.axis().mz(column),
        top < 0 ? Double.NaN : signal,
        sticks.firstMean(column),
        sticks.lastMean(column),
        sticks.deviation(column),
        sticks.maximum(column),
        top < 0 ? Double.NaN : top,
        sticks.snr(column),
        sticks.isInProfile(column) ? 1 : 0);
  }

  private void addProfile(
      Particle particle, String kind, double mz, double[] values, IntToDoubleFunction time) {
    int code = KINDS.indexOf(kind);
    for (int point = 0; point < values.length; point++) {
      profiles.add(
          (double) particle.number(), code, mz, point, time.applyAsDouble(point), values[point]);
    }
  }

  private static Field<Void> detail(String name, ColumnType type, String help) {
    return Field.<Void>bulk(name, type, "With details: " + help)
        .when(setup -> setup.get(AnalyzeSettings.MZ_DETAILS));
  }
}
