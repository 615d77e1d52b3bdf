package org.winnow.core.spikes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The discrete wavelet transform with Daubechies' 20-tap wavelet, db10. */
public final class Daubechies {
  public static final int TAPS = 20;

  private static final double[] SMOOTH = {
    -1.3264202894521244e-05,
    9.358867032006959e-05,
    -0.00011646685512928545,
    -0.0006858566949597116,
    0.001992405295185056,
    0.001395351747052901,
    -0.010733175483330575,
    0.0036065535669561697,
    0.033212674059341,
    -0.029457536821875813,
    -0.07139414716639708,
    0.09305736460357235,
    0.12736934033579325,
    -0.19594627437737705,
    -0.24984642432731538,
    0.2811723436605775,
    0.6884590394536035,
    0.5272011889317256,
    0.1881768000776915,
    0.026670057900555554
  };

  private Daubechies() {}

  /**
   * The details from the finest scale on, then the last approximation. The signal is mirrored at
   * its ends, and coefficient k of a level covers samples 2k - 18 to 2k + 1 of the level before.
   */
  public static List<double[]> decompose(double[] signal, int levels) {
    double[] sharp = new double[TAPS];
    Arrays.setAll(sharp, k -> (k % 2 == 0 ? -1 : 1) * SMOOTH[TAPS - 1 - k]);
    List<double[]> scales = new ArrayList<>();
    double[] approximation = signal;
    for (int level = 0; level < levels; level++) {
      scales.add(halve(approximation, sharp));
      approximation = halve(approximation, SMOOTH);
    }
    scales.add(approximation);
    return scales;
  }

  /** The samples by which the coefficients of a level, from 1, lag behind what they show. */
  public static double delay(int level) {
    double centroid = IntStream.range(0, TAPS).mapToDouble(k -> k * SMOOTH[k] * SMOOTH[k]).sum();
    int half = 1 << (level - 1);
    return centroid * (half - 1) + (TAPS - 1 - centroid) * half - half;
  }

  private static double[] halve(double[] signal, double[] filter) {
    double[] half = new double[(signal.length + TAPS - 1) / 2];
    for (int k = 0; k < half.length; k++) {
      int at = 2 * k + 1;
      if (at >= TAPS - 1 && at < signal.length) {
        half[k] = Predictor.apply(filter, signal, at);
      } else {
        for (int tap = 0; tap < TAPS; tap++) {
          int folded = Math.floorMod(at - tap, 2 * signal.length);
          half[k] += filter[tap] * signal[Math.min(folded, 2 * signal.length - 1 - folded)];
        }
      }
    }
    return half;
  }
}
