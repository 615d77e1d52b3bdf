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

  private static final double[] SHARP =
      IntStream.range(0, TAPS)
          .mapToDouble(k -> (k % 2 == 0 ? -1 : 1) * SMOOTH[TAPS - 1 - k])
          .toArray();

  /** The coefficients made at a time, so that their samples stay in the cache. */
  private static final int BLOCK = 512;

  private Daubechies() {}

  /**
   * The details from the finest scale on, then the last approximation. The signal is mirrored at
   * its ends, and coefficient k of a level covers samples 2k - 18 to 2k + 1 of the level before.
   */
  public static List<double[]> decompose(double[] signal, int levels) {

    List<double[]> scales = new ArrayList<>();
    double[] approximation = signal;
    for (int level = 0; level < levels; level++) {
      double[][] halves = halves(approximation);
      scales.add(halves[0]);
      approximation = halves[1];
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

  /** The detail and the approximation. Tap by tap over aligned arrays, which HotSpot vectorises. */
  private static double[][] halves(double[] signal) {
    int count = (signal.length + TAPS - 1) / 2;
    int block = Math.min(BLOCK, count);
    double[][] halves = new double[2][count];
    double[][] sums = new double[2][block];
    double[][] evenAndOdd = new double[2][block + TAPS / 2 - 1];
    double[] even = new double[block];
    double[] odd = new double[block];
    for (int first = 0; first < count; first += block) {
      split(signal, 2 * first - TAPS + 2, evenAndOdd[0], evenAndOdd[1]);
      Arrays.fill(sums[0], 0);
      Arrays.fill(sums[1], 0);
      for (int tap = 0; tap < TAPS; tap += 2) {
        System.arraycopy(evenAndOdd[0], (TAPS - 2 - tap) / 2, even, 0, block);
        System.arraycopy(evenAndOdd[1], (TAPS - 2 - tap) / 2, odd, 0, block);
        add(sums[0], SHARP[tap], odd, SHARP[tap + 1], even);
        add(sums[1], SMOOTH[tap], odd, SMOOTH[tap + 1], even);
      }
      for (int half = 0; half < 2; half++) {
        System.arraycopy(sums[half], 0, halves[half], first, Math.min(block, count - first));
      }
    }
    return halves;
  }

  private static void split(double[] signal, int from, double[] even, double[] odd) {
    for (int i = 0; i < even.length; i++) {
      even[i] = mirrored(signal, from + 2 * i);
      odd[i] = mirrored(signal, from + 2 * i + 1);
    }
  }

  private static double mirrored(double[] signal, int index) {
    if (index >= 0 && index < signal.length) {
      return signal[index];
    }
    int folded = Math.floorMod(index, 2 * signal.length);
    return signal[Math.min(folded, 2 * signal.length - 1 - folded)];
  }

  private static void add(double[] sum, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * x[i] + b * y[i];
    }
  }
}
