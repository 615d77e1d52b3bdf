package org.winnow.core.particles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.winnow.core.particles.LightOptions.PulseTime;

/** Every expected value here follows on paper from the trace. */
class LightAnalysisTest {
  static final Acquisition ACQUISITION =
      new Acquisition(1e-5, 2e-4, 1e-4, 0.2, 0.3, new SizeCalibration(20, 420, 25, 0.5));

  private static final LightOptions DEFAULTS = options(4, PulseTime.CENTROID);
  private static final double NOISE = 0.01 * Math.sqrt(100.0 / 99);

  private static LightOptions options(double hysteresis, PulseTime time) {
    return new LightOptions(1, 0.5, OptionalInt.empty(), 100, 0.75, 5, hysteresis, time);
  }

  /** 1 V, a dip to -1 V over samples 8 to 12, a baseline of ±0.01 V, and a pulse from 208 on. */
  private static double[] trace(double... pulse) {
    double[] trace = new double[300];
    Arrays.setAll(
        trace, i -> i >= 8 && i <= 12 ? -1 : i >= 18 && i < 118 ? 1.01 - 0.02 * (i % 2) : 1);
    for (int i = 0; i < pulse.length; i++) {
      trace[208 + i] += pulse[i];
    }
    return trace;
  }

  private static LightResult analyse(double[] trace) {
    return LightAnalysis.analyse(trace, ACQUISITION, DEFAULTS);
  }

  @Test
  void aTriangleGivesEveryQuantity() {
    LightResult r = analyse(trace(0, 1, 2, 1, 0));
    double[] found = {
      r.chopper().begin(),
      r.chopper().end(),
      r.chopper().width(),
      r.chopper().centre(),
      r.baseline().mean(),
      r.baseline().deviation(),
      r.pulse().point(),
      r.pulse().height(),
      r.pulse().time(),
      r.pulse().snr(),
      r.pulse().sum(),
      r.flight().speed(),
      r.flight().diameterNm(),
      r.flight().arrival(),
      r.flight().arrivalBin(),
      r.levelsA().pulses(),
      r.levelsA().first(),
      r.levelsA().last(),
      r.levelsA().sum(),
      r.levelsB().pulses(),
      r.levelsB().first(),
      r.levelsB().last(),
      r.levelsB().sum()
    };
    double[] expected = {
      7.75,
      12.25,
      4.5,
      10,
      1,
      NOISE,
      210,
      2,
      2e-3,
      2 / NOISE,
      4,
      100,
      400,
      3e-3,
      28,
      1,
      209.5,
      210.5,
      4,
      1,
      208 + 5 * NOISE,
      212 - 5 * NOISE,
      4
    };
    assertThat(found).containsExactly(expected, within(1e-9));
  }

  @Test
  void aSaturatedPulseIsTimedAtItsMiddleUnlessThePublishedRuleIsChosen() {
    assertThat(analyse(trace(2, 2, 2, 2, 2)).flight().time()).isCloseTo(2e-3, within(1e-12));
    var published =
        LightAnalysis.analyse(trace(2, 2, 2, 2, 2), ACQUISITION, options(0, PulseTime.MAXIMUM));
    assertThat(published.flight().time()).isCloseTo(1.98e-3, within(1e-12));
  }

  @Test
  void theBaselineWaitsForASlowChopperEdge() {
    double[] slow = trace(2);
    Arrays.fill(slow, 13, 22, 0.5);
    var published = new LightOptions(1, 0.5, OptionalInt.of(5), 100, 0.75, 5, 0, PulseTime.MAXIMUM);
    assertThat(LightAnalysis.analyse(slow.clone(), ACQUISITION, published).baseline().mean())
        .isCloseTo(0.98, within(1e-9));
    assertThat(analyse(slow).baseline().mean()).isCloseTo(1, within(1e-9));
  }

  @Test
  void methodBAloneSeesAWeakSecondPulse() {
    LightResult result = analyse(trace(2, 0, 0, 0.5));
    assertThat(result.levelsA().pulses()).isOne();
    assertThat(result.levelsB().pulses()).isEqualTo(2);
  }

  @Test
  void hysteresisKeepsNoiseFromSplittingAPulse() {
    double[] ragged = {1.51, 1.49, 2, 1.4, 1.6};
    assertThat(analyse(trace(ragged)).levelsA().pulses()).isEqualTo(2);
    assertThat(
            LightAnalysis.analyse(trace(ragged), ACQUISITION, options(0, PulseTime.MAXIMUM))
                .levelsA()
                .pulses())
        .isEqualTo(3);
  }

  @Test
  void tracesWithoutADipOrABaselineAreMarked() {
    double[] twoPulses = new double[300];
    twoPulses[20] = 2;
    twoPulses[30] = -0.01;
    twoPulses[40] = 2;
    for (double[] trace :
        List.of(new double[0], new double[300], twoPulses, Arrays.copyOfRange(trace(2), 9, 300))) {
      assertThat(analyse(trace).status()).isEqualTo(LightResult.NO_DIP);
    }
    assertThat(analyse(Arrays.copyOf(trace(), 117)).status()).isEqualTo(LightResult.TOO_SHORT);
    assertThat(analyse(Arrays.copyOf(trace(), 118)).status()).isEqualTo(LightResult.OK);
  }

  @Test
  void aFlatBaselineGivesAnInfiniteRatioAndOnePulse() {
    double[] trace = new double[300];
    Arrays.setAll(trace, i -> i == 10 ? -1 : i == 210 ? 1 : 0.1);
    LightResult result = analyse(trace);
    assertThat(result.pulse().snr()).isInfinite();
    assertThat(result.levelsB().pulses()).isOne();
  }

  @Test
  void missingAndInfiniteSamplesAreLeftOutAndCounted() {
    double[] trace = trace(0, 1, 2, 1, 0);
    trace[18] = Double.NaN;
    trace[19] = Double.NEGATIVE_INFINITY;
    trace[205] = Double.POSITIVE_INFINITY;
    LightResult result = analyse(trace);
    assertThat(result.unusable()).isEqualTo(3);
    assertThat(result.flight().diameterNm()).isCloseTo(400, within(1e-9));
    assertThat(result.pulse().sum()).isCloseTo(4, within(1e-9));
    assertThat(trace[205]).isNaN();
  }

  @Test
  void speedsOutsideTheCalibrationHaveNoDiameter() {
    for (double speed : new double[] {-5, 20, 420, 500, Double.NaN}) {
      assertThat(ACQUISITION.size().diameterNm(speed)).isNaN();
    }
  }
}
