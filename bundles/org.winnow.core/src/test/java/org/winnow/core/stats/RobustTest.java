package org.winnow.core.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class RobustTest {
  @Test
  void quantilesAgreeWithCommonsMathAlsoOnTies() {
    var random = new Random(1);
    var peer = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    for (int n = 1; n < 200; n++) {
      double[] values = random.ints(n, 0, 1 + n % 17 * 5).asDoubleStream().toArray();
      for (double p : new double[] {0.01, 0.25, 0.5, 0.9, 1}) {
        assertThat(Robust.quantile(values, p))
            .isCloseTo(peer.evaluate(values, 100 * p), within(1e-9));
      }
    }
  }

  @Test
  void selectsAmongAMillionTiesAndInfinities() {
    double[] values = new double[3_000_001];
    Arrays.setAll(values, i -> i % 3 == 0 ? 7 : Double.POSITIVE_INFINITY);
    assertThat(Robust.quantile(values, 0.25)).isEqualTo(7);
    assertThat(Robust.median(values)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void sigmaIgnoresAnOutlier() {
    assertThat(Robust.sigma(new double[] {1, 2, 3, 4, 1e9})).isCloseTo(1.4826, within(1e-4));
  }
}
