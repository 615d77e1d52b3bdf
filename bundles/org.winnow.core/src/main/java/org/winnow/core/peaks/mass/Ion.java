package org.winnow.core.peaks.mass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.winnow.core.peaks.mass.Isotopes.Isotope;

/**
 * An ion that a peak may be.
 *
 * @param mass in u, over the charge
 * @param weight how plausible it is beside other ions, such as its isotopic abundance
 * @param companionMass that of an ion which must then be present too, such as the element's most
 *     abundant isotope; NaN if there is none
 */
public record Ion(String name, double mass, double weight, double companionMass) {
  private static final int MAX_CARBONS = 10;
  private static final double MOLECULE_WEIGHT = 0.3;

  /** Fragments of water, ammonia, organics, silicones and minerals that most surfaces give. */
  private static final String MOLECULES =
      """
      H2 H3 NH NH2 NH3 NH4 OH H2O H3O O2 N2 NO NO2 NO3 CN CNO CO CO2 CHO CH2O CH3O CHO2 C2H3O C2H5O
      C2H3O2 C3H3O C3H5O C3H7O C4H7O C6H5O C7H5O C7H7O C8H5O3 CH2N CH4N C2H4N C2H6N C3H6N C3H8N C3N
      C4H8N C5H10N CF CF3 SH SO SO2 SO3 SO4 HSO4 PO PO2 PO3 MgH MgOH AlO AlO2 SiH SiO SiOH SiO2 SiO3
      SiHO3 SiCH3 SiC3H9 Si2C5H15O Si3C5H15O3 Si3C7H21O2 Si4C7H21O4 CaO CaOH TiO FeH FeO In2 Au2 Au3
      """;

  public Ion(String name, double mass, double weight) {
    this(name, mass, weight, Double.NaN);
  }

  /** Every isotope in the table, hydrocarbons and common fragments, singly charged, by mass. */
  public static List<Ion> builtIn(Polarity polarity) {
    List<Ion> ions = new ArrayList<>();
    for (Isotope isotope : Isotopes.ALL) {
      Ion ion = of(isotope.nucleons() + isotope.element(), isotope.abundance(), polarity);
      double main = Formula.massOverCharge(isotope.element(), polarity);
      ions.add(new Ion(ion.name, ion.mass, ion.weight, main == ion.mass ? Double.NaN : main));
    }
    for (int carbons = 1; carbons <= MAX_CARBONS; carbons++) {
      for (int hydrogens = carbons == 1 ? 1 : 0; hydrogens <= 2 * carbons + 1; hydrogens++) {
        // Ions with an odd number of hydrogens have paired electrons, and are far more common.
        double weight = hydrogens % 2 == 1 ? 1 : MOLECULE_WEIGHT;
        ions.add(of(atoms("C", carbons) + atoms("H", hydrogens), weight, polarity));
      }
    }
    Arrays.stream(MOLECULES.strip().split("\\s+", -1))
        .forEach(formula -> ions.add(of(formula, MOLECULE_WEIGHT, polarity)));
    if (polarity == Polarity.NEGATIVE) {
      ions.add(new Ion("e-", Formula.ELECTRON, MOLECULE_WEIGHT));
    }
    ions.sort(Comparator.comparingDouble(Ion::mass));
    return List.copyOf(ions);
  }

  private static Ion of(String formula, double weight, Polarity polarity) {
    return new Ion(formula + polarity.sign(), Formula.massOverCharge(formula, polarity), weight);
  }

  private static String atoms(String element, int count) {
    return count == 0 ? "" : count == 1 ? element : element + count;
  }
}
