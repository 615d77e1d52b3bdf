package org.winnow.core.interferogram;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;
import org.winnow.core.fft.RealFft;

/** Apodisation, zero filling, Fourier transform and phase correction. */
public final class InterferogramTransform {
  public static final int MOST_POINTS = 1 << 24;

  private static final int MIN_POINTS = 8;
  private static final int MAX_TRANSFORMED = 1 << 26;
  private static final int BURST_REACH = 32;
  private static final int CANDIDATES = 32;

  private InterferogramTransform() {}

  /** The samples are evenly spaced in path difference, and all finite. */
  public static Transformed transform(double[] samples, TransformOptions options, Monitor monitor) {
    if (samples.length < MIN_POINTS) {
      throw BadInputException.of(
          "An interferogram of %d points has no spectrum. Give at least %d.",
          samples.length, MIN_POINTS);
    }
    double mean = Arrays.stream(samples).average().orElseThrow();
    double[] y = Arrays.stream(samples).map(value -> value - mean).toArray();
    int centre = options.centre() < 0 ? findCentre(y) : options.centre();
    int shortSide = Math.min(centre, y.length - 1 - centre);
    int longSide = y.length - 1 - shortSide;
    boolean single =
        options.sides() == TransformOptions.Sides.SINGLE
            || options.sides() == TransformOptions.Sides.AUTO && shortSide < 0.8 * longSide;
    int reach = single ? longSide : shortSide;
    RealFft fft = plan(reach, options.zeroFilling());
    int towardsLong = centre == shortSide ? 1 : -1;
    int phaseReach = Math.min(shortSide, options.phasePoints());
    // Mertz's ramp: what was measured on both sides must not count twice.
    IntToDoubleFunction ramp =
        offset ->
            single ? 1 + Math.max(-1, Math.min(1, towardsLong * offset / (shortSide + 0.5))) : 1;
    double[] spectrum =
        spectrum(
            y,
            centre,
            reach,
            fft,
            offset ->
                ramp.applyAsDouble(offset)
                    * options.apodisation().at(Math.abs(offset) / (double) reach));
    monitor.progress(0.5);
    double[] coarse =
        spectrum(y, centre, phaseReach, fft, offset -> 1 - Math.abs(offset) / (phaseReach + 1.0));
    monitor.checkCancelled();
    double[] phase = phase(coarse);
    return new Transformed(
        intensity(spectrum, phase, options.phase()),
        phase,
        centre,
        single ? TransformOptions.Sides.SINGLE : TransformOptions.Sides.DOUBLE,
        reach,
        shortSide);
  }

  private static double[] phase(double[] spectrum) {
    double[] phase = new double[spectrum.length / 2];
    for (int bin = 0; bin < phase.length; bin++) {
      // Adding zero turns -0.0 into 0.0, so that a real bin has one phase.
      phase[bin] = Math.atan2(spectrum[2 * bin + 1] + 0.0, spectrum[2 * bin]);
    }
    return phase;
  }

  private static double[] intensity(
      double[] spectrum, double[] phase, TransformOptions.Phase correction) {
    double[] intensity = new double[phase.length];
    for (int bin = 0; bin < intensity.length; bin++) {
      double real = 2 * spectrum[2 * bin];
      double imaginary = 2 * spectrum[2 * bin + 1];
      intensity[bin] =
          switch (correction) {
            case MERTZ -> real * Math.cos(phase[bin]) + imaginary * Math.sin(phase[bin]);
            case MAGNITUDE -> Math.hypot(real, imaginary);
            case NONE -> real;
          };
    }
    return intensity;
  }

  private static RealFft plan(int reach, int zeroFilling) {
    if (reach < MIN_POINTS / 4) {
      throw new BadInputException(
          "The centre burst is at an end, so the interferogram is not double-sided. Transform it as single-sided.");
    }
    long size = (2L * reach + 1) * zeroFilling;
    if (size > MAX_TRANSFORMED) {
      throw BadInputException.of(
          "Zero filling makes %,d points, past the limit of %,d. Lower the zero filling.",
          size, MAX_TRANSFORMED);
    }
    return RealFft.atLeast((int) size);
  }

  /** The transform of the weighted samples, with the centre at the origin. */
  private static double[] spectrum(
      double[] y, int centre, int reach, RealFft fft, IntToDoubleFunction weight) {
    double[] buffer = new double[fft.size() + 2];
    for (int i = Math.max(0, centre - reach); i <= Math.min(y.length - 1, centre + reach); i++) {
      buffer[Math.floorMod(i - centre, fft.size())] = y[i] * weight.applyAsDouble(i - centre);
    }
    fft.forwardInPlace(buffer);
    return buffer;
  }

  /** The largest sample of the place that swings most both ways, which a spike does not. */
  private static int findCentre(double[] y) {
    double[] left = y.clone();
    int best = 0;
    double most = -1;
    for (int candidate = 0; candidate < CANDIDATES; candidate++) {
      int peak = 0;
      for (int i = 1; i < y.length; i++) {
        peak = Math.abs(left[i]) > Math.abs(left[peak]) ? i : peak;
      }
      double height = Math.abs(left[peak]);
      if (height * height <= most) {
        break;
      }
      int from = Math.max(0, peak - BURST_REACH);
      int to = Math.min(y.length, peak + BURST_REACH + 1);
      double sign = Math.signum(y[peak]);
      double opposite = Arrays.stream(y, from, to).map(value -> -sign * value).max().orElseThrow();
      double swing = height * Math.max(0.02 * height, Math.min(height, opposite));
      if (swing > most) {
        most = swing;
        best = peak;
      }
      Arrays.fill(left, from, to, 0);
    }
    return best;
  }
}
