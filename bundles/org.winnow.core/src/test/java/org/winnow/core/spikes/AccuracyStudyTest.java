package org.winnow.core.spikes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Prints and checks the figures of docs/despiking.md. */
@Tag("study")
class AccuracyStudyTest {
  private static final DespikeOptions AUTO = DespikeOptions.DEFAULTS;

  /** Keeps these records apart from those of the other tests. */
  private static final int FIRST_SEED = 2000;

  private static Tally measure(
      String name, int scenes, DespikeOptions options, IntFunction<Scene> scene) {
    Tally tally = Tally.of(scenes, options, seed -> scene.apply(FIRST_SEED + seed));
    System.out.println(name + ": " + tally);
    return tally;
  }

  private static void assertMeetsTargets(Tally tally) {
    assertThat(tally.shareFound()).isGreaterThanOrEqualTo(0.98);
    assertThat(tally.residue(0.95)).isLessThan(1);
    assertThat(tally.invented * 200_000L).isLessThanOrEqualTo(tally.samples);
    assertThat(tally.touched + tally.unsettled).isZero();
  }

  private static Scene eightSigma(Scene scene, double around) {
    return scene.hit(around + scene.uniform(-12, 8), scene.height(8, 8), 6, 1);
  }

  @Test
  void eightSigmaWithTheShapeGiven() {
    assertMeetsTargets(
        measure("tails", 200, Scenes.GIVEN, seed -> eightSigma(Scenes.burst(seed), 700)));
    assertMeetsTargets(
        measure("Gaussian burst", 200, Scenes.GIVEN, seed -> eightSigma(Scenes.burst(seed), 2048)));
    assertMeetsTargets(
        measure("flat burst", 200, Scenes.GIVEN, seed -> eightSigma(Scenes.flatBurst(seed), 2048)));
  }

  @Test
  void aLearnedShapeComesCloseToTheGivenOne() {
    IntFunction<Scene> scenes = seed -> Scenes.hit(Scenes.burst(seed), 8, 3000);
    Tally given = measure("given", 60, Scenes.GIVEN, scenes);
    Tally learned = measure("learned", 60, AUTO, scenes);
    assertMeetsTargets(given);
    assertMeetsTargets(learned);
    assertThat(learned.residue(0.5)).isLessThan(1.5 * given.residue(0.5));
    assertThat(learned.residue(0.95)).isLessThan(1.5 * given.residue(0.95));
    assertThat(
            measure(
                    "published",
                    60,
                    Scenes.GIVEN.withMethod(DespikeOptions.Method.PUBLISHED),
                    scenes)
                .found)
        .isLessThan(given.found);
  }

  @Test
  void learnedElectronics() {
    assertMeetsTargets(measure("electronics", 60, AUTO, Scenes::behindElectronics));
  }

  @Test
  void otherTimes() {
    assertMeetsTargets(
        measure(
            "decay 3",
            60,
            Scene.given(3, 0.7),
            seed -> Scenes.hit(Scenes.burst(seed), 8, 8, 3, 0.7)));
    assertMeetsTargets(
        measure(
            "decay 25",
            60,
            Scene.given(25, 3),
            seed -> Scenes.hit(Scenes.burst(seed), 8, 8, 25, 3)));
  }

  @Test
  void cleanRecords() {
    Tally tally = measure("clean", 400, Scenes.GIVEN, Scenes::anyBurst);
    assertThat(tally.invented * 200_000L).isLessThanOrEqualTo(tally.samples);
  }

  @Test
  void narrowSpikes() {
    assertThat(measure("bands alone", 200, AUTO, seed -> Scenes.bands(seed, 100)).invented)
        .isZero();
    assertThat(measure("near bands", 100, AUTO, Scenes::nearBands).shareFound())
        .isGreaterThanOrEqualTo(0.98);
    assertThat(
            measure("15 sigma", 100, AUTO, seed -> Scenes.strike(Scenes.bands(seed, 100), 490, 150))
                .shareFound())
        .isGreaterThanOrEqualTo(0.95);
  }
}
