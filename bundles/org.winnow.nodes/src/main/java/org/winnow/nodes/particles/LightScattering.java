package org.winnow.nodes.particles;

import java.util.List;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.family.Family;
import org.winnow.nodes.particles.analyze.AnalyzeNode;
import org.winnow.nodes.particles.categorize.CategorizeNode;
import org.winnow.nodes.particles.example.SimulatedParticles;
import org.winnow.nodes.particles.index.IndexNode;
import org.winnow.nodes.particles.summary.SummaryNode;

/** The family of nodes for light scattering, with its examples. */
public final class LightScattering {
  private static final String DEMO_FOLDER = "ls-files";

  public static final Family FAMILY =
      new Family(
          "Light scattering",
          List.of(IndexNode.NODE, AnalyzeNode.NODE, CategorizeNode.NODE, SummaryNode.NODE),
          List.of(SimulatedParticles.INSTRUMENT),
          List.of(
              DemoStep.example("light-scattering", SimulatedParticles.INSTRUMENT)
                  .set("folder", DEMO_FOLDER),
              DemoStep.of(
                      "ls-index",
                      "ls-index",
                      "One row for each particle, with two acquisition settings.")
                  .set("folder", DEMO_FOLDER),
              DemoStep.of("ls-analyzed", "ls-analyze", "Each particle's size and mass spectrum.")
                  .input("index", "ls-index/index"),
              DemoStep.of(
                      "ls-categorized",
                      "ls-categorize",
                      "The six categories, with the published thresholds.")
                  .input("particles", "ls-analyzed/particles"),
              DemoStep.of(
                      "ls-summary", "ls-summary", "Counts, collection efficiency and mean spectra.")
                  .input("particles", "ls-categorized/particles")
                  .input("spectra", "ls-analyzed/spectra")));

  private LightScattering() {}
}
