package org.winnow.core.interferogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.core.Monitor;

class InterferogramTransformTest {
  private static final double BAND = 0.2;
  private static final double SPREAD = 0.02;

  /** A Gaussian band of unit area, with a constant phase error and a centre between samples. */
  private static double[] burst(int size, double centre) {
    return IntStream.range(0, size)
        .mapToDouble(
            i ->
                5
                    + Math.cos(2 * Math.PI * BAND * (i - centre) + 0.6)
                        * Math.exp(-2 * Math.pow(Math.PI * SPREAD * (i - centre), 2)))
        .toArray();
  }

  private static Transformed transform(
      double[] y, Apodisation window, TransformOptions.Phase phase, int centre) {
    return InterferogramTransform.transform(
        y,
        new TransformOptions(window, 8, phase, 256, TransformOptions.Sides.AUTO, centre),
        Monitor.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "1000.3, MERTZ, DOUBLE",
    "1000.3, MAGNITUDE, DOUBLE",
    "200.3, MERTZ, SINGLE",
    "1800.3, MERTZ, SINGLE"
  })
  void recoversAGaussianBand(
      double centre, TransformOptions.Phase phase, TransformOptions.Sides sides) {
    Transformed result = transform(burst(2001, centre), Apodisation.BOXCAR, phase, -1);
    double peak = 1 / (SPREAD * Math.sqrt(2 * Math.PI));
    double[] expected =
        IntStream.range(0, result.intensity().length)
            .mapToDouble(
                bin -> peak * Math.exp(-0.5 * Math.pow((result.frequency(bin) - BAND) / SPREAD, 2)))
            .toArray();
    assertThat(result.sides()).isEqualTo(sides);
    assertThat(result.intensity()).containsExactly(expected, within(0.005 * peak));
  }

  @Test
  void withoutCorrectionThePhaseErrorRemains() {
    Transformed result =
        transform(burst(2001, 1000), Apodisation.BOXCAR, TransformOptions.Phase.NONE, 1000);
    int bin = (int) Math.round(2 * BAND * (result.intensity().length - 1));
    assertThat(result.phase()[bin]).isCloseTo(0.6, within(1e-3));
    assertThat(result.intensity()[bin])
        .isCloseTo(Math.cos(0.6) / (SPREAD * Math.sqrt(2 * Math.PI)), withinPercentage(0.1));
  }

  /** The widths are the textbook ones, in units of one over twice the longest path difference. */
  @ParameterizedTest
  @CsvSource({
    "BOXCAR, 1.207",
    "TRIANGULAR, 1.772",
    "HANN, 2.0",
    "HAPP_GENZEL, 1.815",
    "BLACKMAN_HARRIS, 2.274",
    "NORTON_BEER_WEAK, 1.448",
    "NORTON_BEER_MEDIUM, 1.690",
    "NORTON_BEER_STRONG, 1.931"
  })
  void aLineHasItsAreaAndTheWindowsWidth(Apodisation window, double width) {
    double[] cosine =
        IntStream.rangeClosed(-500, 500).mapToDouble(i -> 3 * Math.cos(Math.PI * i / 2)).toArray();
    Transformed result = transform(cosine, window, TransformOptions.Phase.NONE, 500);
    double[] line = result.intensity();
    int top = line.length / 2;
    int below =
        IntStream.range(top, line.length)
            .filter(bin -> line[bin] < line[top] / 2)
            .findFirst()
            .orElseThrow();
    double half = below - top - (line[top] / 2 - line[below]) / (line[below - 1] - line[below]);
    assertThat(2 * half * result.frequency(1) * 1000).isCloseTo(width, withinPercentage(0.5));
    assertThat(Arrays.stream(line).sum() * result.frequency(1)).isCloseTo(3, withinPercentage(0.5));
  }

  @Test
  void aTallerSpikeIsNotTakenForTheCentre() {
    double[] y = burst(2001, 1000);
    IntStream.range(0, 60).forEach(i -> y[300 + i] += 3 * Math.exp(-i / 6.0));
    assertThat(
            InterferogramTransform.transform(y, TransformOptions.DEFAULTS, Monitor.NONE).centre())
        .isCloseTo(1000, within(3));
  }
}
