package org.winnow.core.pulses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.core.BadInputException;
import org.winnow.core.pulses.PulseTimer.Polarity;
import org.winnow.core.random.Draws;

class PulseTimerTest {
  @ParameterizedTest
  @CsvSource({"5, 0, 100.25", "-3e-12, 1e-9, 100.25", "2, -40, 12.5"})
  void timesATriangleExactly(double amplitude, double baseline, double onset) {
    double top = Math.ceil(onset) + 20;
    double rise = top - onset;
    Pulse pulse =
        time(
            i ->
                baseline
                    + amplitude * Math.max(0, Math.min((i - onset) / rise, 1 - (i - top) / 90)));
    assertEquals(onset, pulse.onset(), 1e-9);
    assertEquals(0.8 * rise, pulse.leading().high() - pulse.leading().low(), 1e-9);
    assertEquals(0.8 * 90, pulse.trailing().low() - pulse.trailing().high(), 1e-9);
    assertEquals(1, pulse.amplitude() / amplitude, 1e-9);
  }

  @Test
  void aStepThatStaysUpRisesInLnNineTimeConstants() {
    Pulse pulse = time(i -> i < 50 ? 0 : 1 - Math.exp(-(i - 50) / 20.0));
    assertEquals(20 * Math.log(9), pulse.leading().high() - pulse.leading().low(), 0.05);
    assertEquals(50, pulse.onset(), 0.5);
    assertThat(pulse.trailing().low()).isNaN();
  }

  @Test
  void noiseOnAFlatTopDoesNotMoveTheEdge() {
    Draws draws = new Draws(1);
    Pulse pulse = time(i -> Math.max(0, Math.min(1, (i - 100) / 10.0)) + 0.02 * draws.normal());
    assertEquals(100, pulse.onset(), 1);
    assertEquals(8, pulse.leading().high() - pulse.leading().low(), 1);
    assertEquals(0.02, pulse.noise(), 0.006);
  }

  @Test
  void aGivenPolarityPassesOverALargerSwing() {
    double[] trace =
        trace(i -> Math.max(0, 10 - Math.abs(i - 100)) - 3 * Math.max(0, 10 - Math.abs(i - 200)));
    assertThat(PulseTimer.time(trace, Polarity.AUTO, 5).extreme()).isEqualTo(200);
    assertThat(PulseTimer.time(trace, Polarity.POSITIVE, 5).extreme()).isEqualTo(100);
  }

  @Test
  void saysWhyThereIsNoTime() {
    Draws draws = new Draws(2);
    assertRefused(i -> 3, "constant");
    assertRefused(i -> draws.normal(), "No pulse stands clear");
    assertRefused(i -> i == 0 ? 9 : 0, "begins inside its pulse");
  }

  private static void assertRefused(IntToDoubleFunction shape, String cause) {
    assertThatThrownBy(() -> time(shape))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static Pulse time(IntToDoubleFunction shape) {
    return PulseTimer.time(trace(shape), Polarity.AUTO, 5);
  }

  private static double[] trace(IntToDoubleFunction shape) {
    return IntStream.range(0, 400).mapToDouble(shape).toArray();
  }
}
