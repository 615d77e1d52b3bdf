package org.winnow.core.particles;

/** The m/z of a matrix's columns, with what the options make of each. Many particles share one. */
public final class MassAxis {
  private static final double REFERENCE_MZ = 28;

  private final double[] mz;
  private final MassOptions options;
  private final double[] hertzPerUnit;
  private final boolean[] aerosol;
  private final boolean[] background;

  public MassAxis(double[] mz, MassOptions options) {
    this.mz = mz.clone();
    this.options = options;
    hertzPerUnit = new double[mz.length];
    aerosol = new boolean[mz.length];
    background = new boolean[mz.length];
    for (int column = 0; column < mz.length; column++) {
      // No ion has an m/z of zero or less, so such a column gets no weight.
      double duty = mz[column] > 0 ? Math.sqrt(REFERENCE_MZ / mz[column]) : 0;
      hertzPerUnit[column] = options.hertzPerUnit() * (options.dutyCycle() ? duty : 1);
      aerosol[column] = options.aerosol().test(mz[column]);
      background[column] = options.background().test(mz[column]);
    }
  }

  public int size() {
    return mz.length;
  }

  public double mz(int column) {
    return mz[column];
  }

  MassOptions options() {
    return options;
  }

  double hertzPerUnit(int column) {
    return hertzPerUnit[column];
  }

  boolean isAerosol(int column) {
    return aerosol[column];
  }

  /** Whether the column can join the summed profile or the spectrum. */
  boolean isAnalysed(int column) {
    return aerosol[column] || !background[column];
  }

  boolean isBackground(int column) {
    return background[column];
  }
}
