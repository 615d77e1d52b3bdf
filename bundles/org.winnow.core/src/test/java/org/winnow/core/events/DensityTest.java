package org.winnow.core.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.core.Monitor;
import org.winnow.core.events.Bandwidth.Rule;
import org.winnow.core.random.Draws;

/** The Gaussian rules are checked against equations 8 and 9 summed term by term. */
class DensityTest {
  private static final int BINS = 300;
  private static final double[] NOISE =
      array(BINS, i -> i < 200 ? 0.004 : 0.15 + (i % 7) * 0.1 + i / 280);
  private static final double[] COUNTS = poisson(array(BINS, i -> NOISE[i] + 1));
  private static final double EVENTS = Arrays.stream(COUNTS).sum();

  @Test
  void asPrintedIsEquationsEightAndNine() {
    double[] sums = array(BINS, x -> sum(i -> COUNTS[i] * kernel(x - i, published(x))));
    assertThat(estimate(Bandwidth.of(Rule.AS_PRINTED)).values())
        .containsExactly(
            array(BINS, x -> sums[x] / Arrays.stream(sums).sum() * EVENTS), within(1e-8));
  }

  @Test
  void publishedGivesEachEventANormalisedKernel() {
    assertThat(estimate(Bandwidth.of(Rule.PUBLISHED)).values())
        .containsExactly(spread(DensityTest::published), within(1e-8));
  }

  @Test
  void aFixedWidthAgreesDirectlyAndByFft() {
    for (double width : new double[] {0.1, 2.5, 40}) {
      assertThat(estimate(Bandwidth.fixed(width, width)).values())
          .containsExactly(spread(i -> width), within(1e-8));
    }
  }

  @Test
  void silvermansWidthIsHisRuleOfThumb() {
    double[] counts =
        array(BINS, i -> 1000 * kernel(i - 150, 20 * Math.sqrt(2)) / (20 * Math.sqrt(2 * Math.PI)));
    Density density =
        Density.estimate(
            Grid.ofSize(BINS, 1), counts, NOISE, Bandwidth.of(Rule.SILVERMAN), Monitor.NONE);
    assertThat(density.widths()[0] / Math.sqrt(2))
        .isCloseTo(0.9 * 20 * Math.pow(1000, -0.2), within(0.15));
  }

  @Test
  void twoDimensionsHaveAWidthEach() {
    double[] counts = array(41 * 31, bin -> bin == 20 * 31 + 15 ? 1 : 0);
    Density density =
        Density.estimate(
            Grid.ofSize(41, 31),
            counts,
            new double[counts.length],
            Bandwidth.fixed(3, 2),
            Monitor.NONE);
    assertThat(density.values())
        .containsExactly(
            array(
                counts.length,
                b -> kernel(b / 31 - 20, 3) * kernel(b % 31 - 15, 2) / (6 * Math.PI)),
            within(1e-9));
  }

  @Test
  void everyRuleKeepsTheEventsOutOfBinsThatDoNotExist() {
    double[] noise = array(BINS, i -> i % 10 == 3 ? Double.NaN : NOISE[i]);
    double[] counts = array(BINS, i -> i % 10 == 3 ? 0 : COUNTS[i]);
    for (Rule rule : Rule.values()) {
      for (Grid grid : new Grid[] {Grid.ofSize(BINS, 1), Grid.ofSize(20, 15)}) {
        double[] values =
            Density.estimate(grid, counts, noise, Bandwidth.of(rule), Monitor.NONE).values();
        assertThat(values[13]).isZero();
        assertThat(Arrays.stream(values).sum())
            .as(rule.name())
            .isCloseTo(Arrays.stream(counts).sum(), within(rule == Rule.ADAPTIVE ? 3 : 1e-8));
      }
    }
  }

  @Test
  void adaptiveKeepsASpikeSharpAndAnEvenRateSmooth() {
    double[] truth = array(4000, i -> i == 1234 ? 500 : i > 3000 ? 4 : 0.5);
    double[] values =
        Density.estimate(
                Grid.ofSize(4000, 1),
                poisson(truth),
                array(4000, i -> 0.2),
                Bandwidth.of(Rule.ADAPTIVE),
                Monitor.NONE)
            .values();
    assertThat(values[1234]).isCloseTo(500, within(70.0));
    assertThat(new double[] {values[1233], values[1235]})
        .containsExactly(new double[] {0.5, 0.5}, within(0.1));
    // Equation 10. The histogram itself is off by a half.
    assertThat(
            Arrays.stream(array(4000, i -> Math.abs(values[i] - truth[i]))).sum()
                / Arrays.stream(truth).sum())
        .isLessThan(0.05);
  }

  private static Density estimate(Bandwidth bandwidth) {
    return Density.estimate(Grid.ofSize(BINS, 1), COUNTS, NOISE, bandwidth, Monitor.NONE);
  }

  private static double published(int bin) {
    double noise = Arrays.stream(NOISE).sum();
    return 1 / (NOISE[bin] - Math.floor(NOISE[bin])) / (1 + (EVENTS - noise) / noise);
  }

  private static double[] spread(IntToDoubleFunction widthAt) {
    double[] widths = array(BINS, widthAt);
    double[] norms = array(BINS, i -> sum(x -> kernel(x - i, widths[i])));
    return array(BINS, x -> sum(i -> COUNTS[i] * kernel(x - i, widths[i]) / norms[i]));
  }

  private static double kernel(double distance, double width) {
    return Math.exp(-distance * distance / (width * width));
  }

  private static double sum(IntToDoubleFunction term) {
    return IntStream.range(0, BINS).mapToDouble(term).sum();
  }

  private static double[] poisson(double[] means) {
    Draws draws = new Draws(1);
    return Arrays.stream(means).map(draws::poisson).toArray();
  }

  private static double[] array(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }
}
