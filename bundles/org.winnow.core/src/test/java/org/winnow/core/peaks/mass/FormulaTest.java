package org.winnow.core.peaks.mass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.winnow.core.BadInputException;
import org.winnow.core.peaks.mass.Isotopes.Isotope;

class FormulaTest {
  /** The masses that the paper prints in section 2 and under figures 2 and 4. */
  @ParameterizedTest
  @CsvSource({
    "H+, 1.0073",
    "19F, 18.9979",
    "HDO+, 19.0162",
    "H3O+, 19.0178",
    "53Cr+, 52.9401",
    "C4H5+, 53.0386"
  })
  void ionsOfThePaper(String formula, double mass) {
    assertThat(mass(formula)).isCloseTo(mass, within(1e-4));
  }

  @Test
  void notationsAgree() {
    assertThat(mass("[13C]CH4")).isEqualTo(mass("13C 12C H4")).isEqualTo(mass("^13CCH4"));
    assertThat(mass("Si(CH3)3")).isCloseTo(mass("SiC3H9"), within(1e-12));
  }

  @Test
  void chargesDivideTheMassAndCarryElectrons() {
    assertThat(mass("C-")).isCloseTo(12.000549, within(1e-6));
    assertThat(Formula.massOverCharge("C", Polarity.NEGATIVE)).isEqualTo(mass("C-"));
    assertThat(mass("C++")).isCloseTo(5.999451, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "+", "c2h3", "Xx", "14C2H(", "99Mg", "C)2", "C2H3+-", "C0"})
  void nonsenseIsRefusedByName(String formula) {
    assertThatThrownBy(() -> mass(formula))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'" + formula + "'");
  }

  /** Standard atomic weights, which test masses and abundances together. */
  @ParameterizedTest
  @CsvSource({
    "Li, 6.94",
    "Mg, 24.305",
    "Si, 28.085",
    "Ti, 47.867",
    "Fe, 55.845",
    "Mo, 95.95",
    "In, 114.818"
  })
  void isotopesAverageToTheAtomicWeight(String element, double weight) {
    double mean =
        Isotopes.ALL.stream()
            .filter(isotope -> isotope.element().equals(element))
            .mapToDouble(isotope -> isotope.mass() * isotope.abundance())
            .sum();
    assertThat(mean).isCloseTo(weight, within(2e-4 * weight));
  }

  @Test
  void everyElementIsNearlyComplete() {
    var totals =
        Isotopes.ALL.stream()
            .collect(
                Collectors.groupingBy(
                    Isotope::element, Collectors.summingDouble(Isotope::abundance)));
    assertThat(totals)
        .allSatisfy((element, total) -> assertThat(total).as(element).isBetween(0.97, 1.001));
  }

  private static double mass(String formula) {
    return Formula.massOverCharge(formula, Polarity.POSITIVE);
  }
}
