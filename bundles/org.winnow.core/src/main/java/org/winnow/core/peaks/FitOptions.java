package org.winnow.core.peaks;

import java.util.List;
import org.winnow.core.peaks.sampling.Sampler;

/** What the user may choose about a fit. Immutable: each refinement returns new options. */
public record FitOptions(DeadTime deadTime, Lines lines, Sampling sampling, List<KnownLine> known) {
  public static final FitOptions DEFAULTS =
      new FitOptions(DeadTime.NONE, Lines.LEARNED, Sampling.USUAL, List.of());

  /** The family of line shapes. */
  public enum Shape {
    AUTO,
    GAUSSIAN,
    GAUSS_LORENTZ,
    TAILED
  }

  /** How the widths of a window's lines relate. */
  public enum Widths {
    AUTO,
    SHARED,
    FREE,
    FIXED
  }

  /** The background under a window's lines. */
  public enum Background {
    AUTO(0, 3),
    NONE(-1, -1),
    CONSTANT(0, 0),
    SLOPING(1, 1);

    final int lowestDegree;
    final int highestDegree;

    Background(int lowestDegree, int highestDegree) {
      this.lowestDegree = lowestDegree;
      this.highestDegree = highestDegree;
    }
  }

  /**
   * @param lorentzShare the Lorentzian's share of the area, if the shape is GAUSS_LORENTZ
   * @param fwhm the expected width in bins, or NaN to learn it
   */
  public record Lines(
      Shape shape, double lorentzShare, double fwhm, Widths widths, Background background) {
    public static final Lines LEARNED =
        new Lines(Shape.AUTO, 0.2, Double.NaN, Widths.AUTO, Background.AUTO);
  }

  /**
   * @param level the probability inside each interval
   * @param keptDraws how many posterior draws to keep of every peak
   */
  public record Sampling(
      Sampler sampler, int effectiveSize, double level, int keptDraws, long seed) {
    public static final Sampling USUAL = new Sampling(Sampler.INDEPENDENCE, 1000, 0.68, 0, 1);
  }

  public FitOptions with(DeadTime changed) {
    return new FitOptions(changed, lines, sampling, known);
  }

  public FitOptions with(Lines changed) {
    return new FitOptions(deadTime, changed, sampling, known);
  }

  public FitOptions with(Sampling changed) {
    return new FitOptions(deadTime, lines, changed, known);
  }

  public FitOptions with(List<KnownLine> changed) {
    return new FitOptions(deadTime, lines, sampling, List.copyOf(changed));
  }
}
