package org.winnow.core.fft;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealFftTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 30, 64, 202, 1024})
  void followsTheDefinitionAndInverts(int size) {
    double[] signal = new SplittableRandom(size).doubles(size).toArray();
    double[] expected = new double[size + 2];
    for (int bin = 0; bin <= size / 2; bin++) {
      for (int i = 0; i < size; i++) {
        expected[2 * bin] += signal[i] * Math.cos(2 * Math.PI * bin * i / size);
        expected[2 * bin + 1] -= signal[i] * Math.sin(2 * Math.PI * bin * i / size);
      }
    }
    RealFft fft = RealFft.ofSize(size);
    assertArrayEquals(expected, fft.forward(signal), 1e-9);
    assertArrayEquals(signal, fft.inverse(expected), 1e-9);
  }

  @Test
  void startsNoThread() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    RealFft.atLeast(1 << 18).forward(new double[] {1});
    assertEquals(
        0,
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> !before.contains(thread) && !thread.isDaemon())
            .count());
  }
}
