package org.winnow.io.particles;

/** The acquisition settings that the analysis needs, with their names in a file by default. */
public enum Constant {
  DATA_DELAY(
      "DataDelay", "data_delay_us", "Data delay", "µs", "The flight time of the sticks' first bin"),
  PULSER_PERIOD(
      "PulserPeriod",
      "pulser_period_us",
      "Pulser period",
      "µs",
      "The time between two extractions"),
  CO_ADDS("CoAdds", "co_adds", "Co-adds", "", "The extractions that are summed in one bin"),
  MZ_START("mzStartVal", "mz_start", "First m/z", "", "The m/z of the first stick"),
  SAMPLE_RATE(
      "kHzAcqRate", "sample_rate_khz", "Sample rate", "kHz", "The light trace's sample rate"),
  LTOF_DISTANCE(
      "LToF_distance", "ltof_distance_m", "Chopper to laser", "m", "The flight path to the laser"),
  PTOF_DISTANCE(
      "PToF_distance",
      "ptof_distance_m",
      "Chopper to vaporizer",
      "m",
      "The flight path to the vaporizer"),
  VL("Vl", "vl_m_per_s", "Vl", "m/s", "The size calibration's speed of the largest particles"),
  VG("Vg", "vg_m_per_s", "Vg", "m/s", "The size calibration's speed of the gas"),
  DX("Dx", "dx_nm", "Dx", "nm", "The size calibration's diameter scale"),
  B("b", "b", "b", "", "The size calibration's exponent");

  private final String nameInFile;
  private final String column;
  private final String label;
  private final String unit;
  private final String meaning;

  Constant(String nameInFile, String column, String label, String unit, String meaning) {
    this.nameInFile = nameInFile;
    this.column = column;
    this.label = label;
    this.unit = unit;
    this.meaning = meaning;
  }

  public String nameInFile() {
    return nameInFile;
  }

  /** The name of its column in an index. */
  public String column() {
    return column;
  }

  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }

  /** One sentence, with the unit. */
  public String meaning() {
    return meaning + (unit.isEmpty() ? "." : ", in " + unit + ".");
  }

  /** Whether it describes the sticks, and so means nothing without them. */
  public boolean belongsToSticks() {
    return this == DATA_DELAY || this == PULSER_PERIOD || this == CO_ADDS || this == MZ_START;
  }

  /** Whether it means nothing without a light trace. */
  public boolean belongsToLight() {
    return this == SAMPLE_RATE || this == LTOF_DISTANCE;
  }
}
