package org.winnow.core.spikes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DaubechiesTest {
  @Test
  void agreesWithPyWavelets() throws IOException {
    double[] signal =
        IntStream.range(0, 45).mapToDouble(i -> Math.sin(0.3 * i * i) + 0.1 * i).toArray();
    List<double[]> scales = Daubechies.decompose(signal, 3);
    try (var stored = getClass().getResourceAsStream("db10.txt")) {
      List<String> lines =
          new String(stored.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .toList();
      assertThat(scales).hasSameSizeAs(lines);
      for (int level = 0; level < lines.size(); level++) {
        double[] expected =
            Arrays.stream(lines.get(level).split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertThat(scales.get(level)).containsExactly(expected, within(1e-13));
      }
    }
  }

  /** The wavelet has ten vanishing moments, and its smoothing filter a gain of the root of 2. */
  @Test
  void aLongParabolaLeavesNoDetailAwayFromItsEnds() {
    double[] signal = IntStream.range(0, 5001).mapToDouble(i -> Math.pow(i / 1000.0, 2)).toArray();
    List<double[]> scales = Daubechies.decompose(signal, 1);

    for (int k = 10; k < 2499; k++) {
      double[] smooth = scales.get(1);
      assertThat(scales.get(0)[k]).isCloseTo(0, within(1e-12));
      assertThat(smooth[k - 1] - 2 * smooth[k] + smooth[k + 1])
          .isCloseTo(8e-6 * Math.sqrt(2), within(1e-12));
    }
  }
}
