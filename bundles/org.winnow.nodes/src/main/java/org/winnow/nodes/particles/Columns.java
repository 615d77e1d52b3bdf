package org.winnow.nodes.particles;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;

/** The columns that one light-scattering node writes and another reads. */
final class Columns {
  static final String PARTICLE = "particle";
  static final String FILE = "file";
  static final String EVENT = "event";
  static final String TIME = "time_s";
  static final String SAMPLES = "samples";
  static final String BINS = "ptof_bins";
  static final String MZ_COUNT = "mz_count";
  static final String FOLDER = "folder";
  static final String ABSOLUTE_FOLDER = "folder_absolute";
  static final String FINGERPRINT = "file_fingerprint";
  static final String LIGHT_DATASET = "light_dataset";
  static final String LIGHT_AXES = "light_axes";
  static final String STICKS_DATASET = "sticks_dataset";
  static final String STICKS_AXES = "sticks_axes";
  static final String FORMAT = "index_format";

  static final String DIAMETER = "dva_nm";
  static final String LIGHT_STATUS = "ls_status";
  static final String LIGHT_TIME = "ls_max_time_s";
  static final String LIGHT_SNR = "ls_snr";
  static final String PULSES = "ls_levels_a";
  static final String EXPECTED_ARRIVAL = "ls_arrival_s";
  static final String ARRIVAL = "ms_max_time_s";
  static final String AEROSOL_SIGNAL = "ms_aerosol_hz";
  static final String MZ = "mz";
  static final String SIGNAL = "signal_hz";
  static final String CATEGORY = "category";

  private Columns() {}

  /** The newest column of a name: a node that is run again appends "name (#1)". */
  static Optional<Column> newest(Schema schema, String name) {
    Optional<Column> newest = schema.find(name);
    for (int copy = 1; schema.find(name + " (#" + copy + ")").isPresent(); copy++) {
      newest = schema.find(name + " (#" + copy + ")");
    }
    return newest;
  }

  /**
   * The column that a setting names, or else the newest of its usual name. That one may be of any
   * type, because a column of nothing but missing values comes back from CSV as text.
   */
  static Optional<Column> chosen(Setup setup, Setting<String> setting) {
    return setup.get(setting).isBlank()
        ? newest(setup.schema(setting.input().orElseThrow()), setting.preferred().get(0))
        : setup.column(setting);
  }

  /** What a dialog shows as the guess for each of these settings. */
  static Map<String, List<Column>> guesses(Setup setup, List<Setting<String>> settings) {
    return settings.stream()
        .collect(
            Collectors.toMap(Setting::key, setting -> chosen(setup, setting).stream().toList()));
  }

  /** For a column of whole numbers that may be unknown. */
  static @Nullable Long whole(double value) {
    return Double.isFinite(value) ? Long.valueOf(Math.round(value)) : null;
  }
}
