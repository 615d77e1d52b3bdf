package org.winnow.core.peaks.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.core.Monitor;
import org.winnow.core.linalg.Cholesky;
import org.winnow.core.random.Draws;

class SamplerTest {
  /** x is standard normal, and y is x²/2 plus normal noise: mean 0.5 and variance 0.75. */
  @ParameterizedTest
  @EnumSource(Sampler.class)
  void aBananaHasItsMoments(Sampler sampler) {
    ToDoubleFunction<double[]> banana =
        v -> -v[0] * v[0] / 2 - 2 * Math.pow(v[1] - v[0] * v[0] / 2, 2);
    Hump laplace = new Hump(1, new double[2], Cholesky.of(new double[][] {{1, 0}, {0, 0.25}}));
    Trace trace = sampler.sample(banana, List.of(laplace), 8000, 1, Monitor.NONE);
    assertThat(trace.worst().effectiveSize()).isGreaterThanOrEqualTo(8000);
    assertThat(StatUtils.variance(trace.pooled(0))).isCloseTo(1, within(0.07));
    assertThat(StatUtils.mean(trace.pooled(1))).isCloseTo(0.5, within(0.04));
    assertThat(StatUtils.variance(trace.pooled(1))).isCloseTo(0.75, within(0.12));
  }

  @Test
  void twoModesGetTheirTrueWeightsWhateverWasGuessed() {
    Trace trace =
        Sampler.INDEPENDENCE.sample(SamplerTest::twoModes, guesses(30), 4000, 1, Monitor.NONE);
    double right = Arrays.stream(trace.pooled(0)).filter(x -> x > 0).count();
    assertThat(right / trace.size()).isCloseTo(0.2, within(0.025));
  }

  @Test
  void chainsThatStayApartHaveNotConverged() {
    ToDoubleFunction<double[]> apart = v -> -Math.pow(Math.abs(v[0]) - 3e4, 2) / 2;
    Trace trace = Sampler.METROPOLIS.sample(apart, guesses(3e4), 200, 1, Monitor.NONE);
    assertThat(trace.worst().rHat()).isGreaterThan(2);
    assertThat(Sampler.converged(trace.worst(), 200)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9})
  void theEffectiveSizeOfAnAutoregressionIsKnown(double memory) {
    Draws draws = new Draws(1);
    double[][] chains = new double[4][20_000];
    for (double[] chain : chains) {
      for (int i = 1; i < chain.length; i++) {
        chain[i] = memory * chain[i - 1] + draws.normal();
      }
    }
    Mixing mixing = Mixing.of(chains);
    double expected = 80_000 * (1 - memory) / (1 + memory);
    assertThat(mixing.effectiveSize()).isCloseTo(expected, within(0.12 * expected));
    assertThat(mixing.rHat()).isCloseTo(1, within(0.005));
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 700, 1000})
  void everyLagOfTheAutocovarianceFollowsItsDefinition(int length) {
    double[][] sequences = new double[3][];
    Arrays.setAll(sequences, s -> new Random(s).doubles(length, -1, 1).toArray());
    Autocovariance covariance = new Autocovariance(sequences);
    for (int lag = 0; lag < Math.min(length, Autocovariance.LAGS); lag++) {
      double sum = 0;
      for (double[] sequence : sequences) {
        for (int i = lag; i < length; i++) {
          sum += sequence[i] * sequence[i - lag];
        }
      }
      assertThat(covariance.at(lag)).isCloseTo(sum / (3 * length), within(1e-12));
    }
  }

  private static double twoModes(double[] v) {
    double left = v[0] + 30;
    double right = v[0] - 30;
    return Math.log(0.8 * Math.exp(-left * left / 2) + 0.2 * Math.exp(-right * right / 2));
  }

  private static List<Hump> guesses(double distance) {
    Cholesky unit = Cholesky.of(new double[][] {{1}});
    return List.of(
        new Hump(1, new double[] {-distance}, unit), new Hump(1, new double[] {distance}, unit));
  }
}
