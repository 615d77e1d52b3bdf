package org.winnow.core.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.core.peaks.Trials.Rates;

/** Short forms of {@link AccuracyStudyTest}, with bounds of three standard errors. */
class AccuracyTest {
  @ParameterizedTest
  @ValueSource(ints = {100, 2500, 10_000})
  void intervalsCoverTheTruthUpToTwoIonsPerShot(int ions) {
    Rates rates = Trials.singleLines(100, 50, ions, 5000);
    assertThat(rates.position68()).isCloseTo(68, within(14.0));
    assertThat(rates.area68()).isCloseTo(68, within(14.0));
    assertThat(rates.position95()).isGreaterThan(88);
    assertThat(rates.area95()).isGreaterThan(88);
    assertThat(rates.bias()).isCloseTo(0, within(Math.max(1, 30 / Math.sqrt(ions))));
    assertThat(rates.split()).isLessThan(2);
    assertThat(rates.unconverged()).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 2, 500})
  void backgroundAloneGivesUnderOneFalsePeakIn10000Bins(double background) {
    assertThat(Trials.falsePeaks(5, 10_000, background)).isLessThan(1);
  }

  @Test
  void closePairsAreSeparatedAndNotTakenForTheLineShape() {
    assertThat(Trials.separatedPairs(10, 1, 0, 2.5)).isGreaterThanOrEqualTo(90);
    assertThat(Trials.separatedPairs(20, 5, 0, 2.5)).isGreaterThanOrEqualTo(90);
  }

  @ParameterizedTest
  @FieldSource("org.winnow.core.peaks.Trials#PAIRS_OF_THE_PAPER")
  void knownPairsGetAreasThatCoverTheTruth(List<String> pair) {
    assertThat(Trials.knownPair(pair, 6).area95()).isGreaterThan(65);
  }
}
