package org.winnow.core.peaks;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.winnow.core.stats.Robust;

/** How wide lines are along the axis, and how closely they keep to that. */
public final class WidthLaw {
  /** Width to one of these powers is linear along the axis; 2 is usual for a detector's noise. */
  private static final double[] POWERS = {1, 2, 0.25};

  private static final double LEAST_SPREAD = 0.02;
  private static final double SPREAD_OF_ONE_LINE = 0.3;

  /** The log likelihood that a trend must gain over a constant width. */
  private static final double PRICE_OF_TREND = 4;

  /** A line's width in bins, with the standard error of its logarithm. */
  record Measured(double position, double fwhm, double error) {}

  private final DoubleUnaryOperator fwhm;
  private final double spread;

  private WidthLaw(DoubleUnaryOperator fwhm, double spread) {
    this.fwhm = fwhm;
    this.spread = spread;
  }

  static WidthLaw constant(double fwhm, double spread) {
    return new WidthLaw(position -> fwhm, spread);
  }

  /** The constant or trend through one or two of the lines that suits all of them best. */
  static WidthLaw through(List<Measured> lines) {
    double least = lines.stream().mapToDouble(Measured::fwhm).min().orElseThrow() / 2;
    double most = lines.stream().mapToDouble(Measured::fwhm).max().orElseThrow() * 2;
    DoubleUnaryOperator best =
        lines.stream()
            .<DoubleUnaryOperator>map(line -> position -> line.fwhm())
            .min(Comparator.comparingDouble(law -> loss(law, lines)))
            .orElseThrow();
    double bestLoss = loss(best, lines) - PRICE_OF_TREND;
    for (Measured left : lines) {
      for (Measured right : lines) {
        // Neighbours of different widths are different kinds of line, and no trend.
        if (right.position() - left.position() > 4 * (left.fwhm() + right.fwhm())) {
          for (double power : POWERS) {
            DoubleUnaryOperator law = trend(left, right, power, least, most);
            double loss = loss(law, lines);
            best = loss < bestLoss ? law : best;
            bestLoss = Math.min(loss, bestLoss);
          }
        }
      }
    }
    return new WidthLaw(best, spread(best, lines));
  }

  /** The FWHM in bins. */
  public double at(double position) {
    return Math.max(2 * Posterior.LEAST_FWHM, fwhm.applyAsDouble(position));
  }

  /** The scale of the prior on the logarithm of a line's width. */
  double spread() {
    return spread;
  }

  WidthLaw withSpread(double changed) {
    return new WidthLaw(fwhm, changed);
  }

  private static DoubleUnaryOperator trend(
      Measured left, Measured right, double power, double least, double most) {
    double start = Math.pow(left.fwhm(), power);
    double slope = (Math.pow(right.fwhm(), power) - start) / (right.position() - left.position());
    return position -> {
      double raised = Math.max(0, start + slope * (position - left.position()));
      double value = power == 1 ? raised : power == 2 ? Math.sqrt(raised) : square(square(raised));
      return Math.max(least, Math.min(most, value));
    };
  }

  /** Cauchy's, so that a few odd lines count for little. */
  private static double loss(DoubleUnaryOperator law, List<Measured> lines) {
    double sum = 0;
    for (Measured line : lines) {
      double variance = square(line.error()) + square(LEAST_SPREAD);
      sum += 1.5 * Math.log(1 + square(deviation(law, line)) / (2 * variance));
    }
    return sum;
  }

  private static double spread(DoubleUnaryOperator law, List<Measured> lines) {
    double[] sizes = lines.stream().mapToDouble(line -> Math.abs(deviation(law, line))).toArray();
    double scatter = Robust.sigmaOfSizesInPlace(sizes, sizes.length);
    double error = Robust.median(lines.stream().mapToDouble(Measured::error).toArray());
    return Math.sqrt(
        Math.max(0, square(scatter) - square(error))
            + square(error) / lines.size()
            + square(LEAST_SPREAD)
            + square(SPREAD_OF_ONE_LINE / lines.size()));
  }

  private static double deviation(DoubleUnaryOperator law, Measured line) {
    return Math.log(line.fwhm() / law.applyAsDouble(line.position()));
  }

  private static double square(double value) {
    return value * value;
  }
}
