package org.winnow.core.fft;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The discrete Fourier transform of real sequences of one even size. Thread-safe.
 *
 * <p>A spectrum is an array of {@code size + 2} values: the real and imaginary parts of bins 0 to
 * {@code size / 2}, interleaved. Signs and scaling are NumPy's {@code rfft} and {@code irfft}.
 */
public final class RealFft {
  private static final int LARGEST_SIZE = 1 << 30;
  private static final Plans<RealFft> PLANS = new Plans<>(RealFft::new);

  static {
    // Otherwise JTransforms starts a pool whose threads keep the JVM alive.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final int size;
  private final DoubleFFT_1D plan;

  private RealFft(int size) {
    this.size = size;
    plan = new DoubleFFT_1D(size);
  }

  /** The transform of exactly this even size. Plans are kept while memory allows. */
  public static RealFft ofSize(int size) {
    if (size < 2 || size % 2 != 0) {
      throw new IllegalArgumentException("The size must be even and positive: " + size);
    }
    return PLANS.ofSize(size);
  }

  /** The fastest transform that holds {@code length} values. */
  public static RealFft atLeast(int length) {
    return ofSize(goodSize(length));
  }

  /** The power of two that holds {@code length}: other radices cost more than they save. */
  public static int goodSize(int length) {
    if (length > LARGEST_SIZE) {
      throw new IllegalArgumentException("No transform holds " + length + " values");
    }
    return length <= 2 ? 2 : Integer.highestOneBit(length - 1) << 1;
  }

  public int size() {
    return size;
  }

  /** The spectrum of a signal that is padded with zeros to the size. */
  public double[] forward(double[] signal) {
    if (signal.length > size) {
      throw new IllegalArgumentException(signal.length + " values exceed the size " + size);
    }
    double[] buffer = Arrays.copyOf(signal, size + 2);
    forwardInPlace(buffer);
    return buffer;
  }

  /** The {@code size} values that have this spectrum. */
  public double[] inverse(double[] spectrum) {
    double[] buffer = spectrum.clone();
    inverseInPlace(buffer);
    return Arrays.copyOf(buffer, size);
  }

  /** Replaces the signal in the first {@code size} of {@code size + 2} values by its spectrum. */
  public void forwardInPlace(double[] buffer) {
    plan.realForward(buffer);
    buffer[size] = buffer[1];
    buffer[1] = 0;
    buffer[size + 1] = 0;
  }

  /** Replaces a spectrum by its signal, in the first {@code size} values. */
  public void inverseInPlace(double[] buffer) {
    buffer[1] = buffer[size];
    plan.realInverse(buffer, true);
    buffer[size] = 0;
    buffer[size + 1] = 0;
  }

  /** The squared modulus of bins 0 to {@code size / 2} of a signal padded with zeros. */
  public double[] power(double[] signal) {
    double[] spectrum = forward(signal);
    double[] power = new double[size / 2 + 1];
    for (int bin = 0; bin < power.length; bin++) {
      double real = spectrum[2 * bin];
      double imaginary = spectrum[2 * bin + 1];
      power[bin] = real * real + imaginary * imaginary;
    }
    return power;
  }

  /** Adds a signal's power to a spectrum, whose inverse is then a sum of autocorrelations. */
  public void addPower(double[] signal, double[] total) {
    double[] spectrum = forward(signal);
    for (int i = 0; i < spectrum.length; i += 2) {
      total[i] += spectrum[i] * spectrum[i] + spectrum[i + 1] * spectrum[i + 1];
    }
  }

  /** Multiplies {@code spectrum} by {@code factor}, bin by bin. */
  public static void multiply(double[] spectrum, double[] factor) {
    for (int i = 0; i < spectrum.length; i += 2) {
      double real = spectrum[i] * factor[i] - spectrum[i + 1] * factor[i + 1];
      spectrum[i + 1] = spectrum[i] * factor[i + 1] + spectrum[i + 1] * factor[i];
      spectrum[i] = real;
    }
  }
}
