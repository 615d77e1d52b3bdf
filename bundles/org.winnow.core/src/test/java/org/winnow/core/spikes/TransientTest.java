package org.winnow.core.spikes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransientTest {
  private static final int FINE = 2000;

  @ParameterizedTest
  @CsvSource({
    "6, 1, -1, NaN, NaN",
    "6, 1, 0.5, 0.1, NaN",
    "4, 2, -1, 0.08, 0.004",
    "3, 1, -1, 0.15915494, NaN"
  })
  void equalsEquationOneThroughSimulatedFilters(
      double decay, double rise, double epsilon, double high, double low) {
    double[] fine = new double[60 * FINE];
    double smoothed = 0;
    double drift = 0;
    for (int i = 0; i < fine.length; i++) {
      double t = (i + 0.5) / FINE;
      double value = Math.exp(-t / decay) + epsilon * Math.exp(-t / rise);
      smoothed =
          Double.isNaN(high) ? value : smoothed + 2 * Math.PI * high * (value - smoothed) / FINE;
      drift += Double.isNaN(low) ? 0 : 2 * Math.PI * low * (smoothed - drift) / FINE;
      fine[i] = smoothed - drift;
    }
    double peak = Arrays.stream(fine).max().orElseThrow();
    double[] expected =
        IntStream.range(0, 50).mapToDouble(i -> fine[i * FINE + FINE / 4] / peak).toArray();
    Transient shape = new Transient(new TransientModel(decay, rise, epsilon, high, low, List.of()));
    assertThat(shape.samples(9.75, 50)).containsExactly(expected, within(1e-3));
  }

  @Test
  void equalTimesGiveTheLimitingForm() {
    double[] expected =
        IntStream.range(0, 30).mapToDouble(t -> t / 4.0 * Math.exp(1 - t / 4.0)).toArray();
    assertThat(new Transient(TransientModel.of(4, 4)).samples(0, 30))
        .containsExactly(expected, within(1e-3));
  }
}
