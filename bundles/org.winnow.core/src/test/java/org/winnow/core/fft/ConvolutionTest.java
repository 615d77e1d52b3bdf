package org.winnow.core.fft;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvolutionTest {
  @ParameterizedTest
  @CsvSource({
    "1,1",
    "2,2",
    "3,2",
    "5,3",
    "5,12",
    "7,4",
    "101,201",
    "5003,33",
    "9000,700",
    "40001,2500",
    "14000,6001"
  })
  void equalsTheDirectSums(int length, int taps) {
    SplittableRandom random = new SplittableRandom(length);
    double[] signal = random.doubles(length).toArray();
    double[] kernel = random.doubles(taps).toArray();
    int centre = (taps - 1) / 2;
    double[] full = new double[length + taps - 1];
    double[] circular = new double[length];
    for (int i = 0; i < length; i++) {
      for (int k = 0; k < taps; k++) {
        full[i + k] += signal[i] * kernel[k];
        circular[Math.floorMod(i + k - centre, length)] += signal[i] * kernel[k];
      }
    }
    assertArrayEquals(full, Convolution.full(signal, kernel), 1e-9);
    assertArrayEquals(
        Arrays.copyOfRange(full, centre, centre + length), Convolution.same(signal, kernel), 1e-9);
    assertArrayEquals(circular, Convolution.circular(signal, kernel), 1e-9);
  }
}
