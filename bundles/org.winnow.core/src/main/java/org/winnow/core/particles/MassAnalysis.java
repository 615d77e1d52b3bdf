package org.winnow.core.particles;

import java.util.Arrays;
import org.winnow.core.particles.MassOptions.SpectrumRule;
import org.winnow.core.particles.MassResult.Arrival;

/** Collapses one particle's sticks into a summed profile over time and a spectrum over m/z. */
public final class MassAnalysis {
  private static final int SUM_REACH = 5;
  private static final int SPECTRUM_REACH = 2;

  private final ZeroedSticks sticks;
  private final MassOptions options;
  private final double[] profile;
  private final double[] spectrum;
  private final MassResult result;

  public MassAnalysis(ZeroedSticks sticks, Acquisition acquisition) {
    this.sticks = sticks;
    options = sticks.axis().options();
    spectrum = new double[sticks.axis().size()];
    int[] joined = profileColumns();
    int columns = joined.length;
    profile = sticks.sum(joined);
    Spread tail = Spread.of(profile, profile.length - options.baselineBins(), profile.length);
    int top = columns == 0 ? -1 : Waves.highest(profile, options.binOffset());
    double level = options.profileMultiple() * tail.deviation();
    result =
        sticks.unusable() == spectrum.length * (profile.length - options.binOffset())
            ? MassResult.failed("no usable values")
            : new MassResult(
                LightResult.OK,
                sticks.unusable(),
                columns,
                tail,
                top < 0 ? Arrival.NONE : arrival(top, tail, acquisition),
                Levels.of(profile, options.binOffset(), level),
                top < 0 ? 0 : fillSpectrum(top));
  }

  public ZeroedSticks sticks() {
    return sticks;
  }

  /** The sum of the zeroed profiles that stand out of their noise. */
  public double[] profile() {
    return profile;
  }

  /** One value for each m/z; zero where it does not rise with the summed profile. */
  public double[] spectrum() {
    return spectrum;
  }

  public MassResult result() {
    return result;
  }

  private int[] profileColumns() {
    int[] columns = new int[sticks.risingColumns().length];
    int count = 0;
    for (int column : sticks.risingColumns()) {
      if (sticks.isInProfile(column)) {
        columns[count++] = column;
      }
    }
    return Arrays.copyOf(columns, count);
  }

  private Arrival arrival(int top, Spread tail, Acquisition acquisition) {
    double time = acquisition.timeOfBin(top);
    double speed = time > 0 ? acquisition.vaporizerDistance() / time : Double.NaN;
    return new Arrival(
        top,
        profile[top],
        profile[top] > 0 ? profile[top] / tail.deviation() : 0,
        Waves.sum(profile, Math.max(options.binOffset(), top - SUM_REACH), top + SUM_REACH),
        time,
        speed,
        acquisition.size().diameterNm(speed));
  }

  /** Returns the sum over the aerosol m/z. */
  private double fillSpectrum(int top) {
    int from = Math.max(options.binOffset(), top - SPECTRUM_REACH);
    int to = Math.min(profile.length - 1, top + SPECTRUM_REACH);
    MassAxis axis = sticks.axis();
    double total = 0;
    for (int column : sticks.risingColumns()) {
      double level = options.spectrumMultiple() * sticks.deviation(column);
      if (!axis.isBackground(column) && sticks.maximum(column) > level) {
        spectrum[column] = signal(column, from, to, level);
        total += axis.isAerosol(column) ? spectrum[column] : 0;
      }
    }
    return total;
  }

  private double signal(int column, int from, int to, double level) {
    double sum = 0;
    double highest = Double.NEGATIVE_INFINITY;
    double lowest = Double.POSITIVE_INFINITY;
    for (int bin = from; bin <= to; bin++) {
      double value = sticks.at(bin, column);
      if (!Double.isNaN(value)) {
        highest = Math.max(highest, value);
        lowest = Math.min(lowest, value);
        sum += value;
      }
    }
    boolean crossesIfItMust = options.spectrumRule() == SpectrumRule.ABOVE || lowest <= level;
    return highest > level && crossesIfItMust ? sum : 0;
  }
}
