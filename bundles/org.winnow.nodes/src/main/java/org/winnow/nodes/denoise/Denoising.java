package org.winnow.nodes.denoise;

import java.util.List;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.family.Family;

/** The denoising nodes with their examples. */
public final class Denoising {
  public static final Family FAMILY =
      new Family(
          "Denoising",
          List.of(),
          List.of(NoisySpectra.INSTRUMENT),
          List.of(DemoStep.example("noisy-spectra", NoisySpectra.INSTRUMENT)));

  private Denoising() {}
}
