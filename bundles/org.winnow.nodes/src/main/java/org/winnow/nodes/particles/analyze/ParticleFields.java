package org.winnow.nodes.particles.analyze;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.winnow.core.particles.Levels;
import org.winnow.core.particles.LightResult;
import org.winnow.io.table.Batch;
import org.winnow.io.table.Cells;
import org.winnow.io.table.ColumnType;
import org.winnow.nodes.api.Field;
import org.winnow.nodes.api.Setup;
import org.winnow.nodes.particles.common.Columns;

/** The columns that the LS Analyzer appends to each particle. */
final class ParticleFields {
  static final List<Field<Analysed>> ALL =
      Stream.concat(
              Stream.of(
                      trace(),
                      flight(),
                      levels("a", LightResult::levelsA),
                      levels("b", LightResult::levelsB))
                  .flatMap(List::stream)
                  .map(field -> field.when(AnalyzeSettings::wantsLight)),
              sticks().stream().map(field -> field.when(AnalyzeSettings::wantsMass)))
          .toList();

  private ParticleFields() {}

  /** Those that a run writes. */
  static List<Field<Analysed>> present(Setup setup) {
    return ALL.stream().filter(field -> field.present().test(setup)).toList();
  }

  /** Makes the rows on the caller's thread, so that the node's own has only to pass them on. */
  static Batch batch(List<Field<Analysed>> fields, List<Analysed> particles) {
    return new Batch(
        particles.size(), fields.stream().map(field -> cells(field, particles)).toList());
  }

  private static Cells cells(Field<Analysed> field, List<Analysed> particles) {
    if (field.column().type() == ColumnType.NUMBER) {
      double[] numbers = new double[particles.size()];
      for (int row = 0; row < numbers.length; row++) {
        numbers[row] = field.value().apply(particles.get(row)) instanceof Double v ? v : Double.NaN;
      }
      return Cells.of(numbers);
    }
    List<@Nullable Object> values = new ArrayList<>(particles.size());
    particles.forEach(particle -> values.add(field.value().apply(particle)));
    return Cells.of(field.column().type(), values);
  }

  private static List<Field<Analysed>> trace() {
    return List.of(
        Field.number(
            Columns.DIAMETER,
            "The vacuum aerodynamic diameter; missing unless the velocity lies between Vl and Vg.",
            a -> a.light().flight().diameterNm()),
        Field.text(
            Columns.LIGHT_STATUS,
            "'ok', or why the trace gave no result.",
            a -> a.light().status()),
        Field.number(
            "ls_chop_begin",
            "The chopper dip's first edge, in samples from 0.",
            a -> a.light().chopper().begin()),
        Field.number("ls_chop_end", "Its second edge, in samples.", a -> a.light().chopper().end()),
        Field.number("ls_slit_width", "Its width, in samples.", a -> a.light().chopper().width()),
        Field.number(
            "ls_chop_center",
            "Its centre, in samples: the start of the flight.",
            a -> a.light().chopper().centre()),
        Field.number("ls_baseline_v", "The baseline's mean.", a -> a.light().baseline().mean()),
        Field.number(
            "ls_baseline_sd_v",
            "The baseline's standard deviation.",
            a -> a.light().baseline().deviation()),
        Field.number(
            "ls_max_v", "The trace's maximum above the baseline.", a -> a.light().pulse().height()),
        Field.integer("ls_max_point", "Its sample, from 0.", a -> whole(a.light().pulse().point())),
        Field.number(
            Columns.LIGHT_TIME,
            "Its time after the chopper's centre.",
            a -> a.light().pulse().time()),
        Field.number(
            Columns.LIGHT_SNR,
            "The maximum over the baseline's deviation; infinite if that is 0.",
            a -> a.light().pulse().snr()),
        Field.number(
            "ls_sum_v",
            "The zeroed trace, summed within 10 samples of the maximum.",
            a -> a.light().pulse().sum()));
  }

  private static List<Field<Analysed>> flight() {
    return List.of(
        Field.number(
            "ls_flight_time_s",
            "The flight from the chopper to the laser.",
            a -> a.light().flight().time()),
        Field.number(
            "ls_velocity_m_per_s",
            "The particle's velocity on that flight.",
            a -> a.light().flight().speed()),
        Field.number(
            Columns.EXPECTED_ARRIVAL,
            "When it is due at the vaporizer.",
            a -> a.light().flight().arrival()),
        Field.number(
            "ls_arrival_bin",
            "The same in flight-time bins, from 0.",
            a -> a.light().flight().arrivalBin()));
  }

  private static List<Field<Analysed>> levels(String method, Function<LightResult, Levels> of) {
    String name = "ls_levels_" + method;
    Function<Analysed, Levels> levels = of.compose(Analysed::light);
    return List.of(
        Field.integer(
            name,
            "The number of light pulses by method " + method.toUpperCase(Locale.ROOT) + ".",
            levels.andThen(ParticleFields::pulses)),
        Field.number(
            name + "_first",
            "The first crossing of its level, in samples.",
            a -> levels.apply(a).first()),
        Field.number(name + "_last", "The last crossing, in samples.", a -> levels.apply(a).last()),
        Field.number(
            name + "_sum_v",
            "The zeroed trace, summed from 10 samples before these to 10 after.",
            a -> levels.apply(a).sum()));
  }

  private static List<Field<Analysed>> sticks() {
    return List.of(
        Field.text("ms_status", "'ok', or why the sticks gave no result.", a -> a.mass().status()),
        Field.integer(
            "ms_profile_mz_count",
            "How many m/z make up the summed profile.",
            a -> a.mass().isOk() ? Integer.valueOf(a.mass().profileColumns()) : null),
        Field.number(
            "ms_baseline_hz",
            "The mean of the summed profile's last bins.",
            a -> a.mass().tail().mean()),
        Field.number(
            "ms_baseline_sd_hz", "Their standard deviation.", a -> a.mass().tail().deviation()),
        Field.number(
            "ms_max_hz", "The summed profile's maximum.", a -> a.mass().arrival().height()),
        Field.integer(
            "ms_max_bin",
            "Its bin, from 0; missing if no m/z joined the profile.",
            a -> whole(a.mass().arrival().bin())),
        Field.number(Columns.ARRIVAL, "That bin's flight time.", a -> a.mass().arrival().time()),
        Field.number(
            "ms_snr",
            "The maximum over the standard deviation; infinite if that is 0.",
            a -> a.mass().arrival().snr()),
        Field.number(
            "ms_velocity_m_per_s",
            "The velocity by that flight time.",
            a -> a.mass().arrival().speed()),
        Field.number(
            "ms_dva_nm", "The diameter by that velocity.", a -> a.mass().arrival().diameterNm()),
        Field.number(
            "ms_sum_hz",
            "The summed profile, summed within 5 bins of its maximum.",
            a -> a.mass().arrival().sum()),
        Field.integer(
            "ms_levels",
            "The number of pulses in the summed profile.",
            a -> pulses(a.mass().levels())),
        Field.number(
            Columns.AEROSOL_SIGNAL,
            "The particle's spectrum, summed over the aerosol m/z.",
            a -> a.mass().aerosolSignal()));
  }

  /** For a column of whole numbers that may be unknown. */
  private static @Nullable Long whole(double value) {
    return Double.isFinite(value) ? Long.valueOf(Math.round(value)) : null;
  }

  private static @Nullable Integer pulses(Levels levels) {
    return levels.isKnown() ? Integer.valueOf(levels.pulses()) : null;
  }
}
