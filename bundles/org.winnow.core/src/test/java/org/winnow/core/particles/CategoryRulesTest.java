package org.winnow.core.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.core.particles.CategoryRules.Evidence;
import org.winnow.core.particles.CategoryRules.Reason;
import org.winnow.core.particles.TimingLimits.Method;

class CategoryRulesTest {
  /** Each row but the last few would also pass a later test. */
  @ParameterizedTest
  @CsvSource({
    "6.1, 50, 2, 0, 9, LIGHT_TOO_LATE",
    "1.9, 50, 2, 0, 9, LIGHT_TOO_EARLY",
    "4, 2.9, 2, 0, 9, WEAK_LIGHT",
    "6, 3, 2, 0, 9, SEVERAL_PULSES",
    "2, 3, 1, 99, 9, WEAK_IONS",
    "4, 3, 1, 100, 6.1, LATE_IONS",
    "4, 3, 1, 100, 3.9, EARLY_IONS",
    "4, 3, 1, 100, 6, ON_TIME",
    "4, Infinity, 1, 100, 4, ON_TIME",
    "NaN, 3, 1, 100, 5, LIGHT_UNKNOWN",
    "4, 3, 1, NaN, 5, MASS_UNKNOWN",
    "4, 3, 1, 100, NaN, ARRIVAL_UNKNOWN"
  })
  void theFirstTestThatHoldsWins(
      double time, double snr, int pulses, double signal, double arrival, Reason expected) {
    var evidence = new Evidence(time, snr, pulses, signal, 5, arrival);
    assertThat(new CategoryRules(3, 100, 0.2).judge(evidence, new TimingLimits(9, 4, 1, 2, 6)))
        .isEqualTo(expected);
  }

  @Test
  void anOutlierWidensThePublishedLimitsButNotTheRobustOnes() {
    double[] times = {1, 2, 3, 4, 100};
    assertThat(TimingLimits.of(times, Method.MEAN, 3).high())
        .isCloseTo(22 + 3 * Math.sqrt(7610 / 4.0), within(1e-9));
    assertThat(TimingLimits.of(times, Method.ROBUST, 3).high())
        .isCloseTo(3 + 3 * 1.4826, within(1e-4));
  }

  @Test
  void tiedTimesLeaveTheRobustLimitsOpen() {
    assertThat(TimingLimits.of(new double[] {5, 5, 5, 4, 6}, Method.ROBUST, 3).high())
        .isGreaterThan(6);
  }

  /** The bounds are the roots of (81/263 - p)^2 = 1.96^2 p (1 - p) / 263. */
  @Test
  void theEfficiencyHasWilsonsInterval() {
    var counts = new CategoryCounts();
    IntStream.range(0, 263)
        .forEach(i -> counts.add(i < 81 ? ParticleCategory.PROMPT : ParticleCategory.NULL));
    counts.add(ParticleCategory.ROTTEN);
    assertThat(counts.efficiencyBound(-1.96)).isCloseTo(0.2553, within(1e-4));
    assertThat(counts.efficiencyBound(1.96)).isCloseTo(0.3662, within(1e-4));
  }
}
