package org.winnow.core.peaks.mass;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.winnow.core.BadInputException;
import org.winnow.core.stats.Robust;

/**
 * A mass scale fitted to lines so that wrong ones do not count: the least trimmed residuals find a
 * start, and Tukey's biweight refines it.
 *
 * @param weights for each line, from 1 if it agrees to 0 if it was rejected
 * @param errorOfA NaN for two lines, as is {@code errorOfB}
 */
public record Calibration(
    MassScale scale, List<Match> lines, double[] weights, double errorOfA, double errorOfB) {
  private static final double BIWEIGHT_LIMIT = 4.685;
  private static final int ROUNDS = 20;

  /** Pairs for the start come from at most this many lines. */
  private static final int MAX_PAIRED = 30;

  /** A peak that is taken to be an ion. */
  public record Match(Arrival arrival, Ion ion) {
    /** Measured less expected, in time. */
    public double residual(MassScale scale) {
      return arrival.time() - scale.time(ion.mass());
    }
  }

  public static Calibration of(List<Match> lines) {
    Calibration fit = new Calibration(start(lines), lines, new double[0], Double.NaN, Double.NaN);
    // Two residuals of the start are zero, which makes a small sample's scatter look less.
    double scatter =
        lines.size() <= 2
            ? 1
            : Robust.SIGMA_PER_MAD * trimmed(lines, fit.scale) * (1 + 2.0 / (lines.size() - 2));
    double limit = BIWEIGHT_LIMIT * Math.max(1, scatter);
    for (int round = 0; round < ROUNDS; round++) {
      MassScale scale = fit.scale;
      double[] weights =
          lines.stream()
              .mapToDouble(line -> line.residual(scale) / (limit * line.arrival().error()))
              .map(u -> Math.pow(Math.max(0, 1 - u * u), 2))
              .toArray();
      Calibration next = weighted(lines, weights);
      if (!(next.scale.b() > 0)) {
        return round == 0 ? new Calibration(scale, lines, weights, Double.NaN, Double.NaN) : fit;
      }
      fit = next;
    }
    return fit;
  }

  /** The lines that were not rejected. */
  public List<Match> used() {
    return IntStream.range(0, lines.size())
        .filter(i -> weights[i] > 0)
        .mapToObj(lines::get)
        .toList();
  }

  /** The root mean square residual of the lines used, in time. */
  public double scatter() {
    return Math.sqrt(
        used().stream().mapToDouble(l -> Math.pow(l.residual(scale), 2)).average().orElse(0));
  }

  private static MassScale start(List<Match> lines) {
    int count = Math.min(MAX_PAIRED, lines.size());
    List<Match> spread =
        IntStream.range(0, count).mapToObj(i -> lines.get(i * lines.size() / count)).toList();
    return spread.stream()
        .flatMap(
            light ->
                spread.stream()
                    .filter(heavy -> heavy.ion().mass() > light.ion().mass())
                    .map(
                        heavy ->
                            MassScale.through(
                                light.arrival().time(),
                                light.ion().mass(),
                                heavy.arrival().time(),
                                heavy.ion().mass())))
        .filter(scale -> scale.b() > 0)
        .min(Comparator.comparingDouble(scale -> trimmed(lines, scale)))
        .orElseThrow(
            () ->
                new BadInputException(
                    "A calibration needs two lines of different masses, of which the heavier"
                        + " arrives later. Give more reference lines, or correct them."));
  }

  /** The largest standardised residual among the better half of the lines, and one more. */
  private static double trimmed(List<Match> lines, MassScale scale) {
    double[] residuals =
        lines.stream()
            .mapToDouble(line -> Math.abs(line.residual(scale)) / line.arrival().error())
            .sorted()
            .toArray();
    return residuals[Math.min(residuals.length - 1, (residuals.length + 1) / 2)];
  }

  private static Calibration weighted(List<Match> lines, double[] weights) {
    double[] precisions = new double[weights.length];
    double total = 0;
    double meanRoot = 0;
    double meanTime = 0;
    for (int i = 0; i < weights.length; i++) {
      precisions[i] = weights[i] / Math.pow(lines.get(i).arrival().error(), 2);
      total += precisions[i];
      meanRoot += precisions[i] * Math.sqrt(lines.get(i).ion().mass());
      meanTime += precisions[i] * lines.get(i).arrival().time();
    }
    meanRoot /= total;
    meanTime /= total;
    double spread = 0;
    double product = 0;
    for (int i = 0; i < weights.length; i++) {
      double root = Math.sqrt(lines.get(i).ion().mass()) - meanRoot;
      spread += precisions[i] * root * root;
      product += precisions[i] * root * (lines.get(i).arrival().time() - meanTime);
    }
    MassScale scale = new MassScale(meanTime - meanRoot * product / spread, product / spread);
    double chiSquare = 0;
    int freedom = -2;
    for (int i = 0; i < weights.length; i++) {
      chiSquare += precisions[i] * Math.pow(lines.get(i).residual(scale), 2);
      freedom += weights[i] > 0 ? 1 : 0;
    }
    double variance = freedom > 0 ? chiSquare / freedom : Double.NaN;
    double errorOfA = Math.sqrt(variance * (1 / total + meanRoot * meanRoot / spread));
    return new Calibration(scale, lines, weights, errorOfA, Math.sqrt(variance / spread));
  }
}
