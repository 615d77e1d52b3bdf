package org.winnow.nodes.denoise;

import java.util.List;
import org.winnow.nodes.family.DemoStep;
import org.winnow.nodes.family.Family;

/** The denoising nodes with their examples. */
public final class Denoising {
  public static final Family FAMILY =
      new Family(
          "Denoising",
          List.of(DenoiseNode.NODE, DetectPeaksNode.NODE, TimePulsesNode.NODE),
          List.of(SimulatedTraces.SPECTRA, SimulatedTraces.SCHOTTKY, SimulatedTraces.PULSES),
          List.of(
              DemoStep.example("noisy-spectra", SimulatedTraces.SPECTRA),
              DemoStep.of("denoised-spectra", "denoise", "Denoised with no setting touched.")
                  .input("data", "noisy-spectra/data"),
              DemoStep.example("schottky", SimulatedTraces.SCHOTTKY),
              DemoStep.of(
                      "denoised-schottky",
                      "denoise",
                      "Denoised in log mode, with the resonance as background.")
                  .set("log", true)
                  .set("frames", 1)
                  .set("background-rank", 2)
                  .input("data", "schottky/data"),
              DemoStep.of("schottky-peaks", "detect-peaks", "The three lines rank first.")
                  .set("log", true)
                  .input("data", "denoised-schottky/data"),
              DemoStep.example("detector-pulses", SimulatedTraces.PULSES),
              DemoStep.of("denoised-pulses", "denoise", "Each pulse gets its own filter.")
                  .input("data", "detector-pulses/data"),
              DemoStep.of("timed-pulses", "time-pulses", "Onsets and fall times.")
                  .input("data", "denoised-pulses/data")));

  private Denoising() {}
}
