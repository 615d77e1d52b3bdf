package org.winnow.core.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.winnow.core.particles.MassOptions.SpectrumRule;

/** The m/z are 7, 28 and 112, whose duty-cycle factors are 2, 1 and 1/2; 28 is background. */
class MassAnalysisTest {
  private static MassAnalysis analyse(StickMatrix sticks, SpectrumRule rule, double floor) {
    var options =
        new MassOptions(1, true, 0, 25, 5, 3, floor, rule, mz -> mz != 28, mz -> mz == 28);
    return new MassAnalysis(
        new ZeroedSticks(sticks, new MassAxis(new double[] {7, 28, 112}, options)),
        LightAnalysisTest.ACQUISITION);
  }

  private static MassAnalysis analyse(double[][] sticks) {
    return analyse(StickMatrix.of(sticks), SpectrumRule.ABOVE, 0);
  }

  /** m/z 7 steps from 1 through 2 to 3, so that its baseline is 2. */
  private static double[][] sticks() {
    double[][] sticks = new double[70][3];
    for (int bin = 0; bin < 70; bin++) {
      sticks[bin][0] = bin < 25 ? 1 : bin < 45 ? 2 : 3;
    }
    sticks[37][0] += 10;
    sticks[38][0] += 30;
    sticks[30][1] = 1000;
    sticks[38][1] = 500;
    sticks[39][2] = 40;
    sticks[42][2] = 8;
    return sticks;
  }

  @Test
  void aStepAndAPulseGiveEveryQuantity() {
    MassAnalysis analysis = analyse(sticks());
    ZeroedSticks zeroed = analysis.sticks();
    MassResult r = analysis.result();
    double[] found = {
      zeroed.firstMean(0),
      zeroed.lastMean(0),
      zeroed.deviation(0),
      zeroed.maximum(0),
      zeroed.maximumBin(0),
      r.profileColumns(),
      r.tail().mean(),
      r.tail().deviation(),
      r.arrival().bin(),
      r.arrival().height(),
      r.arrival().time(),
      r.arrival().speed(),
      r.arrival().sum(),
      r.aerosolSignal()
    };
    assertThat(found)
        .containsExactly(
            new double[] {2, 6, 0, 60, 38, 2, 2, 0, 38, 60, 4e-3, 75, 104, 100}, within(1e-9));
    assertThat(analysis.spectrum()).containsExactly(new double[] {80, 0, 20}, within(1e-9));
    assertThat(r.levels().pulses()).isEqualTo(3);
  }

  @Test
  void thePublishedRuleLosesABroadPulse() {
    double[][] sticks = new double[70][3];
    IntStream.rangeClosed(32, 38).forEach(bin -> sticks[bin][0] = bin == 35 ? 20 : 10);
    assertThat(analyse(sticks).result().aerosolSignal()).isEqualTo(120);
    assertThat(analyse(StickMatrix.of(sticks), SpectrumRule.CROSSING, 0).result().aerosolSignal())
        .isZero();
  }

  @Test
  void oneIonOverAnEmptyBaselineCountsUnlessThereIsAFloor() {
    double[][] sticks = new double[70][3];
    sticks[33][0] = 1;
    assertThat(analyse(sticks).result().aerosolSignal()).isEqualTo(2);
    MassResult floored = analyse(StickMatrix.of(sticks), SpectrumRule.ABOVE, 1).result();
    assertThat(floored.aerosolSignal()).isZero();
    assertThat(floored.arrival().time()).isNaN();
  }

  @Test
  void constantSticksHoldNoSignalInEitherPrecision() {
    float[][] floats = new float[70][3];
    double[][] doubles = new double[70][3];
    Arrays.stream(floats).forEach(row -> Arrays.fill(row, 0.1f));
    Arrays.stream(doubles).forEach(row -> Arrays.fill(row, 0.1));
    for (StickMatrix sticks : List.of(StickMatrix.of(floats), StickMatrix.of(doubles))) {
      assertThat(analyse(sticks, SpectrumRule.ABOVE, 0).result().profileColumns()).isZero();
    }
  }

  @Test
  void floatsKeepTheirSpreadInAnyUnit() {
    for (float unit : new float[] {1e-25f, 1, 1e25f}) {
      float[][] sticks = new float[70][3];
      sticks[3][1] = 5 * unit;
      assertThat(
              analyse(StickMatrix.of(sticks), SpectrumRule.ABOVE, 0).sticks().deviation(1) / unit)
          .isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void missingAndInfiniteCellsAreLeftOutAndCounted() {
    double[][] sticks = sticks();
    sticks[0][0] = Double.NaN;
    sticks[36][0] = Double.NEGATIVE_INFINITY;
    sticks[40][2] = Double.POSITIVE_INFINITY;
    MassAnalysis analysis = analyse(sticks);
    assertThat(analysis.result().unusable()).isEqualTo(3);
    assertThat(analysis.spectrum()).containsExactly(new double[] {80, 0, 20}, within(1e-9));
    assertThat(analysis.profile()[36]).isZero();
    assertThat(analysis.sticks().at(40, 2)).isNaN();
  }
}
