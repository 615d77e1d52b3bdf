package org.winnow.core.pulses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.core.Monitor;
import org.winnow.core.pulses.PeakFinder.Base;
import org.winnow.core.random.Draws;

class PeakFinderTest {
  private static final double[] DIGITS = {
    3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8, 9, 7, 9, 3, 2, 3, 8, 8, 4, 6, 2, 6
  };

  /** The expected values are from SciPy's peak_prominences and peak_widths. */
  @Test
  void measuresAsSciPyDoes() {
    List<Peak> peaks = PeakFinder.find(DIGITS, Base.SADDLE, 0, Monitor.NONE);
    assertArrayEquals(new double[] {3, 7, 3, 7, 7, 6, 2}, each(peaks, Peak::prominence));
    assertArrayEquals(
        new double[] {1.5, 4.125, 6.625, 10.16667, 10.16667, 17.4, 20.5},
        each(peaks, Peak::left),
        1e-5);
    assertArrayEquals(
        new double[] {2.5, 5.5, 8.25, 14.58333, 14.58333, 19.75, 21.25},
        each(peaks, Peak::right),
        1e-5);
    assertEquals(18.5, peaks.get(5).place());
  }

  @Test
  void theAdjacentBaseIsTheHigherOfTheNearestValleys() {
    List<Peak> peaks = PeakFinder.find(DIGITS, Base.ADJACENT, 0, Monitor.NONE);
    assertArrayEquals(new double[] {3, 7, 3, 2, 2, 4, 2}, each(peaks, Peak::prominence));
  }

  @Test
  void findsAGaussianBetweenSamplesAndAboveTheNoise() {
    List<Peak> clean = find(0);
    assertThat(clean).hasSize(1);
    assertEquals(400.3, clean.get(0).place(), 0.01);
    assertEquals(10 * Math.sqrt(8 * Math.log(2)), clean.get(0).right() - clean.get(0).left(), 0.03);
    assertThat(find(0.05)).hasSize(1);
  }

  @Test
  void endsAndShouldersAreNoPeaks() {
    assertThat(PeakFinder.find(new double[] {5, 1, 2, 2, 3, 4, 4}, Base.SADDLE, 0, Monitor.NONE))
        .isEmpty();
  }

  private static List<Peak> find(double noise) {
    Draws draws = new Draws(1);
    double[] y =
        IntStream.range(0, 1000)
            .mapToDouble(i -> Math.exp(-0.005 * Math.pow(i - 400.3, 2)) + noise * draws.normal())
            .toArray();
    return PeakFinder.find(y, Base.SADDLE, PeakFinder.noiseProminence(y), Monitor.NONE);
  }

  private static double[] each(List<Peak> peaks, ToDoubleFunction<Peak> measure) {
    return peaks.stream().mapToDouble(measure).toArray();
  }
}
