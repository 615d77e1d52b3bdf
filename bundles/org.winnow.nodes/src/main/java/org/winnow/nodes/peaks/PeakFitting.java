package org.winnow.nodes.peaks;

import java.util.List;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.family.Family;

/** The family of nodes for peak fitting, with its examples. */
public final class PeakFitting {
  public static final Family FAMILY =
      new Family(
          "Peak fitting",
          List.of(FitPeaksNode.NODE, CalibrateMassNode.NODE),
          List.of(SimulatedCosima.INSTRUMENT),
          List.of(
              DemoStep.example("cosima", SimulatedCosima.INSTRUMENT),
              DemoStep.of(
                      "fitted-peaks", "fit-peaks", "Lines found and fitted, dead time included.")
                  .input("data", "cosima/data"),
              DemoStep.of(
                      "calibrated-peaks", "calibrate-mass", "The mass scale, and each peak's ion.")
                  .input("peaks", "fitted-peaks/peaks"),
              DemoStep.of(
                      "isotope-ratios", "fit-peaks", "Magnesium's isotopes beside organic ions.")
                  .input("data", "cosima/data")
                  .input("lines", "cosima/support")));

  private PeakFitting() {}
}
