package org.winnow.core.svd;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.special.Gamma;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.svd.SvdOptions.RowRule;

/** Denoises one evenly sampled spectrum of finite values. */
public final class SvdDenoiser {
  public static final int FEWEST_POINTS = 4;
  public static final int MOST_POINTS = 1 << 24;
  public static final int MOST_ROWS = 1 << 21;
  public static final int MOST_STEPS = 1024;

  /** Each Lanczos step stores one value for each row; these are 640 MB. */
  public static final int MOST_STORED_VALUES = 5 << 24;

  private SvdDenoiser() {}

  public static Denoised denoise(double[] spectrum, SvdOptions options, Monitor monitor) {
    return apply(spectrum, options, x -> choose(x, options, monitor));
  }

  private static Denoised choose(double[] x, SvdOptions options, Monitor monitor) {
    if (options.rows() != SvdOptions.AUTOMATIC) {
      return PublishedMethod.denoise(x, options, monitor);
    }
    return options.rowRule() == RowRule.SMOOTHEST
        ? PublishedMethod.smoothest(x, options, monitor)
        : LeastErrorMethod.denoise(x, options, monitor);
  }

  /** Runs a method on values near 1, whose fourth powers neither overflow nor vanish. */
  static Denoised apply(
      double[] spectrum, SvdOptions options, Function<double[], Denoised> method) {
    check(spectrum.length, options);
    double[] x = options.log() ? logarithm(spectrum) : spectrum.clone();
    double largest = 0;
    boolean constant = true;
    for (double value : x) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
      constant &= value == x[0];
    }
    if (constant) {
      int rows = Math.max(2, options.rows());
      Component level = new Component(largest * Math.sqrt((double) rows * x.length), 0);
      return new Denoised(spectrum.clone(), rows, 1, 0, 0, true, List.of(level));
    }
    double unit = Math.scalb(1.0, Math.max(Double.MIN_EXPONENT, Math.getExponent(largest)));
    Vectors.scale(x, 1 / unit);
    Denoised result = method.apply(x);
    double[] values = result.values();
    Vectors.scale(values, unit);
    if (options.log()) {
      double bias = logBias(options.frames());
      Arrays.setAll(values, i -> Math.exp(values[i] - bias));
    }
    return result.with(values, unit);
  }

  /** E[ln P] - ln E[P] for the mean of exponentially distributed frames: -0.577 for one. */
  private static double logBias(int frames) {
    return frames == 0 ? 0 : Gamma.digamma(frames) - Math.log(frames);
  }

  private static double[] logarithm(double[] spectrum) {
    long unusable = Arrays.stream(spectrum).filter(value -> value <= 0).count();
    if (unusable > 0) {
      throw BadInputException.of(
          "Log mode needs positive values, but %d of %d are zero or negative. Turn log mode off,"
              + " or remove those rows.",
          unusable, spectrum.length);
    }
    return Arrays.stream(spectrum).map(Math::log).toArray();
  }

  private static void check(int points, SvdOptions options) {
    if (points < FEWEST_POINTS) {
      throw BadInputException.of(
          "Denoising needs at least %d points, but the spectrum has %d.", FEWEST_POINTS, points);
    }
    if (points > MOST_POINTS) {
      throw BadInputException.of(
          "The spectrum has %d points and the limit is %d. Split it with a group column.",
          points, MOST_POINTS);
    }
    int mostRows = Math.min(points, MOST_ROWS);
    if (options.rows() == 1 || options.rows() > mostRows) {
      throw BadInputException.of(
          "Rows is %d, but a spectrum of %d points allows 2 to %d. Change it, or leave it"
              + " automatic.",
          options.rows(), points, mostRows);
    }
    int rows = options.rows() == SvdOptions.AUTOMATIC ? mostRows : options.rows();
    if (options.rank() > rows) {
      throw BadInputException.of(
          "The rank is %d, but cannot exceed the %d rows. Lower it, or leave it automatic.",
          options.rank(), rows);
    }
    if (options.rank() > 2 * Decomposition.mostSteps(Math.max(2, options.rows()))) {
      throw Decomposition.tooManyComponents(rows);
    }
  }
}
