package org.winnow.core.spikes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.winnow.core.BadInputException;
import org.winnow.core.Monitor;

class BolometerTest {
  private static final DespikeOptions AUTO = DespikeOptions.DEFAULTS;

  private static void assertRemoved(Tally tally, double residue) {
    assertThat(tally.shareFound()).as("%s", tally).isOne();
    assertThat(tally.invented + tally.touched + tally.unsettled).as("%s", tally).isZero();
    assertThat(tally.residue(0.95)).as("%s", tally).isLessThan(residue);
  }

  @Test
  void removesSpikesOfEightSigmaInTheTailsAndInTheBurst() {
    assertRemoved(Tally.of(8, Scenes.GIVEN, seed -> Scenes.hit(Scenes.burst(seed), 8, 8)), 1);
    assertRemoved(
        Tally.of(4, Scenes.GIVEN, seed -> Scenes.hit(Scenes.flatBurst(seed), 8, 3000)), 1);
  }

  @ParameterizedTest
  @CsvSource({"6, 1", "2, 0.5", "20, 3"})
  void learnsTheTimes(double decay, double rise) {
    Scene scene = Scenes.hit(Scenes.burst(1), 300, 1000, decay, rise);
    Despiked result = scene.despike(AUTO);
    assertThat(result.source()).isEqualTo(Despiked.Source.LEARNED);
    assertThat(result.model().decay()).isCloseTo(decay, withinPercentage(2));
    assertThat(result.model().rise()).isCloseTo(rise, withinPercentage(5));
    assertThat(result.spikes()).hasSize(3);
    assertThat(scene.hits).allMatch(hit -> scene.residue(result, hit) < 1);
  }

  @Test
  void learnsTheUndershootOfCoupledElectronics() {
    double coupling = 40;
    DoubleUnaryOperator coupled = Scenes.filtered(6, 1, 0, coupling);
    Scene scene = Scenes.burst(2).hit(600.3, 900, coupled).hit(3000.8, 400, coupled);
    Despiked result = scene.despike(AUTO);
    assertThat(result.model().lowCut())
        .isCloseTo(1 / (2 * Math.PI * coupling), withinPercentage(5));
    assertThat(result.spikes()).hasSize(2);
    assertThat(scene.hits).allMatch(hit -> scene.residue(result, hit) < 1);
  }

  @Test
  void learnsTheSmoothingOfSlowElectronicsOnlyWhereThereIsAny() {
    double lag = 2.5;
    DoubleUnaryOperator smoothed = Scenes.filtered(8, 1.2, lag, 0);
    TransientModel slow =
        Scenes.burst(2).hit(600.3, 900, smoothed).hit(3000.8, 700, smoothed).despike(AUTO).model();
    TransientModel ideal =
        Scenes.burst(2).hit(600.3, 900, 8, 1.2).hit(3000.8, 700, 8, 1.2).despike(AUTO).model();

    // The three time constants of a chain of filters may come in any order.
    double[] times = {slow.decay(), slow.rise(), 1 / (2 * Math.PI * slow.highCut())};
    assertThat(Arrays.stream(times).sorted().toArray())
        .containsExactly(new double[] {1.2, lag, 8}, within(0.2));
    assertThat(ideal.highCut()).isNaN();
    assertThat(ideal.lowCut()).isNaN();
  }

  /** No shape without the electronics comes near such a spike, so its error passes for signal. */
  @ParameterizedTest
  @CsvSource({"6, 1", "15, 3"})
  void learnsFromOneHugeSpikeBehindSlowElectronics(double decay, double rise) {
    Scene scene = new Scene(4096, 1).noise().hit(400.4, 2500, Scenes.filtered(decay, rise, 2, 0));
    Despiked result = scene.despike(AUTO);

    assertThat(result.model().decay()).isCloseTo(decay, withinPercentage(2));
    assertThat(result.spikes()).hasSize(1);
    assertThat(scene.residue(result, scene.hits.get(0))).isLessThan(1);
  }

  @Test
  void fitsATransientThatStartsWithAJump() {
    DespikeOptions options =
        AUTO.withModel(new TransientModel(8, 2, 0.5, Double.NaN, Double.NaN, List.of()));
    DoubleUnaryOperator jump = t -> Math.exp(-t / 8) + 0.5 * Math.exp(-t / 2);
    assertRemoved(
        Tally.of(
            3,
            options,
            seed -> Scenes.burst(seed).hit(700.1 + 0.4 * seed, 500, jump).hit(2050.5, -60, jump)),
        1);
  }

  @Test
  void reportsOnsetAndAmplitude() {
    Spike spike = Scenes.burst(0).hit(2046.37, -250, 6, 1).despike(Scenes.GIVEN).spikes().get(0);
    assertThat(spike.onset()).isCloseTo(2046.37, within(0.03));
    assertThat(spike.amplitude()).isCloseTo(-250, within(2.5));
    assertThat(spike.fitQuality()).isBetween(0.6, 1.4);
  }

  @Test
  void separatesOverlappingSpikes() {
    IntFunction<Scene> pairs =
        seed ->
            Scenes.burst(seed)
                .hit(500.2, 200, 6, 1)
                .hit(504.6 + 3 * seed, -80, 6, 1)
                .hit(2040.5, 90, 6, 1)
                .hit(2047.1 + seed, 300, 6, 1);
    assertRemoved(Tally.of(3, Scenes.GIVEN, pairs), 1);
    assertRemoved(Tally.of(1, AUTO, pairs), 1);
  }

  @Test
  void removesSpikesOnTheFirstAndTheLastSample() {
    IntFunction<Scene> ends =
        seed ->
            Scenes.burst(seed)
                .plus(i -> 20 * Math.sin(0.7 * i + seed))
                .hit(-0.3 - 0.6 * seed, 200, 6, 1)
                .hit(4094.4 - seed, -200, 6, 1);
    // Nothing tells the noise from the spike on a last sample.
    assertRemoved(Tally.of(3, Scenes.GIVEN, ends), 2.5);
  }

  @Test
  void copesWithDriftAndWithColouredOrRoundedNoise() {
    assertRemoved(
        Tally.of(
            3,
            Scenes.GIVEN,
            seed -> Scenes.hit(Scenes.burst(seed).plus(i -> 0.003 * i).rounded(4), 15, 1000)),
        1.5);
    assertRemoved(
        Tally.of(
            3,
            Scenes.GIVEN,
            seed ->
                Scenes.hit(
                    new Scene(4096, seed)
                        .redNoise(3)
                        .burst(2048, 1000, 0.12, 0.015)
                        .plus(i -> 1e4 + 0.05 * i),
                    20,
                    1000)),
        1.5);
  }

  @Test
  void followsTheLocalNoise() {
    IntFunction<Scene> uneven =
        seed -> {
          Scene scene = new Scene(8192, seed);
          return scene
              .plus(i -> scene.random.nextGaussian() * (i < 5000 ? 1 : 5))
              .hit(900.4, 9, 6, 1)
              .hit(7000.7, 60, 6, 1);
        };
    assertRemoved(Tally.of(3, Scenes.GIVEN, uneven), 3);
  }

  @Test
  void leavesCleanRecordsAlone() {
    assertThat(Tally.of(12, AUTO, Scenes::anyBurst).invented).isZero();
    for (Scene noiseless :
        List.of(
            new Scene(2000, 0).burst(1000, 1, 0.1, 0.02),
            new Scene(500, 0).plus(i -> Math.sin(0.4 * i)),
            new Scene(100, 0).plus(i -> 7))) {
      assertThat(noiseless.despike(Scenes.GIVEN).values()).isEqualTo(noiseless.clean);
    }
  }

  @Test
  void aGapInTheBurstIsNoSpikeAndOneInASpikeDoesNotHideIt() {
    Scene scene = Scenes.burst(3).hit(700.4, 300, 6, 1);
    double[] record = scene.record();
    record[704] = Double.NaN;
    Arrays.fill(record, 2050, 2053, Double.NaN);
    Despiked result = Despiker.despike(record, Scenes.GIVEN, Monitor.NONE);
    assertThat(result.spikes())
        .singleElement()
        .matches(spike -> Math.abs(spike.amplitude() - 300) < 3);
    assertThat(IntStream.range(0, record.length).filter(i -> Double.isNaN(result.values()[i])))
        .containsExactly(704, 2050, 2051, 2052);
  }

  @Test
  void repairsClippedSpikesOrSaysThatItCannot() {
    Scene scene = Scenes.burst(4).hit(700.4, 5000, 6, 1).hit(3000.4, 2e6, 6, 1);
    double[] record = Arrays.stream(scene.record()).map(value -> Math.min(value, 1500)).toArray();
    Despiked result = Despiker.despike(record, Scenes.GIVEN, Monitor.NONE);
    assertThat(result.spikes())
        .extracting(Spike::state)
        .containsExactly(Spike.State.BRIDGED, Spike.State.UNREPAIRED);
    assertThat(result.spikes().get(0).onset()).isCloseTo(700.4, within(1.0));
    assertThat(scene.residue(result, scene.hits.get(0))).isLessThan(1);
    assertThat(result.values()[3010]).isEqualTo(1500);
    assertThat(result.clipped())
        .isEqualTo(Arrays.stream(record, 3000, 3100).filter(value -> value == 1500).count());
  }

  @Test
  void aClippedBurstIsLeftAlone() {
    double[] record =
        Arrays.stream(Scenes.burst(5).record())
            .map(value -> Math.max(-500, Math.min(value, 500)))
            .toArray();
    assertThat(Despiker.despike(record, Scenes.GIVEN, Monitor.NONE).values()).isEqualTo(record);
  }

  @Test
  void removesSpikesWhereLongRecordsAreDivided() {
    IntFunction<Scene> seams =
        seed ->
            new Scene(300_000, seed)
                .noise()
                .hit(149_990.5, 400, 6, 1)
                .hit(150_000.1, 100, 6, 1)
                .hit(299_000, 9, 6, 1);
    assertRemoved(Tally.of(1, Scenes.GIVEN, seams), 1);
  }

  @Test
  void thePublishedMethodRemovesStrongSpikes() {
    DespikeOptions published = Scenes.GIVEN.withMethod(DespikeOptions.Method.PUBLISHED);
    Tally tally =
        Tally.of(
            4,
            published,
            seed ->
                Scenes.hit(
                    new Scene(4096, seed).noise().burst(2048, 1000, 0.06, 0.008), 300, 3000));
    assertThat(tally.shareFound()).as("%s", tally).isOne();
    assertThat(tally.invented + tally.touched).isZero();
    assertThat(tally.residue(0.5)).isLessThan(1);
  }

  @Test
  void refusesTooFewPoints() {
    assertThatThrownBy(() -> Despiker.despike(new double[9], AUTO, Monitor.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at least 16");
  }
}
