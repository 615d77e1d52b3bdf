package org.winnow.core.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawsTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 9.9, 10, 57, 1e5})
  void poissonFollowsItsDistribution(double mean) {
    var draws = new Draws(Seeds.derive(1, "poisson"));
    long[] counts = LongStream.generate(() -> draws.poisson(mean)).limit(100_000).toArray();
    var exact = new PoissonDistribution(mean);
    for (double p : new double[] {0.02, 0.3, 0.5, 0.8, 0.98}) {
      int limit = exact.inverseCumulativeProbability(p);
      double share = LongStream.of(counts).filter(c -> c <= limit).count() / 1e5;
      assertThat(share).isCloseTo(exact.cumulativeProbability(limit), within(0.006));
    }
  }
}
