package org.winnow.core.spikes;

/**
 * What to look for.
 *
 * @param threshold the least significance of a spike
 * @param maxWidth the most samples of a narrow spike
 * @param saturation the size at which the recorder clips; NaN to recognise it by flat tops
 */
public record DespikeOptions(
    SpikeShape shape,
    Method method,
    TransientModel model,
    double threshold,
    Polarity polarity,
    int maxWidth,
    double saturation) {
  public static final DespikeOptions DEFAULTS =
      new DespikeOptions(
          SpikeShape.AUTO,
          Method.MATCHED,
          TransientModel.UNKNOWN,
          5.5,
          Polarity.BOTH,
          5,
          Double.NaN);

  /** How bolometer spikes are found and fitted. */
  public enum Method {
    MATCHED,
    PUBLISHED
  }

  /** The directions in which a spike may point. */
  public enum Polarity {
    BOTH,
    POSITIVE,
    NEGATIVE;

    boolean allows(double amplitude) {
      return this == BOTH || (this == POSITIVE) == (amplitude > 0);
    }
  }

  public DespikeOptions withShape(SpikeShape chosen) {
    return new DespikeOptions(chosen, method, model, threshold, polarity, maxWidth, saturation);
  }

  public DespikeOptions withMethod(Method chosen) {
    return new DespikeOptions(shape, chosen, model, threshold, polarity, maxWidth, saturation);
  }

  public DespikeOptions withModel(TransientModel chosen) {
    return new DespikeOptions(shape, method, chosen, threshold, polarity, maxWidth, saturation);
  }
}
