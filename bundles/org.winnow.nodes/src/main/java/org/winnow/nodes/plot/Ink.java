package org.winnow.nodes.plot;

import java.util.List;

/** The colours of a plot, by role: Okabe and Ito's colour-blind-safe hues, and greys. */
public enum Ink {
  /** What was measured: grey, so that results stand out against it. */
  DATA(0x9AA2AC),
  /** What the node computed: blue. */
  RESULT(0x0072B2),
  /** The known truth or a reference: near black. */
  TRUTH(0x1B1F24),
  /** Noise, and what was removed: vermilion. */
  NOISE(0xD55E00),
  /** A background or baseline: green. */
  BACKGROUND(0x009E73),
  /** Detections and other things to look at: orange. */
  HIGHLIGHT(0xE69F00),
  /** A model or one of its components: purple. */
  MODEL(0xCC79A7),
  /** A second result: sky blue. */
  SECONDARY(0x56B4E9),
  /** Thresholds, limits and zero lines: dark grey. */
  GUIDE(0x565E68);

  private static final List<Ink> SERIES =
      List.of(RESULT, NOISE, BACKGROUND, HIGHLIGHT, MODEL, SECONDARY, TRUTH, DATA);

  private final int rgb;

  Ink(int rgb) {
    this.rgb = rgb;
  }

  /** The colour of one of several like series, counted from 0. Colours repeat after eight. */
  public static Ink series(int index) {
    return SERIES.get(Math.floorMod(index, SERIES.size()));
  }

  int rgb() {
    return rgb;
  }
}
