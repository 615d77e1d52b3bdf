package org.winnow.core.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.core.peaks.Trials.Rates;

/** Measures and prints the figures of docs/peak-fitting.md. */
@Tag("study")
class AccuracyStudyTest {
  private static final int SHOTS = 20_000;

  @ParameterizedTest
  @CsvSource({"100, 20", "1000, 20", "10000, 20", "40000, 20", "100, 1", "10000, 1"})
  void intervalsCoverTheTruthOfAThousandLines(int ions, int perSpectrum) {
    Rates rates = Trials.singleLines(1000, perSpectrum, ions, SHOTS);
    System.out.println(ions + " ions, " + perSpectrum + " to a spectrum: " + rates);
    assertThat(rates.position68()).isCloseTo(68, within(4.0));
    assertThat(rates.area68()).isCloseTo(68, within(4.0));
    assertThat(rates.position95()).isCloseTo(95, within(4.0));
    assertThat(rates.area95()).isCloseTo(95, within(4.0));
    assertThat(rates.bias()).isCloseTo(0, within(1.0));
    assertThat(rates.split()).isLessThan(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.1, 1, 10, 1000})
  void backgroundAloneGivesFewFalsePeaks(double background) {
    double rate = Trials.falsePeaks(100, 10_000, background);
    System.out.println("background " + background + ": " + rate + " in 10,000 bins");
    assertThat(rate).isLessThan(1);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "4, 4", "4, 0", "25, 0"})
  void closePairsAreSeparated(int perSpectrum, int singlesBeside) {
    double rate = Trials.separatedPairs(200, perSpectrum, singlesBeside, 2.5);
    System.out.println(perSpectrum + " pairs, " + singlesBeside + " singles: " + rate + "%");
    assertThat(rate).isGreaterThanOrEqualTo(90);
  }

  /** The bounds are three standard errors under the levels, for 200 trials. */
  @ParameterizedTest
  @FieldSource("org.winnow.core.peaks.Trials#PAIRS_OF_THE_PAPER")
  void knownPairsGetAreasThatCoverTheTruth(List<String> pair) {
    Rates rates = Trials.knownPair(pair, 200);
    System.out.println(pair + ": " + rates);
    assertThat(rates.area68()).isGreaterThan(58);
    assertThat(rates.area95()).isGreaterThan(90);
  }
}
