package org.winnow.core.svd;

/**
 * How to denoise. Start from {@link #DEFAULTS}.
 *
 * @param rows the matrix's rows, m, or {@link #AUTOMATIC} to follow the row rule
 * @param rank the number of components kept, or {@link #AUTOMATIC}
 * @param log whether the noise is multiplicative, so that the logarithm is denoised
 * @param frames in log mode, the number of power spectra that were averaged; 0 leaves the bias in
 * @param listed the least number of components to describe
 */
public record SvdOptions(
    int rows, RowRule rowRule, int rank, Detrend detrend, boolean log, int frames, int listed) {
  public static final int AUTOMATIC = 0;
  public static final SvdOptions DEFAULTS =
      new SvdOptions(AUTOMATIC, RowRule.LEAST_ERROR, AUTOMATIC, Detrend.AUTO, false, 0, 0);

  /** How automatic rows are chosen. */
  public enum RowRule {
    /** Together with the rank, for the least estimated error. */
    LEAST_ERROR,
    /** The paper's rule: between 0.1n and 0.4n, for the least NMTV of the result. */
    SMOOTHEST
  }

  /** Whether a trend is taken out first, so that the two ends meet. */
  public enum Detrend {
    AUTO,
    ON,
    OFF
  }

  public SvdOptions withRows(int value) {
    return new SvdOptions(value, rowRule, rank, detrend, log, frames, listed);
  }

  public SvdOptions withRowRule(RowRule value) {
    return new SvdOptions(rows, value, rank, detrend, log, frames, listed);
  }

  public SvdOptions withRank(int value) {
    return new SvdOptions(rows, rowRule, value, detrend, log, frames, listed);
  }

  public SvdOptions withDetrend(Detrend value) {
    return new SvdOptions(rows, rowRule, rank, value, log, frames, listed);
  }

  /** Turns log mode on. */
  public SvdOptions withLog(int averagedFrames) {
    return new SvdOptions(rows, rowRule, rank, detrend, true, averagedFrames, listed);
  }

  public SvdOptions withListed(int value) {
    return new SvdOptions(rows, rowRule, rank, detrend, log, frames, value);
  }
}
