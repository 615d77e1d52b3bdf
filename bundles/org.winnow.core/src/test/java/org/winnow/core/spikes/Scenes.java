package org.winnow.core.spikes;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The kinds of record on which accuracy is measured. The noise is 1 unless it is shot noise. */
final class Scenes {
  static final DespikeOptions GIVEN = Scene.given(6, 1);

  private Scenes() {}

  static Scene burst(int seed) {
    return new Scene(4096, seed).noise().burst(2048.3, 1000, 0.12, 0.015);
  }

  static Scene flatBurst(int seed) {
    return new Scene(4096, seed).noise().flatBurst(2048.3, 1000, 0.05, 0.15);
  }

  /** One spike in the middle of the record, and one in either tail. */
  static Scene hit(Scene scene, double least, double most, double decay, double rise) {
    for (double place : new double[] {0.15, 0.5, 0.8}) {
      scene.hit(
          place * scene.clean.length + scene.uniform(-12, 8),
          scene.height(least, most),
          decay,
          rise);
    }
    return scene;
  }

  static Scene hit(Scene scene, double least, double most) {
    return hit(scene, least, most, 6, 1);
  }

  /** A transient behind a low-pass and a high-pass filter with these time constants; 0 for none. */
  static DoubleUnaryOperator filtered(double decay, double rise, double lag, double coupling) {
    return t -> filteredTerm(t, decay, lag, coupling) - filteredTerm(t, rise, lag, coupling);
  }

  private static double filteredTerm(double t, double time, double lag, double coupling) {
    double own = highPassed(t, time, coupling);
    return lag == 0 ? own : time * (own - highPassed(t, lag, coupling)) / (time - lag);
  }

  private static double highPassed(double t, double time, double coupling) {
    return coupling == 0
        ? Math.exp(-t / time)
        : (coupling * Math.exp(-t / time) - time * Math.exp(-t / coupling)) / (coupling - time);
  }

  /** One to three strong spikes behind a low-pass filter, a high-pass filter, or both. */
  static Scene behindElectronics(int seed) {
    Scene scene = burst(seed);
    double decay = scene.uniform(5, 15);
    double lag = seed % 3 == 0 ? 0 : scene.uniform(0.7, 2.5);
    double coupling = seed % 3 == 1 ? 0 : scene.uniform(40, 100);
    DoubleUnaryOperator shape = filtered(decay, decay / 6, lag, coupling);
    for (int spike = scene.random.nextInt(3); spike < 3; spike++) {
      scene.hit(
          new int[] {200, 1000, 2900}[spike] + scene.uniform(0, 64),
          scene.height(300, 5000),
          shape);
    }
    return scene;
  }

  /** Bursts of any size, band and place, in records of any length. */
  static Scene anyBurst(int seed) {
    Scene scene = new Scene(200 + seed * 397 % 8000, seed).noise();
    double frequency = scene.uniform(0.03, 0.3);
    double height = scene.height(10, 1e5);
    double centre = seed % 3 == 0 ? scene.uniform(0, 40) : scene.clean.length / 2.0;
    return seed % 2 == 0
        ? scene.burst(centre, height, frequency, frequency * scene.uniform(0.05, 0.3))
        : scene.flatBurst(centre, height, frequency * scene.uniform(0, 0.8), frequency);
  }

  /** Counts with Lorentzian bands 6 samples wide; that at 150 is 50 times the background. */
  static Scene bands(int seed, double background) {
    Scene scene = new Scene(1024, seed).plus(i -> background);
    double[] heights = {50, 10, 2, 0.7};
    for (int band = 0; band < heights.length; band++) {
      scene.lorentzian(150 + 230 * band + scene.uniform(0, 1), background * heights[band], 6);
    }
    return scene.counted();
  }

  /** A spike of one to five samples, flat or ragged. */
  static Scene strike(Scene scene, int first, double height) {
    double[] heights = new double[1 + scene.random.nextInt(5)];
    boolean flat = scene.random.nextBoolean();
    Arrays.setAll(
        heights, i -> flat || i == heights.length / 2 ? height : height * scene.uniform(0.3, 1));
    return scene.strike(first, heights);
  }

  /** A spike 6 to 17 samples from the centre of each of the two strong bands. */
  static Scene nearBands(int seed) {
    Scene scene = bands(seed, 100);
    strike(scene, 156 + scene.random.nextInt(12), scene.uniform(1000, 5000));
    return strike(scene, 370 - scene.random.nextInt(8), scene.uniform(500, 5000));
  }
}
