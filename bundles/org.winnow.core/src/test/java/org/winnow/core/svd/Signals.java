package org.winnow.core.svd;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Erf;

/** Signals with a known truth, and the paper's measures of noise and error. */
final class Signals {
  private Signals() {}

  static double[] of(int n, IntToDoubleFunction formula) {
    double[] signal = new double[n];
    Arrays.setAll(signal, formula);
    return signal;
  }

  static double[] named(String name, int n) {
    double s = 1000.0 / n;
    return switch (name) {
      case "periodic" -> of(n, i -> periodic(Math.PI * i * s));
      case "asymmetric" -> of(n, i -> Erf.erfc(3 - 0.01 * i * s) * Math.exp(-0.01 * i * s));
      case "ramp" -> of(n, i -> peaksOnARamp(i * s));
      case "duffing" -> duffing(n);
      case "line" -> of(n, i -> i * s);
      case "parabola" -> of(n, i -> i * s * i * s);
      case "decay" -> of(n, i -> Math.exp(-i * s / 150));
      case "pulse" -> of(n, i -> pulse(i * s - 400, 5, 80));
      case "fast pulse" -> of(n, i -> pulse(i - n / 2.0, 2, 30));
      case "step" -> of(n, i -> i > n / 3 && i < 3 * n / 4 ? 1 : 0);
      case "chirp" -> of(n, i -> Math.sin(Math.PI * 0.03 * i * i / n));
      case "fast chirp" -> of(n, i -> Math.sin(Math.PI * 0.25 * i * i / n));
      case "tone" -> of(n, i -> Math.sin(i * 0.0731 + 1));
      case "fast tone" -> of(n, i -> Math.sin(i * 0.9 + 1) + gaussian(i * s - 500, 80));
      case "narrow peaks" -> peaks(n, 1 + n / 1500, 3);
      case "dense peaks" -> peaks(n, 1 + n / 40, 2);
      case "broad peak" -> of(n, i -> gaussian(i * s - 450, 90));
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Adds normal noise at a signal-to-noise ratio in decibels (equation 17). */
  static double[] noisy(double[] signal, double decibels, long seed) {
    Random random = new Random(seed * 7919 + 13);
    double sigma = spread(signal) * Math.pow(10, -decibels / 20);
    return of(signal.length, i -> signal[i] + sigma * random.nextGaussian());
  }

  static double spread(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return distance(values, of(values.length, i -> mean));
  }

  /** The root-mean-square difference. */
  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum / a.length);
  }

  static double gaussian(double offset, double width) {
    return Math.exp(-0.5 * offset * offset / (width * width));
  }

  private static double periodic(double angle) {
    double fast = Math.sin(0.008 * angle);
    return Math.sin(0.004 * angle) - Math.pow(fast, 3) + Math.cos(fast);
  }

  private static double peaksOnARamp(double i) {
    return Math.exp(-Math.pow(0.02 * i - 6, 2))
        + 1 / (2 + Math.pow(0.04 * i - 28, 2))
        + Math.exp(-0.001 * i);
  }

  private static double pulse(double time, double rise, double decay) {
    return time < 0 ? 0 : Math.exp(-time / decay) - Math.exp(-time / rise);
  }

  private static double[] peaks(int n, int count, double width) {
    Random random = new Random(n);
    double[] signal = new double[n];
    for (int peak = 0; peak < count; peak++) {
      double centre = n * (0.02 + 0.96 * random.nextDouble());
      double height = 0.3 + random.nextDouble();
      for (int i = Math.max(0, (int) centre - 40); i < Math.min(n, centre + 40); i++) {
        signal[i] += height * gaussian(i - centre, width);
      }
    }
    return signal;
  }

  /** Equation 16 by fourth-order Runge-Kutta. */
  private static double[] duffing(int n) {
    double h = 50.0 / n;
    double[] signal = new double[n];
    double a = 1;
    double v = 0;
    for (int i = 0; i < n; i++) {
      signal[i] = a;
      double t = i * h;
      double f1 = force(t, a, v);
      double v2 = v + h / 2 * f1;
      double f2 = force(t + h / 2, a + h / 2 * v, v2);
      double v3 = v + h / 2 * f2;
      double f3 = force(t + h / 2, a + h / 2 * v2, v3);
      double v4 = v + h * f3;
      double f4 = force(t + h, a + h * v3, v4);
      a += h / 6 * (v + 2 * v2 + 2 * v3 + v4);
      v += h / 6 * (f1 + 2 * f2 + 2 * f3 + f4);
    }
    return signal;
  }

  private static double force(double t, double a, double v) {
    return 0.5 * Math.cos(0.4 * Math.PI * t) - 0.3 * v + a * (1 - a * a);
  }
}
