package org.winnow.nodes.particles.common;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.winnow.io.table.Column;
import org.winnow.io.table.Schema;
import org.winnow.nodes.api.Setting;
import org.winnow.nodes.api.Setup;

/** The columns that one light-scattering node writes and another reads. */
public final class Columns {
  public static final String PARTICLE = "particle";
  public static final String FILE = "file";
  public static final String EVENT = "event";
  public static final String TIME = "time_s";
  public static final String SAMPLES = "samples";
  public static final String BINS = "ptof_bins";
  public static final String MZ_COUNT = "mz_count";
  public static final String FOLDER = "folder";
  public static final String ABSOLUTE_FOLDER = "folder_absolute";
  public static final String FINGERPRINT = "file_fingerprint";
  public static final String LIGHT_DATASET = "light_dataset";
  public static final String LIGHT_AXES = "light_axes";
  public static final String STICKS_DATASET = "sticks_dataset";
  public static final String STICKS_AXES = "sticks_axes";
  public static final String FORMAT = "index_format";

  public static final String DIAMETER = "dva_nm";
  public static final String LIGHT_STATUS = "ls_status";
  public static final String LIGHT_TIME = "ls_max_time_s";
  public static final String LIGHT_SNR = "ls_snr";
  public static final String PULSES = "ls_levels_a";
  public static final String EXPECTED_ARRIVAL = "ls_arrival_s";
  public static final String ARRIVAL = "ms_max_time_s";
  public static final String AEROSOL_SIGNAL = "ms_aerosol_hz";
  public static final String MZ = "mz";
  public static final String SIGNAL = "signal_hz";
  public static final String CATEGORY = "category";

  /** What this Winnow writes in {@link #FORMAT}, and the most that it reads. */
  public static final int FORMAT_VERSION = 1;

  private Columns() {}

  /** The newest column of a name: a node that is run again appends "name (#1)". */
  public static Optional<Column> newest(Schema schema, String name) {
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
  public static Optional<Column> chosen(Setup setup, Setting<String> setting) {
    return setup.get(setting).isBlank()
        ? newest(setup.schema(setting.input().orElseThrow()), setting.preferred().get(0))
        : setup.column(setting);
  }

  /** What a dialog shows as the guess for each of these settings. */
  public static Map<String, List<Column>> guesses(Setup setup, List<Setting<String>> settings) {
    return settings.stream()
        .collect(
            Collectors.toMap(Setting::key, setting -> chosen(setup, setting).stream().toList()));
  }
}
