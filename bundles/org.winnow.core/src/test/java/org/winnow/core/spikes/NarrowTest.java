package org.winnow.core.spikes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.core.Monitor;

class NarrowTest {
  private static final DespikeOptions AUTO = DespikeOptions.DEFAULTS;

  @ParameterizedTest
  @ValueSource(doubles = {2, 100, 10_000})
  void leavesNarrowBandsAlone(double background) {
    for (int seed = 0; seed < 4; seed++) {
      Scene scene = Scenes.bands(seed, background);
      Despiked result = scene.despike(AUTO);
      assertThat(result.shape()).isEqualTo(SpikeShape.NARROW);
      assertThat(result.values()).isEqualTo(scene.clean);
    }
  }

  @Test
  void removesSpikesNearTheBands() {
    Tally tally = Tally.of(8, AUTO, Scenes::nearBands);
    assertThat(tally.shareFound()).as("%s", tally).isOne();
    assertThat(tally.invented + tally.touched + tally.unsettled).as("%s", tally).isZero();
    // The shot noise at 6 samples from the strongest band is 33.
    assertThat(tally.residue(0.5)).isLessThan(33);
  }

  @Test
  void changesExactlyTheSamplesOfPairsDipsAndEnds() {
    Scene scene =
        Scenes.bands(1, 1000)
            .strike(0, 900)
            .strike(260, 3000, 1500)
            .strike(265, 800)
            .strike(500, -700)
            .strike(720, 900, 900, 900, 900, 900)
            .strike(1023, 900);
    double[] record = scene.record();
    double[] values = scene.despike(AUTO).values();
    assertThat(IntStream.range(0, 1024).filter(i -> values[i] != record[i]))
        .containsExactly(0, 260, 261, 265, 500, 720, 721, 722, 723, 724, 1023);
    assertThat(values).containsExactly(scene.clean, within(4 * Math.sqrt(1000)));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "NARROW"})
  void replacesNarrowSpikesOnFringesAndSparesTheBurst(SpikeShape shape) {
    Scene scene =
        Scenes.burst(0)
            .plus(i -> 100 * Math.sin(0.7 * i))
            .strike(100, 500)
            .strike(700, 200, 300)
            .strike(3500, 80, 80, 80, 80);
    double[] record = scene.record();
    double[] values = scene.despike(AUTO.withShape(shape)).values();
    assertThat(IntStream.range(0, values.length).filter(i -> values[i] != record[i]))
        .containsExactly(100, 700, 701, 3500, 3501, 3502, 3503);
    assertThat(values).containsExactly(scene.clean, within(4.0));
  }

  @Test
  void aLongUnknownRangeDoesNotLowerTheNoiseOfFringes() {
    double[] record = new Scene(300_000, 0).noise().plus(i -> 100 * Math.sin(0.7 * i)).record();
    Arrays.fill(record, 140_000, record.length, Double.NaN);

    assertThat(Despiker.despike(record, AUTO.withShape(SpikeShape.NARROW), Monitor.NONE).sigma())
        .isCloseTo(1, within(0.15));
  }

  @Test
  void aStepIsNoSpike() {
    for (double step : new double[] {15, -300, 1e4}) {
      Scene scene = new Scene(400, 1).noise().plus(i -> i > 200 ? step : 0);
      assertThat(scene.despike(AUTO).spikes()).isEmpty();
    }
  }

  @Test
  void keepsBandsInASmoothedSpectrum() {
    Scene scene = new Scene(1024, 3);
    double[] white = new Scene(1030, 4).noise().clean;
    scene
        .plus(i -> 100 + 6 * (white[i] + white[i + 1] + white[i + 2]))
        .lorentzian(300.3, 5000, 6)
        .strike(800, 200, 500, 500, 200);
    assertThat(scene.despike(AUTO).spikes())
        .singleElement()
        .matches(spike -> Math.abs(spike.onset() - 800) <= 1);
  }

  @Test
  void flagsSaturatedSpikes() {
    double[] record = Scenes.bands(2, 100).record();
    Arrays.fill(record, 260, 263, 65_535);
    Arrays.fill(record, 500, 512, 65_535);
    Despiked result = Despiker.despike(record, AUTO, Monitor.NONE);
    assertThat(result.spikes())
        .extracting(Spike::state)
        .containsExactly(Spike.State.BRIDGED, Spike.State.UNREPAIRED);
    assertThat(result.values()[261]).isCloseTo(100, within(25.0));
    assertThat(result.clipped()).isEqualTo(12);
  }
}
