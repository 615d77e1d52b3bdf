package org.winnow.core.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.winnow.core.Monitor;
import org.winnow.core.events.Separation.Method;
import org.winnow.core.events.Separation.Series;
import org.winnow.core.random.Draws;

class DrawTest {
  private static final int REPEATS = 10_000;

  @Test
  void binomialsHaveTheirMeanAndVariance() {
    Draws draws = new Draws(1);
    for (int trials : new int[] {5, 200, 2_000_000_000}) {
      SummaryStatistics drawn = new SummaryStatistics();
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        drawn.addValue(NoiseDraw.binomial(trials, 0.3, draws));
      }
      double variance = trials * 0.3 * 0.7;
      assertThat(drawn.getMean())
          .isCloseTo(trials * 0.3, within(4 * Math.sqrt(variance / REPEATS)));
      assertThat(drawn.getVariance()).isCloseTo(variance, withinPercentage(6));
    }
  }

  @Test
  void laterPassesTakeTheRestFromTheSurvivors() {
    double[] counts = {100, 100, 100};
    double[] probability = {0.5, 0.2, 0};
    assertThat(NoiseDraw.chances(counts, probability, 35))
        .containsExactly(new double[] {0.25, 0.1, 0}, within(1e-12));
    // A whole second pass takes 25 and 16 more.
    assertThat(NoiseDraw.chances(counts, probability, 111))
        .containsExactly(new double[] {0.75, 0.36, 0}, within(1e-12));
    assertThat(NoiseDraw.chances(counts, probability, 999)).containsExactly(1, 1, 0);
  }

  @Test
  void aFractionOfAnEventIsRemovedThatOften() {
    Series series = Series.of(new double[] {1, 2}, new double[] {0.1, 0.1}, 0.3);
    double removed = 0;
    for (int seed = 0; seed < REPEATS; seed++) {
      removed += Separation.draw(series, Method.ITERATIVE, 0, seed).noise();
    }
    assertThat(removed / REPEATS).isCloseTo(0.3, within(0.02));
  }

  @Test
  void theLotteryTakesItsNumberAndFavoursNoEvent() {
    Draws draws = new Draws(1);
    double[] shares = new double[5];
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      int[] noise = new int[5];
      Lottery.of(new double[] {5}, new int[] {2}).next(new int[5], 5, event -> draws, noise);
      assertThat(Arrays.stream(noise).sum()).isEqualTo(2);
      Arrays.setAll(shares, event -> shares[event] + (double) noise[event] / REPEATS);
    }
    assertThat(shares).containsExactly(new double[] {0.4, 0.4, 0.4, 0.4, 0.4}, within(0.02));
  }

  @Test
  void smallAndCrowdedBinsGiveUpExactlyTheirNumber() {
    double[] counts = {254, 254, 255, 255, 256, 70_000};
    int[] removed = {254, 100, 255, 0, 1, 66_000};
    Draws draws = new Draws(1);
    Lottery singly = Lottery.of(counts, removed);
    Lottery inRows = Lottery.of(counts, removed);
    for (int bin = 0; bin < counts.length; bin++) {
      // One event more than was counted, which must stay real.
      int[] bins = new int[(int) counts[bin] + 1];
      int[] noise = new int[bins.length];
      Arrays.fill(bins, bin);
      singly.next(bins, bins.length, event -> draws, noise);
      assertThat(Arrays.stream(noise).sum()).isEqualTo(removed[bin]);
      assertThat(noise[bins.length - 1]).isZero();
      int first = inRows.next(bin, 200, draws, Monitor.NONE);
      assertThat(first + inRows.next(bin, (int) counts[bin] - 200, draws, Monitor.NONE))
          .isEqualTo(removed[bin]);
    }
  }
}
