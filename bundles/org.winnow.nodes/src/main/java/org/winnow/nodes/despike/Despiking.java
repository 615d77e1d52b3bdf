package org.winnow.nodes.despike;

import java.util.List;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.family.Family;

/** The family of nodes for despiking, with its examples. */
public final class Despiking {
  public static final Family FAMILY =
      new Family(
          "Despiking",
          List.of(DespikeNode.NODE, TransformNode.NODE),
          List.of(SimulatedSpikes.INTERFEROGRAMS, SimulatedSpikes.RAMAN),
          List.of(
              DemoStep.example("interferograms", SimulatedSpikes.INTERFEROGRAMS),
              DemoStep.of(
                      "despiked-interferograms",
                      "despike",
                      "The transient is learned; one spike hides in the burst.")
                  .input("data", "interferograms/data"),
              DemoStep.of(
                      "interferogram-spectra",
                      "transform-interferogram",
                      "The spectrum with and without the spikes.")
                  .set("x", "opd")
                  .set("y", "signal,despiked")
                  .input("data", "despiked-interferograms/data"),
              DemoStep.example("raman", SimulatedSpikes.RAMAN),
              DemoStep.of("despiked-raman", "despike", "Narrow spikes go and narrow bands stay.")
                  .input("data", "raman/data")));

  private Despiking() {}
}
